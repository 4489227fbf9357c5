import type { Report } from "../diagnostic.ts";
import type { Geometry } from "../hardware/geometry.ts";
import type { Screen } from "../project/project.ts";
import type { Place } from "../source.ts";
import { clusters } from "../text/spelling.ts";
import type { Cell } from "../text/typesetter.ts";
import { plural, quote } from "../wording.ts";
import type { Piece, Scope } from "./scope.ts";

/** A screen with every cell in its place. */
export interface Layout {
  readonly screen: Screen;
  readonly cells: readonly (readonly Cell[])[];
}

export function layOut(screen: Screen, scope: Scope, geometry: Geometry, report: Report): Layout {
  const { columns, rows, name: size } = geometry;
  const what = `screen ${quote(screen.name)}`;
  const extra = screen.rows[rows.length];
  if (extra) {
    const message =
      `There are ${screen.rows.length} rows in ${what}, but a ${size} display has ${rows.length}`;
    report.error(
      "too-many-rows",
      extra.placeAt(0),
      message,
      'Move rows to another screen, or set "size" under "display".',
    );
  }
  const cells = rows.map((_, row) => {
    const text = screen.rows[row];
    const pieces = text ? scope.pieces(text) : [];
    const width = widthOf(pieces);
    if (width > columns) {
      const voiced = pieces.some((p) => p.kind === "cells" && p.cells.some((cell) => cell.joined));
      report.error(
        "row-too-wide",
        placeOfCell(pieces, columns, scope),
        `Row ${row + 1} of ${what} is ${width} cells wide, but the display has ${columns}`,
        `Shorten it by ${plural(width - columns, "cell")}.` +
          (voiced ? " A voiced kana such as ガ takes two." : ""),
      );
    }
    return fillRow(pieces, columns, scope.blank);
  });
  return { screen, cells };
}

function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + (piece.kind === "fill" ? 0 : piece.cells.length), 0);
}

/** Shares the spare cells evenly among the fills, the odd ones to the last. */
function fillRow(pieces: readonly Piece[], width: number, blank: Cell): Cell[] {
  let spare = Math.max(0, width - widthOf(pieces));
  let fills = pieces.filter((piece) => piece.kind === "fill").length;
  const cells = pieces.flatMap((piece) => {
    if (piece.kind === "cells") return piece.cells;
    const share = Math.floor(spare / fills--);
    spare -= share;
    return Array<Cell>(share).fill(blank);
  });
  return Array.from({ length: width }, (_, column) => cells[column] ?? blank);
}

/** Where in the source the cell at `column` comes from. */
function placeOfCell(pieces: readonly Piece[], column: number, scope: Scope): Place {
  let left = column;
  for (const piece of pieces) {
    if (piece.kind === "fill") continue;
    if (piece.cells.length <= left) {
      left -= piece.cells.length;
      continue;
    }
    for (const { char, index } of clusters(piece.text?.value ?? "")) {
      left -= scope.typesetter.char(char)?.length ?? 1;
      if (left < 0) return piece.text!.placeAt(index);
    }
    return piece.place;
  }
  return pieces.at(-1)!.place;
}
