import type { EditorView } from "../view.ts";
import { byId, element, fill } from "./dom.ts";

const MOST_LISTED = 100;

/** Shows the display, its slots and the problems. A screen with errors keeps its last picture, dimmed. */
export function showResults({ picture, diagnostics }: EditorView): void {
  const display = byId<HTMLImageElement>("display");
  for (const id of ["display", "slots"]) byId(id).classList.toggle("stale", !picture);
  byId("slot-count").textContent =
    picture?.slots.map((own) => `${own.filter(Boolean).length} of 8`).join(", then ") ?? "";
  if (picture) {
    display.hidden = false;
    display.src = `data:image/svg+xml,${encodeURIComponent(picture.svg)}`;
    fill(
      byId("slots"),
      picture.slots,
      () =>
        picture.slots.flatMap((own) =>
          Array.from({ length: 8 }, (_, slot) =>
            element("li", {
              className: own[slot] ? "used" : "",
              title: `Slot ${slot}: ${own[slot] ?? "free"}`,
            }, own[slot] ?? "free"))
        ),
    );
  }
  byId("problem-count").textContent = String(diagnostics.length || "none");
  const listed = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity)).slice(
    0,
    MOST_LISTED,
  );
  fill(
    byId("problems"),
    listed,
    () =>
      listed.map(({ severity, file, line, column, message }) =>
        element(
          "li",
          { className: severity },
          element("small", {}, `${severity} at ${file}:${line}:${column}`),
          message,
        )
      ),
  );
}

export function showNotice(text: string, offersReload = false): void {
  byId("notice").hidden = text === "";
  byId("notice-text").textContent = text;
  byId("reload").hidden = !offersReload;
}
