import { indentOf } from "./number.ts";
import type { Spelling, TextVariable } from "./variables.ts";

/** The blanks between the end of a marquee and its start. */
const MARQUEE_GAP = 3;
export const QUESTION_MARK = 0x3f;

/** The string of a text field, and how far it has scrolled. */
export class TextValue {
  readonly #variable: TextVariable;
  #symbols: number[] = [];
  /** Since the marquee was at its start. */
  #ticks = 0;
  #window?: number[] | undefined;

  constructor(variable: TextVariable) {
    this.#variable = variable;
    this.set(variable.initial ?? "");
  }

  /** The same string again does not restart a marquee. */
  set(text: string): void {
    const symbols: number[] = [];
    for (let at = 0; at < text.length;) {
      const [spelling, more] = spellingAt(this.#variable, text, at);
      if (symbols.length + more.length > this.#variable.capacity) break;
      symbols.push(...more);
      at += spelling.length;
    }
    if (symbols.join() === this.#symbols.join()) return;
    this.#symbols = symbols;
    this.#scrollTo(0);
  }

  get symbols(): readonly number[] {
    return this.#symbols;
  }

  tick(): void {
    const { width, pause } = this.#variable;
    const count = this.#symbols.length;
    if (count > width) this.#scrollTo((this.#ticks + 1) % (pause + count + MARQUEE_GAP));
  }

  /** The symbols that show. A kana and its voiced mark show together or not at all. */
  window(): number[] {
    if (this.#window) return this.#window;
    const { width, closesUp } = this.#variable;
    const window = Array.from({ length: width }, (_, cell) => this.#symbolIn(cell));
    if (this.#isMarkIn(0)) window[0] = 0;
    if (this.#isMarkIn(width)) window[width - 1] = 0;
    this.#window = closesUp ? window.slice(0, this.#symbols.length) : window;
    return this.#window;
  }

  #scrollTo(ticks: number): void {
    this.#ticks = ticks;
    this.#window = undefined;
  }

  #symbolIn(cell: number): number {
    const { width, align, pause } = this.#variable;
    const offset = Math.max(0, this.#ticks - pause);
    const count = this.#symbols.length;
    const index = count > width
      ? (offset + cell) % (count + MARQUEE_GAP)
      : cell - indentOf(align, width - count);
    return this.#symbols[index] ?? 0;
  }

  #isMarkIn(cell: number): boolean {
    const symbol = this.#symbolIn(cell);
    return symbol >= 1 && symbol <= this.#variable.marks;
  }
}

/** The character that starts at `at`, and its symbols. */
export function spellingAt(variable: TextVariable, text: string, at: number): Spelling {
  const known = variable.spellings.find(([spelling]) => text.startsWith(spelling, at));
  if (known) return known;
  const point = text.codePointAt(at)!;
  const isAscii = point >= 0x20 && point < 0x7f;
  return [String.fromCodePoint(point), [isAscii ? point : QUESTION_MARK]];
}
