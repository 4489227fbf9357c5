import type { Diagnostic } from "../../../lib/base/diagnostic.ts";
import type { EditorView, Picture } from "../view.ts";
import { byId, element, fill } from "./dom.ts";

const MOST_LISTED = 100;
const SLOTS = 8;

function slotItems(slots: Picture["slots"][number]): HTMLElement[] {
  return Array.from({ length: SLOTS }, (_, slot) => {
    const content = slots[slot] ?? "free";
    const className = slots[slot] ? "used" : "";
    return element("li", { className, title: `Slot ${slot}: ${content}` }, content);
  });
}

/** A screen with errors keeps its last picture, dimmed. */
function showPicture(picture: Picture | undefined): void {
  for (const id of ["display", "slots"]) byId(id).classList.toggle("stale", !picture);
  const counts = picture?.slots.map((own) => `${own.filter(Boolean).length} of ${SLOTS}`) ?? [];
  byId("slot-count").textContent = counts.join(", then ");
  if (!picture) return;
  const display = byId<HTMLImageElement>("display");
  display.hidden = false;
  display.src = `data:image/svg+xml,${encodeURIComponent(picture.svg)}`;
  fill(byId("slots"), picture.slots, () => picture.slots.flatMap(slotItems));
}

function problemItem({ severity, file, line, column, message }: Diagnostic): HTMLElement {
  const place = element("small", {}, `${severity} at ${file}:${line}:${column}`);
  return element("li", { className: severity }, place, message);
}

/** Shows the display, its slots and the problems. */
export function showResults({ picture, diagnostics }: EditorView): void {
  showPicture(picture);
  byId("problem-count").textContent = String(diagnostics.length || "none");
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const listed = errorsFirst.slice(0, MOST_LISTED);
  fill(byId("problems"), listed, () => listed.map(problemItem));
}

export function showNotice(text: string, offersReload = false): void {
  byId("notice").hidden = text === "";
  byId("notice-text").textContent = text;
  byId("reload").hidden = !offersReload;
}
