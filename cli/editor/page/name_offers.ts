import { byId, element } from "./dom.ts";

export interface Offer {
  readonly name: string;
  readonly kind: string;
}

type TextBox = HTMLInputElement | HTMLTextAreaElement;

const MOST_OFFERED = 8;

/** The start of a name that is being typed in braces; undefined if the caret is not in one. */
export function nameBeingTyped(before: string): string | undefined {
  return before.replaceAll("{{", "").match(/\{(\w*)$/)?.[1];
}

/** A list of names under whichever text box has an open brace before its caret. */
export class NameOffers {
  names: readonly Offer[] = [];
  readonly #list = byId("offers");
  #offered: Offer[] = [];
  #chosen = 0;

  attach(box: TextBox): void {
    box.setAttribute("aria-autocomplete", "list");
    box.setAttribute("aria-controls", "offers");
    box.addEventListener("input", () => this.#offer(box));
    box.addEventListener("blur", () => this.#draw(box, []));
    box.addEventListener("keydown", (event) => this.#onKey(box, event as KeyboardEvent));
  }

  #offer(box: TextBox): void {
    const typed = nameBeingTyped(box.value.slice(0, box.selectionStart!))?.toLowerCase();
    const fitting = typed === undefined
      ? []
      : this.names.filter(({ name }) => name.toLowerCase().includes(typed));
    const startsSo = ({ name }: Offer): number => Number(name.toLowerCase().startsWith(typed!));
    this.#chosen = 0;
    this.#draw(box, fitting.sort((a, b) => startsSo(b) - startsSo(a)).slice(0, MOST_OFFERED));
  }

  #draw(box: TextBox, offered: Offer[]): void {
    this.#offered = offered;
    this.#list.hidden = offered.length === 0;
    const items = offered.map(({ name, kind }, index) => {
      const onpointerdown = (event: Event): void => {
        event.preventDefault();
        this.#accept(box, name);
      };
      const ariaSelected = String(index === this.#chosen);
      return element(
        "li",
        { id: `offer-${index}`, role: "option", ariaSelected, onpointerdown },
        name,
        element("small", {}, kind),
      );
    });
    this.#list.replaceChildren(...items);
    box.setAttribute("aria-activedescendant", items[this.#chosen]?.id ?? "");
    const { left, bottom } = box.getBoundingClientRect();
    Object.assign(this.#list.style, { left: `${left}px`, top: `${bottom + 2}px` });
  }

  #onKey(box: TextBox, event: KeyboardEvent): void {
    const count = this.#offered.length;
    if (count === 0) return;
    if (event.key === "Enter" || event.key === "Tab") {
      this.#accept(box, this.#offered[this.#chosen]!.name);
    } else if (event.key === "Escape") this.#draw(box, []);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      this.#chosen = (this.#chosen + (event.key === "ArrowDown" ? 1 : count - 1)) % count;
      this.#draw(box, this.#offered);
    } else return;
    event.preventDefault();
  }

  #accept(box: TextBox, name: string): void {
    const caret = box.selectionStart!;
    const start = caret - nameBeingTyped(box.value.slice(0, caret))!.length;
    const rest = box.value.slice(caret).match(/^\w*\}/)?.[0] ?? "";
    box.setRangeText(`${name}}`, start, caret + rest.length, "end");
    box.dispatchEvent(new Event("input"));
  }
}
