import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import type { Place, SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { artLines } from "../glyph/art.ts";
import { BLANK, GLYPH_HEIGHT, GLYPH_WIDTH } from "../glyph/bitmap.ts";
import { cutPicture, type Picture, readPictureArt } from "../glyph/picture.ts";
import type { Geometry } from "../hardware/geometry.ts";
import { mergedColours } from "../import/glyphs/colours.ts";
import { type Dots, largestScale, litPixelsOf, scaledDown } from "../import/glyphs/dots.ts";
import { reportWarnings } from "../import/glyphs/found.ts";
import { type Image, isPng, readPng } from "../import/glyphs/png.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { entriesOf, named } from "../yaml/values.ts";
import { type FileEntry, readFileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";
import type { NamedPicture } from "./project.ts";

/** In dots. */
interface Size {
  readonly width: number;
  readonly height: number;
}

/** The picture that is being read. */
interface Context {
  /** As messages call it. */
  readonly what: string;
  readonly keyPlace: Place;
  readonly display: Size;
  readonly report: Report;
}

function fitsIn(size: Size, display: Size): boolean {
  return size.width <= display.width && size.height <= display.height;
}

function checkSize(size: Size, { what, keyPlace, display, report }: Context): boolean {
  const { width, height } = size;
  if (width > 0 && height > 0 && fitsIn(size, display)) return true;
  report.error(
    "picture-size",
    keyPlace,
    `The ${what} is ${width}x${height} dots, and the display has ${display.width}x${display.height}`,
    "If each dot of an image is several pixels, write { file: ..., scale: 4 }.",
  );
  return false;
}

function pictureOfArt(lines: readonly SourceText[], context: Context): Picture | undefined {
  const size = { width: lines[0]?.value.length ?? 0, height: lines.length };
  if (checkSize(size, context)) return readPictureArt(lines, context.what, context.report);
}

function readImage({ matches: [match], place }: FileEntry, report: Report): Image | undefined {
  if (!match) return;
  if (isPng(match.content)) return readPng(match.content, place, report);
  const hint = 'Name a PNG, or write "|" and dot art.';
  report.error("image", place, `${quote(match.file)} is not a PNG`, hint);
}

/** It warns where a pixel for each dot would fit too. */
function guessScale(pixels: Dots, place: Place, { what, display, report }: Context): number {
  const scale = largestScale(pixels);
  if (scale > 1 && fitsIn(pixels, display)) {
    const fact = `The ${what} is taken to have ${scale} pixels across each dot`;
    const hint = `Write { file: ..., scale: ${scale} } if so, or scale: 1.`;
    report.warn("picture-size", place, fact, hint);
  }
  return scale;
}

function pictureOfFile(entry: FileEntry, context: Context): Picture | undefined {
  const image = readImage(entry, context.report);
  if (!image) return;
  const pixels = litPixelsOf(image, entry.options.ink);
  if (!entry.options.ink) {
    reportWarnings(mergedColours(image, pixels.isOn, entry.place), context.report);
  }
  const scale = entry.options.scale ?? guessScale(pixels, entry.place, context);
  const dots = scaledDown(pixels, scale);
  if (checkSize(dots, context)) return cutPicture(dots.width, dots.height, dots.isOn);
}

export function readPictures(
  node: Node | undefined,
  { columns, rows }: Geometry,
  files: ProjectFiles,
  report: Report,
): NamedPicture[] {
  const display = { width: columns * GLYPH_WIDTH, height: rows.length * GLYPH_HEIGHT };
  return entriesOf(node, '"pictures"', report).map(({ key, value }) => {
    checkIdentifier(named(key), "picture", report);
    const context = { what: `picture ${quote(key.value)}`, keyPlace: key.place, display, report };
    const cells = value.kind === "text" && value.style === "literal"
      ? pictureOfArt(artLines(value), context)
      : pictureOfFile(readFileEntry(value, files, report), context);
    return { ...named(key), cells: cells ?? [[BLANK]] };
  });
}
