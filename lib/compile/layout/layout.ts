import type { Report } from "../../base/diagnostic.ts";
import { indices } from "../../base/lists.ts";
import type { Place } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import type { Block } from "../../fields/common/block.ts";
import {
  columnsOf,
  fillRow,
  type Piece,
  placeOfExcess,
  shapesOf,
  widthOf,
} from "../../fields/common/pieces.ts";
import { fixedCells, type Shape, shapeWidth } from "../../fields/common/shape.ts";
import { describeWidest } from "../../fields/common/widest.ts";
import { SPACE } from "../../hardware/rom.ts";
import type { Project, Screen } from "../../project/project.ts";
import type { Cell } from "../../text/charset.ts";
import { menuBlock } from "./menu_block.ts";
import { groupMovingPieces } from "./moving_pieces.ts";
import type { Scope } from "./scope.ts";

/** A screen with every cell in its place. */
export interface Layout {
  readonly screen: Screen;
  /** Blank where a field stands. */
  readonly cells: readonly (readonly Cell[])[];
  /** All that the runtime has to work out. */
  readonly placements: readonly Placement[];
}

export interface Placement {
  readonly shape: Shape;
  readonly row: number;
  readonly column: number;
}

/** A block by its top left cell. */
interface PlacedBlock {
  readonly block: Block;
  readonly row: number;
  readonly column: number;
  readonly place: Place;
}

export function layOut(screen: Screen, project: Project, scope: Scope): Layout {
  const { geometry, charset, report } = scope;
  const what = `screen ${quote(screen.name)}`;
  checkRowCount(screen, what, scope);
  const blocks: PlacedBlock[] = [];
  const cells = indices(geometry.rows.length).map((row) => {
    const text = screen.rows[row];
    const written = text ? scope.pieces(text) : [];
    checkRowWidth(written, `Row ${row + 1} of ${what}`, scope);
    const pieces = groupMovingPieces(written, geometry.columns, report);
    addBlocks(blocks, pieces, row, geometry.columns);
    return fillRow(pieces, geometry.columns, charset.blank);
  });

  const menu = screen.menu && menuBlock(screen, project, scope);
  if (menu) {
    blocks.unshift({ block: menu, row: screen.rows.length, column: 0, place: screen.place });
  }
  const taken = cells.map((row) => row.map((cell) => cell.code !== SPACE));
  const placed = blocks.filter((block) => claim(block, taken, what, report));
  const placements = placed.flatMap((block) => placeShapes(block, cells));
  return { screen, cells, placements };
}

/** A row's fixed cells and its placements, from the left. */
export function rowShapes({ cells, placements }: Layout, row: number): Shape[] {
  const own = placements.filter((placement) => placement.row === row);
  const shapes: Shape[] = [];
  let end = 0;
  for (const { shape, column } of own.sort((a, b) => a.column - b.column)) {
    shapes.push(fixedCells(cells[row]!.slice(end, column)), shape);
    end = column + shapeWidth(shape);
  }
  return [...shapes, fixedCells(cells[row]!.slice(end))];
}

function checkRowCount({ rows }: Screen, what: string, { geometry, report }: Scope): void {
  const { name: size, rows: { length: most } } = geometry;
  const extra = rows[most];
  if (!extra) return;
  report.error(
    "too-many-rows",
    extra.placeAt(0),
    `There are ${rows.length} rows in ${what}, but a ${size} display has ${most}`,
    'Move rows to another screen, or set "size" under "display".',
  );
}

function checkRowWidth(pieces: Piece[], what: string, { geometry, report }: Scope): void {
  const { columns } = geometry;
  const width = widthOf(pieces);
  if (width <= columns) return;
  const cells = pieces.flatMap((piece) => piece.kind === "cells" ? piece.cells : []);
  const kanaHint = cells.some((cell) => cell.joined) ? " A voiced kana such as ガ takes two." : "";
  const remedy = `Shorten it by ${plural(width - columns, "cell")}.${kanaHint}`;
  report.error(
    "row-too-wide",
    placeOfExcess(pieces, columns),
    `${what} is ${width} cells wide, but the display has ${columns}`,
    [describeWidest(shapesOf(pieces), columns), remedy].filter(Boolean).join("\n"),
  );
}

/** Adds the blocks that start in a row. A tall one may be named again in each of its rows. */
function addBlocks(blocks: PlacedBlock[], pieces: Piece[], row: number, width: number): void {
  const columns = columnsOf(pieces, width);
  pieces.forEach((piece, index) => {
    const column = columns[index]!;
    if (piece.kind !== "block" || column + piece.block.width > width) return;
    const { block, place } = piece;
    const goesOn = blocks.some((above) =>
      above.block === block && above.column === column && row < above.row + block.rows.length
    );
    if (!goesOn) blocks.push({ block, row, column, place });
  });
}

/** Marks a block's cells as taken, unless they are off the screen or taken already. */
function claim(placed: PlacedBlock, taken: boolean[][], what: string, report: Report): boolean {
  const { block: { name, width, rows: { length: height } }, row, column, place } = placed;
  if (row + height > taken.length) {
    const left = plural(taken.length - row, "row");
    const message = `{${name}} is ${height} rows high, but ${what} has ${left} from here down`;
    report.error("too-many-rows", place, message, "Name it in a higher row.");
    return false;
  }
  for (let y = row; y < row + height; y++) {
    if (taken[y]!.slice(column, column + width).includes(true)) {
      report.error(
        "overlap",
        place,
        `{${name}} needs columns ${column + 1} to ${column + width} of row ${y + 1} in ${what}, ` +
          "and something else is there",
        "Leave the cells below a tall field blank, or name it in each of its rows, at one column.",
      );
      return false;
    }
    taken[y]!.fill(true, column, column + width);
  }
  return true;
}

/** Writes a block's fixed cells into the screen's, and returns its other shapes. */
function placeShapes({ block, row: top, column: left }: PlacedBlock, cells: Cell[][]): Placement[] {
  const placements: Placement[] = [];
  block.rows.forEach((shapes, y) => {
    const row = top + y;
    let column = left;
    for (const shape of shapes) {
      if (shape.kind === "cells") cells[row]!.splice(column, shape.cells.length, ...shape.cells);
      else placements.push({ shape, row, column });
      column += shapeWidth(shape);
    }
  });
  return placements;
}
