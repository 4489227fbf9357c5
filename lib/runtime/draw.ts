import { formatNumber } from "./number.ts";
import {
  type BarPart,
  HASH,
  type LevelPart,
  type NumberPart,
  NUMERALS,
  type Part,
  type TextPart,
} from "./parts.ts";
import { evaluate } from "./reading.ts";
import type { Frame } from "./state.ts";
import { END, FIELD, LITERAL, SKIP, type Tables } from "./tables.ts";

export const BLANK_CODE = 0x20;
const DOTS_ACROSS = 5;
const DOTS_DOWN = 8;

/** One row of a frame: its codes, and the bitmap that each slot must hold for it (0 for any). */
export class RowBuffer {
  readonly cells: number[];
  readonly needs: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  /** The cursor's column, if it is in this row. */
  cursor?: number;
  readonly #tables: Tables;
  readonly #frame: Frame;

  constructor(tables: Tables, frame: Frame, row: number) {
    const { text, starts, firstRow, rows, parts, indexBytes } = tables;
    this.#tables = tables;
    this.#frame = frame;
    this.cells = Array<number>(tables.columns).fill(BLANK_CODE);
    let at = starts[firstRow + frame.view * rows.length + row]!;
    for (; text[at] === FIELD; at += 2 + 2 * indexBytes) {
      const column = text[at + 1]!;
      const part = parts[this.#index(at + 2)]!;
      const list = this.#index(at + 2 + indexBytes);
      this.#drawPart(part, list, column);
    }
    this.#drawTokens(at, 0);
  }

  #drawPart(part: Part, list: number, column: number): void {
    switch (part.kind) {
      case "number":
        return this.#drawNumber(part, list, column);
      case "bar":
        return this.#drawBar(part, list, column);
      case "level":
        return this.#drawLevel(part, list, column);
      case "text":
        return this.#drawText(part, list, column);
      case "option":
        return this.#drawEntry(list + (this.#frame.values[part.variable] as number), column);
      case "cursor":
        return this.#noteCursor(part.field, column, list);
    }
  }

  #drawNumber({ reading, format, width, pitch }: NumberPart, list: number, column: number): void {
    const text = formatNumber(format, evaluate(reading, this.#frame.values));
    if (text === undefined) {
      this.cells.fill(HASH, column, column + width);
      return;
    }
    for (const char of text) {
      // Between big digits, the separator stands in the gap.
      const inGap = pitch > 1 && char === format.separator;
      const at = inGap ? column - 1 : column;
      if (pitch === 0) this.cells[at] = char.charCodeAt(0);
      else if (char !== " ") this.#drawEntry(list + NUMERALS.indexOf(char), at);
      if (!inGap) column += pitch || 1;
    }
  }

  #drawBar({ reading, width }: BarPart, list: number, column: number): void {
    const steps = evaluate(reading, this.#frame.values);
    for (let cell = 0; cell < width; cell++) {
      const lit = Math.min(DOTS_ACROSS, steps - cell * DOTS_ACROSS);
      if (lit > 0) this.#drawEntry(list + lit - 1, column + cell);
    }
  }

  #drawLevel({ reading, width, below }: LevelPart, list: number, column: number): void {
    const lit = Math.min(DOTS_DOWN, evaluate(reading, this.#frame.values) - below);
    if (lit <= 0) return;
    for (let cell = 0; cell < width; cell++) this.#drawEntry(list + lit - 1, column + cell);
  }

  #drawText({ variable }: TextPart, list: number, column: number): void {
    const symbols = this.#frame.values[variable] as readonly number[];
    symbols.forEach((symbol, cell) => {
      if (symbol >= 0x10) this.cells[column + cell] = symbol;
      else if (symbol > 0) this.#drawEntry(list + symbol - 1, column + cell);
    });
  }

  #noteCursor(field: number, column: number, width: number): void {
    const { cursor } = this.#frame;
    if (cursor?.field === field) this.cursor = column + Math.min(cursor.cell, width - 1);
  }

  #drawEntry(entry: number, column: number): void {
    this.#drawTokens(this.#tables.starts[entry]!, column);
  }

  #drawTokens(at: number, column: number): void {
    const { text, indexBytes } = this.#tables;
    for (let token = text[at++]!; token !== END; token = text[at++]!) {
      if (token === SKIP) column += text[at++]!;
      else if (token === LITERAL) this.cells[column++] = text[at++]!;
      else this.cells[column++] = token;
      if (token < this.needs.length) {
        this.needs[token] = this.#index(at);
        at += indexBytes;
      }
    }
  }

  #index(at: number): number {
    const { text, indexBytes } = this.#tables;
    const high = indexBytes > 1 ? text[at + 1]! : 0;
    return high << 8 | text[at]!;
  }
}
