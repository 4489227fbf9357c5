// The display with its keys, events, field values and slots. The playground has it too.
import type { Action } from "../../../lib/render/player.ts";
import type { Focus, Picture } from "../picture.ts";
import type { EditorView } from "../view.ts";
import { ActionLog, TICK_MS } from "./action_log.ts";
import { byId, element, fill, fillOptions } from "./dom.ts";
import { showFields } from "./field_controls.ts";

const LABELS = { up: "▲ Up", down: "▼ Down", select: "Select", back: "Back" };
const KEYBOARD: Readonly<Record<string, keyof typeof LABELS>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  Enter: "select",
  ArrowRight: "select",
  Backspace: "back",
  Escape: "back",
  ArrowLeft: "back",
};
const MOST_EVENTS = 8;

export class LiveView {
  /** The one that shows. Keys may change it. */
  screen?: string | undefined;
  picture?: Picture | undefined;
  #log = new ActionLog();
  /** The screen from which the keys went on. */
  #start?: string | undefined;
  readonly #onChange: () => void;
  readonly #language = byId<HTMLSelectElement>("language");

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#language.onchange = onChange;
    const keys = Object.entries(LABELS).map(([key, label]) =>
      element("button", { onclick: () => this.take({ kind: "press", key }) }, label)
    );
    byId("keys").append(...keys, element("output", { id: "events" }));
    addEventListener("keydown", (event) => this.#onKey(event));
    setInterval(() => {
      if (!document.hidden && this.picture?.moves) this.take({ kind: "tick", count: 1 });
    }, TICK_MS);
  }

  get focus(): Focus {
    return {
      screen: this.screen,
      language: this.#language.value || undefined,
      actions: [...this.#log.actions],
    };
  }

  take(action: Action): void {
    if (action.kind === "show") this.screen = this.#start = action.screen;
    this.#log.add(action);
    this.#onChange();
  }

  /** For another project. */
  restart(actions: readonly Action[]): void {
    this.#log = new ActionLog();
    this.screen = this.#start = undefined;
    for (const action of actions) this.#log.add(action);
  }

  /** `asked` is the focus that the view was made for. */
  show({ picture, languages, screens }: EditorView, asked: Focus): void {
    this.picture = picture;
    if (languages.length > 0 || picture) fillOptions(this.#language, languages);
    byId("language-label").hidden = languages.length === 0;
    // A screen with errors keeps its last picture, dimmed.
    for (const id of ["display", "slots"]) byId(id).classList.toggle("stale", !picture);
    if (asked.screen === this.screen) this.#follow(picture, screens);
    if (!picture) return;
    this.#log.replace(asked.actions, picture.taken);
    const display = byId<HTMLImageElement>("display");
    display.hidden = false;
    display.src = `data:image/svg+xml,${encodeURIComponent(picture.svg)}`;
    display.alt = `The display: ${picture.rows.map((row) => row.trim()).join(" / ")}`;
    byId("keys").hidden = !picture.takesKeys;
    byId("events").textContent = picture.events.length > 0
      ? `Events: ${picture.events.slice(-MOST_EVENTS).join(" ")}`
      : "Or click the display, and use the arrows, Enter and Backspace.";
    byId("values").hidden = picture.fields.length === 0;
    showFields(
      byId("fields"),
      picture.fields,
      (field, value) => this.take({ kind: "set", field, value }),
    );
    showSlots(picture.slots);
  }

  #follow(picture: Picture | undefined, screens: readonly string[]): void {
    if (screens.length === 0) return;
    if (!screens.includes(this.#start!)) {
      this.take({
        kind: "show",
        screen: screens.includes(this.screen!) ? this.screen! : screens[0]!,
      });
    } else if (picture && picture.screen !== this.screen) {
      this.screen = picture.screen;
      this.#onChange();
    }
  }

  /** While nothing else needs the keyboard. On a key's button, Enter is that button's. */
  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const isOnButton = byId("keys").contains(target) && event.key !== "Enter";
    const isOurs = target === document.body || target === byId("display") || isOnButton;
    const key = KEYBOARD[event.key];
    if (!key || !isOurs || !this.picture?.takesKeys || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.take({ kind: "press", key });
  }
}

function showSlots(slots: Picture["slots"]): void {
  const counts = slots.map((own) => `${own.filter(Boolean).length} of ${own.length}`);
  byId("slot-count").textContent = counts.join(", then ");
  const itemOf = (label: string | null, slot: number): HTMLElement =>
    element(
      "li",
      { className: label ? "used" : "", title: `Slot ${slot}: ${label ?? "free"}` },
      label ?? "free",
    );
  fill(byId("slots"), slots, () => slots.flatMap((own) => own.map(itemOf)));
}
