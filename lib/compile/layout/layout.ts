import type { Place } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import type { Placement } from "../../fields/common/block.ts";
import {
  columnsOf,
  fillRow,
  type Piece,
  placeOfExcess,
  widthOf,
} from "../../fields/common/pieces.ts";
import { SPACE } from "../../hardware/rom.ts";
import type { Screen } from "../../project/project.ts";
import type { Cell } from "../../text/charset.ts";
import type { Scope } from "./scope.ts";

/** A screen with every cell in its place. */
export interface Layout {
  readonly screen: Screen;
  /** Blank where a field stands. */
  readonly cells: readonly (readonly Cell[])[];
  readonly fields: readonly Placement[];
}

export function layOut(screen: Screen, scope: Scope): Layout {
  const { columns, rows, name: size } = scope.geometry;
  const what = `screen ${quote(screen.name)}`;
  const extra = screen.rows[rows.length];
  if (extra) {
    scope.report.error(
      "too-many-rows",
      extra.placeAt(0),
      `There are ${screen.rows.length} rows in ${what}, but a ${size} display has ${rows.length}`,
      'Move rows to another screen, or set "size" under "display".',
    );
  }
  const placed: (Placement & { place: Place })[] = [];
  const cells = rows.map((_, row) => {
    const text = screen.rows[row];
    const pieces = text ? scope.pieces(text) : [];
    if (widthOf(pieces) > columns) reportWidth(pieces, `Row ${row + 1} of ${what}`, columns, scope);
    columnsOf(pieces, columns).forEach((column, index) => {
      const piece = pieces[index]!;
      if (piece.kind === "fill" || !piece.block || column + piece.cells.length > columns) return;
      const { block, place } = piece;
      // A tall block may be named again in each of its rows, to keep its place there.
      const goesOn = placed.some((above) =>
        above.block === block && above.column === column && row < above.row + block.lists.length
      );
      if (!goesOn) placed.push({ block, row, column, place });
    });
    return fillRow(pieces, columns, scope.blank);
  });

  const taken = cells.map((row) => row.map((cell) => cell.code !== SPACE));
  const fields = placed.filter((placement) => claim(placement, taken, what, scope))
    .filter(({ block, row, column }) => {
      if (block.spec) return true;
      block.lists.forEach(([text], y) => text!.forEach((c, x) => cells[row + y]![column + x] = c));
    });
  return { screen, cells, fields };
}

export function rowInWords({ cells, fields }: Layout, row: number): string {
  const labels = cells[row]!.map((cell) => cell.label);
  for (const { block, row: top, column } of fields) {
    if (block.lists[row - top]) {
      labels.fill("", column, column + block.width)[column] = `{${block.name}}`;
    }
  }
  return labels.join("").trimEnd();
}

function reportWidth(pieces: Piece[], what: string, columns: number, scope: Scope): void {
  const width = widthOf(pieces);
  const voiced = pieces.some((p) => p.kind === "cells" && p.cells.some((cell) => cell.joined));
  scope.report.error(
    "row-too-wide",
    placeOfExcess(pieces, columns),
    `${what} is ${width} cells wide, but the display has ${columns}`,
    `Shorten it by ${plural(width - columns, "cell")}.` +
      (voiced ? " A voiced kana such as ガ takes two." : ""),
  );
}

/** Marks a block's cells as taken, unless they are off the screen or taken already. */
function claim(
  { block, row, column, place }: Placement & { place: Place },
  taken: boolean[][],
  what: string,
  { report }: Scope,
): boolean | undefined {
  const { name, width, lists: { length: height } } = block;
  if (row + height > taken.length) {
    const left = plural(taken.length - row, "row");
    const message = `{${name}} is ${height} rows high, but ${what} has ${left} from here down`;
    return report.error("too-many-rows", place, message, "Name it in a higher row.");
  }
  for (let y = row; y < row + height; y++) {
    if (taken[y]!.slice(column, column + width).includes(true)) {
      return report.error(
        "overlap",
        place,
        `{${name}} needs columns ${column + 1} to ${column + width} of row ${y + 1} in ${what}, ` +
          "and something else is there",
        "Leave the cells below a tall field blank, or name it in each of its rows, at one column.",
      );
    }
    taken[y]!.fill(true, column, column + width);
  }
  return true;
}
