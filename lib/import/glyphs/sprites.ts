// Finds the cells of a sprite sheet.
import type { Report } from "../../base/diagnostic.ts";
import { baseName, type Place } from "../../base/source.ts";
import { type Bitmap, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import { cutPicture } from "../../glyph/picture.ts";
import { mergedColours } from "./colours.ts";
import { type Dots, type ImageOptions, largestScale, litPixelsOf, scaledDown } from "./dots.ts";
import type { FoundGlyph, Reading } from "./found.ts";
import type { Image } from "./png.ts";

/** Where the cells are, in dots. */
interface Grid {
  readonly lefts: readonly number[];
  readonly tops: readonly number[];
  readonly cellHeight: number;
}

/** Along one axis: the dots between two cells, before the first and after the last. */
interface Spacing {
  readonly gap: number;
  readonly before: number;
  readonly after: number;
}

/** With no margin, with a frame, and as tiles that each hold their share of the gap. */
function spacingsWith(gap: number): Spacing[] {
  const spacings = [{ gap, before: 0, after: 0 }, { gap, before: gap, after: gap }];
  for (let before = 0; before <= gap; before++) spacings.push({ gap, before, after: gap - before });
  return spacings;
}

const SPACINGS = [1, 2, 3, 0].flatMap(spacingsWith);

/** Where cells of `size` start along an axis. Only a line that is all one colour can be in a gap. */
function cellStarts(isPlain: readonly boolean[], size: number): number[] | undefined {
  for (const { gap, before, after } of SPACINGS) {
    const pitch = size + gap;
    const count = (isPlain.length - before - after + gap) / pitch;
    if (count < 1 || !Number.isInteger(count)) continue;
    const isInCell = (line: number): boolean => line >= before && (line - before) % pitch < size;
    if (isPlain.every((plain, line) => plain || isInCell(line))) {
      return Array.from({ length: count }, (_, cell) => before + cell * pitch);
    }
  }
}

function isOneColour(length: number, isOn: (at: number) => boolean): boolean {
  for (let at = 1; at < length; at++) if (isOn(at) !== isOn(0)) return false;
  return true;
}

function gridOf({ width, height, isOn }: Dots): Grid | undefined {
  const columns = Array.from({ length: width }, (_, x) => isOneColour(height, (y) => isOn(x, y)));
  const lefts = cellStarts(columns, GLYPH_WIDTH);
  if (!lefts) return;
  const rows = Array.from({ length: height }, (_, y) => isOneColour(width, (x) => isOn(x, y)));
  for (const cellHeight of [GLYPH_HEIGHT, GLYPH_HEIGHT - 1]) {
    const tops = cellStarts(rows, cellHeight);
    if (tops) return { lefts, tops, cellHeight };
  }
}

function cutCells({ lefts, tops, cellHeight }: Grid, isOn: Dots["isOn"]): Bitmap[] {
  const cellAt = (left: number, top: number): Bitmap =>
    cutPicture(GLYPH_WIDTH, cellHeight, (x, y) => isOn(left + x, top + y))[0]![0]!;
  return tops.flatMap((top) => lefts.map((left) => cellAt(left, top)));
}

function litShare(rows: readonly number[]): number {
  let lit = 0;
  for (const row of rows) lit += row.toString(2).replaceAll("0", "").length;
  return lit / rows.length / GLYPH_WIDTH;
}

/** A glyph may be mostly ink, but seldom is in its last row. */
function looksInverse(cells: readonly Bitmap[], cellHeight: number): boolean {
  const allRows = cells.flatMap((cell) => cell.slice(0, cellHeight));
  const lastRows = cells.map((cell) => cell[cellHeight - 1]!);
  return litShare(allRows) + litShare(lastRows) > 1;
}

/** The dots along an axis that are in a cell. */
function dotsInCells(starts: readonly number[], size: number): Set<number> {
  return new Set(starts.flatMap((start) => Array.from({ length: size }, (_, dot) => start + dot)));
}

function isPixelInCell(grid: Grid, scale: number): (x: number, y: number) => boolean {
  const columns = dotsInCells(grid.lefts, GLYPH_WIDTH);
  const rows = dotsInCells(grid.tops, grid.cellHeight);
  return (x, y) => columns.has(Math.floor(x / scale)) && rows.has(Math.floor(y / scale));
}

/** The largest first. */
function possibleScales(pixels: Dots): number[] {
  const largest = largestScale(pixels);
  const scales: number[] = [];
  for (let scale = largest; scale >= 1; scale--) if (largest % scale === 0) scales.push(scale);
  return scales;
}

function glyphsOf(cells: readonly Bitmap[], place: Place): FoundGlyph[] {
  const stem = baseName(place.source.file).replace(/\.\w+$/, "");
  if (cells.length === 1) return [{ name: stem, rows: cells[0]!, place }];
  return cells.map((rows, index) => ({ name: `${stem}_${index}`, rows, place }));
}

export function readSprites(
  image: Image,
  options: ImageOptions,
  place: Place,
  report: Report,
): Reading {
  const pixels = litPixelsOf(image, options.ink);
  for (const scale of options.scale ? [options.scale] : possibleScales(pixels)) {
    const dots = scaledDown(pixels, scale);
    const grid = gridOf(dots);
    if (!grid) continue;
    const isInverse = pixels.mayBeInverse &&
      looksInverse(cutCells(grid, dots.isOn), grid.cellHeight);
    const cells = cutCells(grid, (x, y) => dots.isOn(x, y) !== isInverse);
    const isInCell = isPixelInCell(grid, scale);
    const isLit = (x: number, y: number): boolean | undefined =>
      isInCell(x, y) ? pixels.isOn(x, y) !== isInverse : undefined;
    const guesses = options.ink ? [] : mergedColours(image, isLit, place);
    return { glyphs: glyphsOf(cells, place), skipped: [], guesses };
  }
  report.error(
    "image",
    place,
    `Cannot find 5x8 cells in an image of ${image.width}x${image.height} pixels`,
    'Use a whole scale, and up to three dots between cells. For a logo, use "pictures:".',
  );
  return { glyphs: [], skipped: [] };
}
