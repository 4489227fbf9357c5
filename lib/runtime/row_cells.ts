import { FIELD, LITERAL, OVERLAY, SKIP, type Tables } from "./tables.ts";

export const BLANK_CODE = 0x20;
const SLOT_CODES = 8;

/** The cells of one row, and the ways to write the tables' texts into them. */
export class RowCells {
  readonly codes: number[];
  /** The bitmap that each slot must hold; 0 for any. */
  readonly needs: number[];
  /** The cursor's column, if it is in this row. */
  cursor?: number;
  readonly #tables: Tables;

  constructor(tables: Tables, needs = Array<number>(SLOT_CODES).fill(0)) {
    this.#tables = tables;
    this.codes = Array<number>(tables.columns).fill(BLANK_CODE);
    this.needs = needs;
  }

  /** Draws a text that has only cells. */
  drawEntry(entry: number, column: number): void {
    this.drawCells(this.#tables.starts[entry]!, column);
  }

  /** Draws tokens up to the first that is no cell, and says where that is. */
  drawCells(at: number, column: number): { at: number; column: number } {
    const { text, indexBytes } = this.#tables;
    for (let token = text[at]!; token < FIELD || token > OVERLAY; token = text[at]!) {
      at++;
      if (token === SKIP) column += text[at++]!;
      else if (token === LITERAL) this.codes[column++] = text[at++]!;
      else this.codes[column++] = token;
      if (token < SLOT_CODES) {
        this.needs[token] = this.indexAt(at);
        at += indexBytes;
      }
    }
    return { at, column };
  }

  /** The number of a bitmap, a part or a list that stands in the tables' text. */
  indexAt(at: number): number {
    const { text, indexBytes } = this.#tables;
    const high = indexBytes > 1 ? text[at + 1]! : 0;
    return high << 8 | text[at]!;
  }

  /** Moves the cells from `from` up to `to` to the right, and leaves blanks behind. */
  shift(from: number, to: number, distance: number): void {
    this.codes.copyWithin(from + distance, from, to).fill(BLANK_CODE, from, from + distance);
    if (this.cursor !== undefined && this.cursor >= from && this.cursor < to) {
      this.cursor += distance;
    }
  }
}
