import { indices } from "../../base/lists.ts";
import type { Named, Place, SourceText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import type { Align } from "../../runtime/variables.ts";
import type { Cell } from "../../text/charset.ts";
import { wrap } from "../../text/wrap.ts";
import type { FieldScope } from "./field_kind.ts";
import { checkTextWidth } from "./option_block.ts";
import { type Piece, pieceWidth, placeOfCell } from "./pieces.ts";

/** The rectangle of a paragraph. */
export interface Area extends Named {
  readonly width: number;
  readonly height: number;
  readonly align?: Align;
}

export interface WrappedPieces {
  readonly pieces: readonly Piece[];
  /** Where the row starts in the source. */
  readonly place: Place;
}

/** Breaks a text into rows. A field counts as a word of its greatest width, and is never cut. */
export function wrapText(text: SourceText, area: Area, scope: FieldScope): WrappedPieces[] {
  const what = `field ${quote(area.name)}`;
  const all = scope.pieces(text, { what, breaks: true });
  const tooWide = all.filter((piece) => piece.kind === "block" && piece.block.width > area.width);
  for (const piece of tooWide) {
    checkTextWidth("This field", [piece], area, area.width, scope.report);
  }
  const pieces = all.filter((piece) => !tooWide.includes(piece));
  const rows = wrap(pieces.flatMap((piece) => cellsToWrap(piece, scope.charset.blank)), area.width);
  return rows.map(({ start, cells }, row) => ({
    pieces: slicePieces(pieces, start, start + cells.length, rows[row + 1]?.start ?? Infinity),
    place: placeOfCell(pieces, start),
  }));
}

function cellsToWrap(piece: Piece, blank: Cell): readonly Cell[] {
  if (piece.kind === "cells") return piece.cells;
  return indices(pieceWidth(piece)).map((cell) => ({ ...blank, label: "x", joined: cell > 0 }));
}

/** The cells from `start` up to `end`, and the fills and fields that stand before `nextStart`. */
function slicePieces(
  pieces: readonly Piece[],
  start: number,
  end: number,
  nextStart: number,
): Piece[] {
  const sliced: Piece[] = [];
  let offset = 0;
  for (const piece of pieces) {
    if (piece.kind === "cells") {
      const cells = piece.cells.slice(Math.max(0, start - offset), Math.max(0, end - offset));
      if (cells.length > 0) sliced.push({ kind: "cells", cells, place: piece.place });
    } else if (offset >= start && offset < nextStart) sliced.push(piece);
    offset += pieceWidth(piece);
  }
  return sliced;
}
