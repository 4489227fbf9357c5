import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { oneRow } from "../../fields/common/block.ts";
import { type BlockPiece, type Piece, shapesOf, widthOf } from "../../fields/common/pieces.ts";
import { extentOf, group, isRigid } from "../../fields/common/shape.ts";

/**
 * Puts the stretch of a row that changes its shape into one block of a fixed width. All else in the
 * row then has a fixed column: what stands before the stretch, and what a fill holds at the right.
 */
export function groupMovingPieces(pieces: Piece[], columns: number, report: Report): Piece[] {
  const first = pieces.find(changesShape);
  if (!first) return pieces;
  const mayStretch = (piece: Piece): boolean => piece.kind === "fill" || changesShape(piece);
  const hasOwnFill = pieces.some(({ kind }) => kind === "fill");
  const start = pieces.findIndex(mayStretch);
  const end = hasOwnFill ? pieces.findLastIndex(mayStretch) + 1 : pieces.length;
  const moving = pieces.slice(start, end);
  for (const piece of moving) checkHeight(piece, first, report);

  const shapes = shapesOf(moving);
  const { most, fills, steps } = extentOf(shapes);
  enforceLimit(steps, LIMITS.rowSteps, "fields and fills in this row", first.place, report);
  const spare = fills > 0 ? Math.max(0, columns - widthOf(pieces)) : 0;
  const block = oneRow(first.block.name, [group(shapes, most + spare)]);
  const grouped: Piece = { kind: "block", block, place: first.place };
  return [...pieces.slice(0, start), grouped, ...pieces.slice(end)];
}

function changesShape(piece: Piece): piece is BlockPiece {
  return piece.kind === "block" && !isRigid(piece.block.rows[0]!);
}

function checkHeight(piece: Piece, cause: BlockPiece, report: Report): void {
  if (piece.kind !== "block" || piece.block.rows.length === 1) return;
  const { name, rows } = piece.block;
  report.error(
    "tall-field",
    piece.place,
    `{${name}} is ${rows.length} rows high, and would move with the width of {${cause.block.name}}`,
    "Put it before all that changes its width, or after a {fill} that follows that.",
  );
}
