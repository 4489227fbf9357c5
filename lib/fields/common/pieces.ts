import type { Report } from "../../base/diagnostic.ts";
import { maxBy, repeated, sum } from "../../base/lists.ts";
import type { Place } from "../../base/source.ts";
import type { Cell } from "../../text/charset.ts";
import type { Block } from "./block.ts";
import { shareOut } from "./padding.ts";
import { FILL, fixedCells, type Shape } from "./shape.ts";

/** A stretch of a row, before the spare cells are shared out. */
export type Piece = CellsPiece | FillPiece | BlockPiece;

interface CellsPiece {
  readonly kind: "cells";
  readonly cells: readonly Cell[];
  readonly place: Place;
  readonly placeOf?: (cell: number) => Place;
}

interface FillPiece {
  readonly kind: "fill";
  readonly place: Place;
}

export interface BlockPiece {
  readonly kind: "block";
  readonly block: Block;
  readonly place: Place;
}

export function pieceWidth(piece: Piece): number {
  switch (piece.kind) {
    case "cells":
      return piece.cells.length;
    case "block":
      return piece.block.width;
    case "fill":
      return 0;
  }
}

export function widthOf(pieces: readonly Piece[]): number {
  return sum(pieces.map(pieceWidth));
}

/** Of pieces that are one row high. */
export function shapesOf(pieces: readonly Piece[]): Shape[] {
  return pieces.flatMap((piece) => {
    if (piece.kind === "block") return piece.block.rows[0]!;
    return piece.kind === "fill" ? FILL : fixedCells(piece.cells);
  });
}

/** The column of each piece of a row in which nothing moves. */
export function columnsOf(pieces: readonly Piece[], width: number): number[] {
  const fills = pieces.filter((piece) => piece.kind === "fill");
  const shares = shareOut(Math.max(0, width - widthOf(pieces)), fills.length);
  const columns: number[] = [];
  let column = 0;
  for (const piece of pieces) {
    columns.push(column);
    column += piece.kind === "fill" ? shares.shift()! : pieceWidth(piece);
  }
  return columns;
}

/** The fixed cells of a row. It is blank where a block stands. */
export function fillRow(pieces: readonly Piece[], width: number, blank: Cell): Cell[] {
  const cells = repeated(blank, width);
  const columns = columnsOf(pieces, width);
  pieces.forEach((piece, index) => {
    if (piece.kind !== "cells") return;
    piece.cells.forEach((cell, offset) => cells[columns[index]! + offset] = cell);
  });
  return cells.slice(0, width);
}

/** The cells of `what`, which is no row and so has none to spare. */
export function cellsOf(pieces: readonly Piece[], what: string, report: Report): Cell[] {
  for (const { kind, place } of pieces) {
    if (kind === "fill") report.error("fill", place, `{fill} cannot stand in ${what}`);
  }
  return pieces.flatMap((piece) => piece.kind === "cells" ? piece.cells : []);
}

/** Where in the source the cell at `column` comes from. */
export function placeOfCell(pieces: readonly Piece[], column: number): Place {
  let left = column;
  for (const piece of pieces) {
    if (left < pieceWidth(piece)) {
      return piece.kind === "cells" && piece.placeOf ? piece.placeOf(left) : piece.place;
    }
    left -= pieceWidth(piece);
  }
  return pieces.at(-1)!.place;
}

/** What to blame for a row that goes past `width`: its widest translation, if that can help. */
export function placeOfExcess(pieces: readonly Piece[], width: number): Place {
  const place = placeOfCell(pieces, width);
  if (place.language) return place;
  const translated = pieces.filter((piece) => placeOfText(piece).language);
  if (widthOf(pieces) - widthOf(translated) > width) return place;
  const widest = maxBy(translated, pieceWidth);
  return widest ? placeOfText(widest) : place;
}

function placeOfText(piece: Piece): Place {
  return piece.kind === "block" && piece.block.widest ? piece.block.widest : piece.place;
}
