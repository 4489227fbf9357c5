import { PartDrawer } from "./draw_parts.ts";
import { picks } from "./parts.ts";
import { RowCells } from "./row_cells.ts";
import type { Frame } from "./state.ts";
import { END, FIELD, FILL, GROUP, OVERLAY, PICK, type Tables } from "./tables.ts";

/** Draws one row of a frame. `index` counts in the order in which the rows are sent. */
export function drawRow(tables: Tables, frame: Frame, index: number): RowCells {
  if (!tables.nested) return drawFlatRow(tables, frame, index);
  const needs = tables.plainLetters.length > 0 ? needsWithLetters(tables, frame, index) : undefined;
  return new NestedRow(tables, frame, needs).draw(startOfRow(tables, frame, index));
}

function startOfRow({ starts, firstRow, rows }: Tables, { view }: Frame, index: number): number {
  return starts[firstRow + view * rows.length + index]!;
}

/** Every part has its column, and the fixed cells come last. */
function drawFlatRow(tables: Tables, frame: Frame, index: number): RowCells {
  const { text, parts, indexBytes } = tables;
  const row = new RowCells(tables);
  const drawer = new PartDrawer(tables, frame, row);
  let at = startOfRow(tables, frame, index);
  for (; text[at] === FIELD; at += 2 + 2 * indexBytes) {
    const column = text[at + 1]!;
    const part = parts[row.indexAt(at + 2)]!;
    const list = row.indexAt(at + 2 + indexBytes);
    const result = drawer.draw(part, list, column);
    if (picks(part)) row.drawEntry(list + result, column);
  }
  row.drawCells(at, 0);
  return row;
}

/** Letters take the free slots in reading order, over all rows of the controller. */
function needsWithLetters(tables: Tables, frame: Frame, index: number): number[] {
  const { needs } = new RowCells(tables);
  const { controller } = tables.rows[index]!;
  const own = tables.rows.filter((row) => row.controller === controller);
  for (const row of own.sort((a, b) => a.row - b.row)) {
    new NestedRow(tables, frame, needs).draw(startOfRow(tables, frame, tables.rows.indexOf(row)));
  }
  return needs;
}

/** Draws a row from the left, with the texts that its parts pick, and then shares out the fills. */
class NestedRow {
  readonly #tables: Tables;
  readonly #row: RowCells;
  readonly #drawer: PartDrawer;
  #column = 0;
  /** The columns of the fills whose groups are still open. */
  readonly #fills: number[] = [];

  constructor(tables: Tables, frame: Frame, needs?: number[]) {
    this.#tables = tables;
    this.#row = new RowCells(tables, needs);
    this.#drawer = new PartDrawer(tables, frame, this.#row);
  }

  draw(at: number): RowCells {
    this.#drawText(at);
    return this.#row;
  }

  /** Returns where the tokens go on after its end. */
  #drawText(at: number): number {
    const start = this.#column;
    for (;;) {
      const stop = this.#row.drawCells(at, this.#column);
      const token = this.#tables.text[stop.at]!;
      this.#column = stop.column;
      at = stop.at + 1;
      if (token === END) return at;
      if (token === FILL) this.#fills.push(this.#column);
      else if (token === GROUP) at = this.#drawGroup(at);
      else at = this.#drawPart(token, at, start);
    }
  }

  #drawPart(token: number, at: number, groupStart: number): number {
    const { parts, starts, indexBytes } = this.#tables;
    const part = parts[this.#row.indexAt(at)]!;
    if (token === OVERLAY) {
      this.#drawer.draw(part, this.#column - groupStart, groupStart);
      return at + indexBytes;
    }
    const list = this.#row.indexAt(at + indexBytes);
    const result = this.#drawer.draw(part, list, this.#column);
    if (token === PICK) this.#drawText(starts[list + result]!);
    else this.#column += result;
    return at + 2 * indexBytes;
  }

  #drawGroup(at: number): number {
    const width = this.#tables.text[at]!;
    const end = this.#column + width;
    const fillsBefore = this.#fills.length;
    const after = this.#drawText(at + 1);
    if (width > 0) this.#spread(this.#fills.splice(fillsBefore), end);
    return after;
  }

  /** From the last fill back, since that one gets the odd cells. */
  #spread(fills: number[], end: number): void {
    let spare = end - this.#column;
    let to = this.#column;
    while (fills.length > 0) {
      const share = Math.ceil(spare / fills.length);
      const from = fills.pop()!;
      this.#row.shift(from, to, spare);
      spare -= share;
      to = from;
    }
    this.#column = end;
  }
}
