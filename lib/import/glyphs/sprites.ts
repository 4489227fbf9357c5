// From an image's pixels to dots: which colour is ink, how large a dot is, and where the cells are.
import type { Report } from "../../base/diagnostic.ts";
import { gcd } from "../../base/gcd.ts";
import { baseName, type Place } from "../../base/source.ts";
import { type Bitmap, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import { cutPicture } from "../../glyph/picture.ts";
import type { FoundGlyph } from "./found.ts";
import { CLEAR, type GreyImage } from "./png.ts";

/** What to do where an image does not tell by itself. */
export interface ImageOptions {
  /** The pixels across one dot. */
  readonly scale?: number;
  /** `dark` or `light`: the colour of a lit dot. */
  readonly ink?: string;
}

interface Dots {
  readonly width: number;
  readonly height: number;
  isOn(x: number, y: number): boolean;
}

/** Colours nearer than this are one colour. */
const LEAST_CONTRAST = 48;

/** Unless transparency or `ink` settles it, ink is taken to be the rarer colour. */
function inkOf(
  { width, height, pixels }: GreyImage,
  ink: string | undefined,
): Dots & { isGuess: boolean } {
  const opaque = pixels.filter((grey) => grey !== CLEAR);
  const darkest = opaque.reduce((a, b) => Math.min(a, b), 255);
  const lightest = opaque.reduce((a, b) => Math.max(a, b), 0);
  const oneColour = lightest - darkest < LEAST_CONTRAST;
  const middle = oneColour ? 128 : (darkest + lightest) / 2;
  const dark = ink
    ? ink === "dark"
    : oneColour || opaque.filter((grey) => grey < middle).length * 2 <= opaque.length;
  const byAlpha = !ink && opaque.length < pixels.length &&
    (oneColour || opaque.length * 2 < pixels.length);
  const isOn = (x: number, y: number): boolean => {
    const grey = pixels[y * width + x]!;
    return grey !== CLEAR && (byAlpha || grey < middle === dark);
  };
  return { width, height, isOn, isGuess: !ink && !byAlpha && !oneColour };
}

/** The largest square of which the image is made. */
function grainOf({ width, height, isOn }: Dots): number {
  let grain = gcd(width, height);
  for (let y = 0; y < height && grain > 1; y++) {
    for (let x = 0; x < width; x++) {
      if (x > 0 && isOn(x, y) !== isOn(x - 1, y)) grain = gcd(x, grain);
      if (y > 0 && isOn(x, y) !== isOn(x, y - 1)) grain = gcd(y, grain);
    }
  }
  return grain;
}

function shrunk({ width, height, isOn }: Dots, scale: number): Dots {
  return {
    width: Math.floor(width / scale),
    height: Math.floor(height / scale),
    isOn: (x, y) => isOn(x * scale + (scale >> 1), y * scale + (scale >> 1)),
  };
}

/** Where cells of `size` start along an axis. Only a line that is all one colour can be in a gap. */
function cellStarts(plain: readonly boolean[], size: number): number[] | undefined {
  for (const gap of [1, 2, 3, 0]) {
    const inTiles = Array.from({ length: gap + 1 }, (_, before) => [before, gap - before] as const);
    for (const [before, after] of [[0, 0], [gap, gap], ...inTiles] as const) {
      const count = (plain.length - before - after + gap) / (size + gap);
      const inCell = (at: number): boolean => at >= before && (at - before) % (size + gap) < size;
      if (count < 1 || count % 1 !== 0 || plain.some((is, at) => !is && !inCell(at))) continue;
      return Array.from({ length: count }, (_, cell) => before + cell * (size + gap));
    }
  }
}

function plainLines(
  count: number,
  length: number,
  isOn: (line: number, at: number) => boolean,
): boolean[] {
  return Array.from(
    { length: count },
    (_, line) => Array.from({ length }).every((_, at) => isOn(line, at) === isOn(line, 0)),
  );
}

function cellsOf({ width, height, isOn }: Dots, mayInvert: boolean): Bitmap[] | undefined {
  const lefts = cellStarts(plainLines(width, height, isOn), GLYPH_WIDTH);
  const plainRows = plainLines(height, width, (y, x) => isOn(x, y));
  for (const rows of [GLYPH_HEIGHT, GLYPH_HEIGHT - 1]) {
    const tops = lefts && cellStarts(plainRows, rows);
    if (!tops) continue;
    const cut = (lit: boolean): Bitmap[] =>
      tops.flatMap((top) =>
        lefts.map((left) =>
          cutPicture(GLYPH_WIDTH, rows, (x, y) => isOn(left + x, top + y) === lit)[0]![0]!
        )
      );
    const cells = cut(true);
    // A glyph may be mostly ink, but seldom is in its last row.
    const share = inkShare(cells.flatMap((cell) => cell.slice(0, rows))) +
      inkShare(cells.map((cell) => cell[rows - 1]!));
    return mayInvert && share > 1 ? cut(false) : cells;
  }
}

function inkShare(rows: readonly number[]): number {
  return rows.reduce((sum, row) => sum + row.toString(2).replaceAll("0", "").length, 0) /
    rows.length / GLYPH_WIDTH;
}

export function readSprites(
  image: GreyImage,
  { scale, ink }: ImageOptions,
  place: Place,
  report: Report,
): FoundGlyph[] {
  const dots = inkOf(image, ink);
  const grain = scale ?? grainOf(dots);
  for (let tried = grain; tried >= (scale ?? 1); tried--) {
    const cells = grain % tried === 0 ? cellsOf(shrunk(dots, tried), dots.isGuess) : undefined;
    if (!cells) continue;
    const stem = baseName(place.source.file).replace(/\.\w+$/, "");
    return cells.map((rows, index) => ({
      name: cells.length > 1 ? `${stem}_${index}` : stem,
      rows,
      place,
    }));
  }
  return report.error(
    "image",
    place,
    `Cannot find 5x8 cells in an image of ${image.width}x${image.height} pixels`,
    'Use a whole scale, and up to three dots between cells. For a logo, use "pictures:".',
  ) ?? [];
}

export function readPictureDots(image: GreyImage, { scale, ink }: ImageOptions): Dots {
  const dots = inkOf(image, ink);
  return shrunk(dots, scale ?? grainOf(dots));
}
