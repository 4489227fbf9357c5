import type { Setting } from "../menu_tables.ts";
import type { Cursor, UiState } from "../state.ts";

const UNDERLINE = 2;

/** What a blank cell starts as in an edit: the first character, if none is a blank. */
export function blankOf(alphabet: string): number {
  return alphabet.includes(" ") ? 0x20 : alphabet.charCodeAt(0);
}

/** The copy of a setting that the keys change. The variable keeps the committed value. */
export class Edit {
  readonly setting: Setting;
  /** A number, or the ASCII code of each cell of a text. */
  value: number | readonly number[];
  readonly #state: UiState;
  #partsLeft: number;

  constructor(setting: Setting, state: UiState) {
    const { variable, least, most, alphabet, parts } = setting;
    this.setting = setting;
    this.#state = state;
    this.#partsLeft = (parts?.count ?? 1) - 1;
    const held = state.number(variable);
    if (alphabet) {
      this.value = state.codes(variable).map((code) => code === 0x20 ? blankOf(alphabet) : code);
    } else this.value = held >= least ? Math.min(held, most) : least;
  }

  cursor(): Cursor | undefined {
    if (!this.setting.parts) return;
    const { field, lastCell, pitch } = this.setting.parts;
    return { field, cell: lastCell - pitch * this.#partsLeft, style: UNDERLINE };
  }

  step(way: 1 | -1): void {
    const { least, most, step } = this.setting;
    if (typeof this.value !== "number") return this.#stepLetter(this.value, way);
    const next = this.value + way * step * 60 ** this.#partsLeft;
    this.value = Math.max(least, Math.min(most, next));
  }

  /** Goes on to the next part. After the last it commits, and returns true. */
  select(): boolean {
    if (this.#partsLeft-- > 0) return false;
    const { value } = this;
    const committed = typeof value === "number" ? value : String.fromCharCode(...value);
    this.#state.set(this.setting.variable, committed);
    return true;
  }

  /** The alphabet is a ring. A character that is not in it gives way to its first. */
  #stepLetter(codes: readonly number[], way: 1 | -1): void {
    const alphabet = this.setting.alphabet!;
    const { cell } = this.cursor()!;
    const at = alphabet.indexOf(String.fromCharCode(codes[cell]!));
    const next = at < 0 ? 0 : (at + way + alphabet.length) % alphabet.length;
    this.value = codes.map((code, x) => x === cell ? alphabet.charCodeAt(next) : code);
  }
}
