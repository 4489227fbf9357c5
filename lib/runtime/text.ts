import { indentOf } from "./number.ts";
import type { TextSpec } from "./tables.ts";

/** The blanks between the end of a marquee and its start. */
const MARQUEE_GAP = 3;
const QUESTION_MARK = 0x3f;

/** The string of a text field, and how far it has scrolled. */
export class TextValue {
  readonly #spec: TextSpec;
  #symbols: number[] = [];
  #offset = 0;
  #window?: number[] | undefined;

  constructor(spec: TextSpec) {
    this.#spec = spec;
  }

  /** The same string again does not restart a marquee. */
  set(text: string): void {
    const symbols: number[] = [];
    for (let at = 0; at < text.length;) {
      const point = text.codePointAt(at)!;
      const [spelling, more] = this.#spec.spellings.find(([known]) => text.startsWith(known, at)) ??
        [String.fromCodePoint(point), [point >= 0x20 && point < 0x7f ? point : QUESTION_MARK]];
      if (symbols.length + more.length > this.#spec.room) break;
      symbols.push(...more);
      at += spelling.length;
    }
    if (symbols.join() !== this.#symbols.join()) this.#offset = 0;
    [this.#symbols, this.#window] = [symbols, undefined];
  }

  tick(): void {
    const count = this.#symbols.length;
    if (count <= this.#spec.width) return;
    [this.#offset, this.#window] = [(this.#offset + 1) % (count + MARQUEE_GAP), undefined];
  }

  /** The symbols that show. A kana and its voiced mark show together or not at all. */
  window(): number[] {
    return this.#window ??= this.#cut();
  }

  #cut(): number[] {
    const { width, align, marks } = this.#spec;
    const count = this.#symbols.length;
    const at = (cell: number): number =>
      this.#symbols[
        count > width
          ? (this.#offset + cell) % (count + MARQUEE_GAP)
          : cell - indentOf(align, width - count)
      ] ?? 0;
    const isMark = (cell: number): boolean => at(cell) >= 1 && at(cell) <= marks;
    return Array.from(
      { length: width },
      (_, cell) => cell === 0 && isMark(0) || cell === width - 1 && isMark(width) ? 0 : at(cell),
    );
  }
}
