import type { Place, SourceText } from "../source.ts";
import { clusters } from "../text/spelling.ts";
import type { Cell, Typesetter } from "../text/typesetter.ts";
import type { Block } from "./block.ts";

/** A stretch of a row, before the spare cells are shared out. */
export type Piece =
  | {
    readonly kind: "cells";
    readonly cells: readonly Cell[];
    readonly place: Place;
    readonly text?: SourceText;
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

/** Where in the source the cell at `column` comes from. */
export function placeOfCell(
  pieces: readonly Piece[],
  column: number,
  typesetter: Typesetter,
): Place {
  let left = column;
  for (const piece of pieces) {
    if (piece.kind === "fill") continue;
    if (piece.cells.length <= left) {
      left -= piece.cells.length;
      continue;
    }
    for (const { char, index } of clusters(piece.text?.value ?? "")) {
      left -= typesetter.char(char)?.length ?? 1;
      if (left < 0) return piece.text!.placeAt(index);
    }
    return piece.place;
  }
  return pieces.at(-1)!.place;
}
