// The boxes in which a screen's rows, its items and a message are typed.
import type { ItemAction, Operation } from "../operations.ts";
import type { EditorView } from "../view.ts";
import { byId, element, fill } from "./dom.ts";
import type { Draft } from "./draft.ts";
import { NameOffers } from "./name_offers.ts";

type TextBox = HTMLInputElement | HTMLTextAreaElement;
type Typed = (text: string, gesture: unknown) => void;

interface Handlers {
  readonly onChange: () => void;
  readonly operate: (operation: Operation) => void;
  readonly rename: (item: string) => void;
}

export class TextBoxes {
  readonly offers = new NameOffers();
  readonly #draft: Draft;
  readonly #handlers: Handlers;
  /** The one that had the focus last. */
  #target?: TextBox;

  constructor(draft: Draft, handlers: Handlers) {
    this.#draft = draft;
    this.#handlers = handlers;
  }

  /** Types at the caret of the box that had the focus last. Returns false if none had. */
  insert(text: string): boolean {
    const box = this.#target;
    if (!box?.isConnected) return false;
    box.focus();
    box.setRangeText(text, box.selectionStart!, box.selectionEnd!, "end");
    box.dispatchEvent(new Event("input"));
    return true;
  }

  showScreen(screen: string | undefined, view: EditorView | undefined): void {
    const { screens, items } = this.#draft.now;
    const rows = new Map(screens).get(screen!);
    const own = items.filter(([name]) => name.startsWith(`${screen} `));
    // A menu needs a row at least.
    const room = (view?.size.rows ?? 0) - Number(own.length > 0);
    const count = rows
      ? Math.max(rows.length, own.length > 0 ? Math.min(room, rows.length + 1) : room)
      : 0;
    this.#showRows(screen!, rows ?? [], count, view);
    this.#showItems(own, view);
  }

  showMessage(name: string | undefined, languages: readonly string[]): void {
    const textsOf = (): readonly string[] => new Map(this.#draft.now.messages).get(name!) ?? [];
    const spoken = languages.length > 0 ? languages : ["Text"];
    byId("message").hidden = name === undefined;
    byId("message-name").textContent = name ?? "";
    const boxOf = (language: string, index: number): HTMLElement => {
      const box = this.#box("textarea", `${name} in ${language}`, (text, gesture) => {
        const texts = spoken.map((_, other) => other === index ? text : textsOf()[other] ?? "");
        this.#draft.change({ messages: [[name!, texts]] }, gesture);
      });
      return element("label", {}, element("span", {}, language), box);
    };
    fill(byId("texts"), [name, spoken], () => name ? spoken.map(boxOf) : []);
    byId("texts").querySelectorAll("textarea").forEach((box, index) =>
      setText(box, textsOf()[index] ?? "")
    );
  }

  #showRows(screen: string, rows: readonly string[], count: number, view?: EditorView): void {
    const lineOf = (row: number): HTMLElement => {
      const box = this.#box(
        "input",
        `Row ${row + 1}`,
        (text, gesture) => this.#draft.typeRow(screen, row, text, gesture),
      );
      return element("div", {}, box, element("small", { className: "overflow" }));
    };
    // Rows are added and taken away one by one, so that the one being typed in stays.
    const parent = byId("rows");
    fill(parent, screen ?? "", () => []);
    while (parent.childElementCount < count) parent.append(lineOf(parent.childElementCount));
    while (parent.childElementCount > count) parent.lastChild!.remove();
    [...parent.children].forEach((line, row) => showLine(line, row, rows[row] ?? "", view));
  }

  #showItems(items: Draft["now"]["items"], view?: EditorView): void {
    const names = items.map(([name]) => name);
    const choices = actionChoices(view);
    fill(byId("items"), [names, choices], () => names.map((name) => this.#itemLine(name, choices)));
    items.forEach(([name, [text]], index) => {
      const line = byId("items").children[index]!;
      const action = new Map(view?.actions).get(ownName(name));
      const select = line.querySelector("select")!;
      select.hidden = action === null;
      select.value = action?.join(" ") ?? "";
      showLine(line, ownName(name), text ?? "", view);
    });
  }

  #itemLine(name: string, choices: readonly (readonly [string, string])[]): HTMLElement {
    const { operate, rename } = this.#handlers;
    const own = ownName(name);
    const box = this.#box(
      "input",
      `Item ${own}`,
      (text, gesture) => this.#draft.change({ items: [[name, [text]]] }, gesture),
    );
    const select: HTMLSelectElement = element("select", {
      ariaLabel: `What ${own} does`,
      onchange: () =>
        operate({
          kind: "setAction",
          name,
          action: select.value.split(" ").filter(Boolean) as unknown as ItemAction,
        }),
    }, ...choices.map(([value, label]) => new Option(label, value)));
    return element(
      "div",
      {},
      element("button", {
        className: "name",
        title: "Rename",
        ariaLabel: `Rename ${own}`,
        onclick: () => rename(name),
      }, own),
      box,
      select,
      element("button", {
        title: "Delete",
        ariaLabel: `Delete ${own}`,
        onclick: () => operate({ kind: "remove", what: "item", name }),
      }, "×"),
      element("small", { className: "overflow" }),
    );
  }

  #box(tag: "input" | "textarea", ariaLabel: string, onType: Typed): TextBox {
    let gesture = {};
    const box: TextBox = element(tag, {
      ariaLabel,
      spellcheck: false,
      className: "text",
      autocomplete: "off",
    });
    box.onfocus = () => {
      this.#target?.classList.remove("target");
      this.#target = box;
      box.classList.add("target");
      gesture = {};
    };
    box.oninput = () => {
      onType(box.value, gesture);
      this.#handlers.onChange();
    };
    this.offers.attach(box);
    return box;
  }
}

function ownName(item: string): string {
  return item.split(" ").at(-1)!;
}

function setText(box: TextBox, text: string): void {
  if (box.value !== text) box.value = text;
}

function showLine(line: Element, of: number | string, text: string, view?: EditorView): void {
  const box = line.querySelector("input")!;
  const overflow = view?.overflows.find((overflow) => overflow.of === of);
  setText(box, text);
  box.ariaInvalid = String(overflow !== undefined || view?.faulty.includes(of) === true);
  line.querySelector(".overflow")!.textContent = overflow ? `Does not fit: ${overflow.text}` : "";
}

/** Each is an action in words of YAML, and for people. */
function actionChoices(view?: EditorView): [string, string][] {
  const fields = view?.names.filter(({ kind }) => kind === "field") ?? [];
  return [
    ["", "an event"],
    ["back true", "goes back"],
    ...(view?.screens ?? []).map((name): [string, string] => [`open ${name}`, `opens ${name}`]),
    ...fields.map(({ name }): [string, string] => [`edit ${name}`, `edits ${name}`]),
  ];
}
