import { formatNumber } from "./number.ts";
import type { Frame } from "./state.ts";
import { type BarSpec, END, FIELD, LITERAL, type NumberSpec, SKIP, type Tables } from "./tables.ts";

/** The first character in the list of a number that has one. */
const FIRST_NUMERAL = 0x2b;

/** One row of a frame: its codes, and the bitmap that each slot must hold for it (0 for any). */
export class RowBuffer {
  readonly cells: number[];
  readonly needs: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  /** The cursor's column, if it is in this row. */
  cursor?: number;
  readonly #tables: Tables;

  constructor(tables: Tables, frame: Frame, row: number) {
    const { text, starts, firstRow, rows, indexBytes } = this.#tables = tables;
    this.cells = Array<number>(tables.columns).fill(0x20);
    let at = starts[firstRow + frame.view * rows.length + row]!;
    for (; text[at] === FIELD; at += 2 + 2 * indexBytes) {
      this.#drawPart(frame, this.#index(at + 2), this.#index(at + 2 + indexBytes), text[at + 1]!);
    }
    this.#drawTokens(at, 0);
  }

  #drawPart({ values, cursor }: Frame, part: number, list: number, column: number): void {
    const { field, row } = this.#tables.parts[part]!;
    const spec = this.#tables.fields[field]!;
    const value = values[field]!;
    if (cursor?.field === field && row === spec.height - 1) {
      this.cursor = column + Math.min(cursor.cell, spec.width - 1);
    }
    if (typeof value !== "number") {
      value.forEach((symbol, cell) => {
        if (symbol >= 0x10) this.cells[column + cell] = symbol;
        else if (symbol > 0) this.#drawEntry(list + symbol - 1, column + cell);
      });
    } else if (spec.kind === "number") this.#drawNumber(spec, value, list, column);
    else if (spec.kind === "bar") this.#drawBar(spec, value, list, column, row);
    else this.#drawEntry(list + value, column);
  }

  #drawNumber(spec: NumberSpec, value: number, list: number, column: number): void {
    const text = formatNumber(spec, value);
    if (text[0] === "#") return void this.cells.fill(0x23, column, column + spec.width);
    for (const char of text) {
      const code = char.charCodeAt(0);
      // Between big digits, the separator stands in the gap.
      const inGap = spec.pitch > 1 && char === spec.separator;
      if (spec.pitch === 0) this.cells[column] = code;
      else if (char !== " ") this.#drawEntry(list + code - FIRST_NUMERAL, column - Number(inGap));
      if (!inGap) column += spec.pitch || 1;
    }
  }

  #drawBar(spec: BarSpec, steps: number, list: number, column: number, row: number): void {
    const perCell = spec.vertical ? 8 : 5;
    for (let cell = 0; cell < spec.width; cell++) {
      const before = spec.vertical ? spec.height - 1 - row : cell;
      const lit = Math.min(perCell, steps - before * perCell);
      if (lit > 0) this.#drawEntry(list + lit - 1, column + cell);
    }
  }

  #drawEntry(entry: number, column: number): void {
    this.#drawTokens(this.#tables.starts[entry]!, column);
  }

  #drawTokens(at: number, column: number): void {
    const { text, indexBytes } = this.#tables;
    for (let token = text[at++]!; token !== END; token = text[at++]!) {
      if (token === SKIP) column += text[at++]!;
      else this.cells[column++] = token === LITERAL ? text[at++]! : token;
      if (token >= 8) continue;
      this.needs[token] = this.#index(at);
      at += indexBytes;
    }
  }

  #index(at: number): number {
    const { text, indexBytes } = this.#tables;
    return text[at]! | (indexBytes > 1 ? text[at + 1]! << 8 : 0);
  }
}
