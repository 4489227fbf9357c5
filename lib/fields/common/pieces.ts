import type { Report } from "../../base/diagnostic.ts";
import type { Place } from "../../base/source.ts";
import type { Cell } from "../../text/charset.ts";
import type { Block } from "./block.ts";

/** A stretch of a row, before the spare cells are shared out. */
export type Piece =
  | {
    readonly kind: "cells";
    readonly cells: readonly Cell[];
    readonly place: Place;
    readonly placeOf?: (cell: number) => Place;
    /** The block whose place the cells keep. */
    readonly block?: Block;
  }
  | { readonly kind: "fill"; readonly place: Place };

export function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + (piece.kind === "fill" ? 0 : piece.cells.length), 0);
}

/** The column of each piece. Spare cells are shared evenly among fills, the odd ones to the last. */
export function columnsOf(pieces: readonly Piece[], width: number): number[] {
  let spare = Math.max(0, width - widthOf(pieces));
  let fills = pieces.filter((piece) => piece.kind === "fill").length;
  let column = 0;
  return pieces.map((piece) => {
    const taken = piece.kind === "fill" ? Math.floor(spare / fills--) : piece.cells.length;
    if (piece.kind === "fill") spare -= taken;
    return (column += taken) - taken;
  });
}

export function fillRow(pieces: readonly Piece[], width: number, blank: Cell): Cell[] {
  const cells = Array<Cell>(width).fill(blank);
  columnsOf(pieces, width).forEach((column, index) => {
    const piece = pieces[index]!;
    if (piece.kind === "fill") return;
    for (let i = 0; i < piece.cells.length && column + i < width; i++) {
      cells[column + i] = piece.cells[i]!;
    }
  });
  return cells;
}

/** The cells of `what`, which is no row and so has none to spare. */
export function cellsOf(pieces: readonly Piece[], what: string, report: Report): Cell[] {
  return pieces.flatMap((piece) =>
    piece.kind === "cells"
      ? piece.cells
      : report.error("fill", piece.place, `{fill} cannot stand in ${what}`) ?? []
  );
}

/** Where in the source the cell at `column` comes from. */
export function placeOfCell(pieces: readonly Piece[], column: number): Place {
  let left = column;
  for (const piece of pieces) {
    if (piece.kind === "fill") continue;
    if (left < piece.cells.length) return piece.placeOf?.(left) ?? piece.place;
    left -= piece.cells.length;
  }
  return pieces.at(-1)!.place;
}

/** What to blame for a row that goes past `width`: a translation, if it has one. */
export function placeOfExcess(pieces: readonly Piece[], width: number): Place {
  const place = placeOfCell(pieces, width);
  if (place.language) return place;
  const translated = pieces.map((piece) => ({
    cells: widthOf([piece]),
    place: piece.kind === "cells" && piece.block?.widest || piece.place,
  })).filter(({ place }) => place.language);
  return translated.sort((a, b) => b.cells - a.cells)[0]?.place ?? place;
}
