import { byId, element, fill } from "./dom.ts";

/** The text boxes of a screen's rows. */
export class RowInputs {
  readonly #parent = byId("rows");
  readonly #onType: (row: number, text: string, gesture?: unknown) => void;
  #lastFocused = 0;

  constructor(onType: (row: number, text: string, gesture?: unknown) => void) {
    this.#onType = onType;
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.#parent.querySelectorAll("input")];
  }

  show(rows: readonly string[], count: number, faulty: readonly number[]): void {
    fill(this.#parent, count, () => Array.from({ length: count }, (_, row) => this.#input(row)));
    this.#inputs.forEach((input, row) => {
      if (input.value !== (rows[row] ?? "")) input.value = rows[row] ?? "";
      input.ariaInvalid = String(faulty.includes(row));
    });
  }

  /** Types at the caret of the row that had the focus last. */
  insert(text: string): void {
    const input = this.#inputs[this.#lastFocused];
    if (!input) return;
    input.setRangeText(text, input.selectionStart!, input.selectionEnd!, "end");
    input.focus();
    this.#onType(this.#lastFocused, input.value);
  }

  #input(row: number): HTMLInputElement {
    let gesture = {};
    const input: HTMLInputElement = element("input", {
      ariaLabel: `Row ${row + 1}`,
      spellcheck: false,
      onfocus: () => {
        this.#lastFocused = row;
        gesture = {};
      },
      oninput: () => this.#onType(row, input.value, gesture),
    });
    return input;
  }
}
