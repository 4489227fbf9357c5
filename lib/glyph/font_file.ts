import type { Report } from "../base/diagnostic.ts";
import { type Source, type SourceText, splitLines, trimText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { isArt, readArtRow } from "./art.ts";
import { type Bitmap, GLYPH_HEIGHT } from "./bitmap.ts";
import { readPictureArt } from "./picture.ts";

/** A drawing and the words above it: a code, characters or a name. */
export interface FontEntry {
  readonly labels: readonly string[];
  /** Of a drawing that is several cells, those of each cell in turn. */
  readonly rows: Bitmap;
}

export interface FontBlock {
  readonly label: SourceText;
  readonly art: SourceText[];
}

/** The 5x10 font shows ten rows of a ROM character. */
const MOST_ROWS = 10;

/** The label line and the art lines of each drawing in a file in the format of `fonts/`. */
export function fontBlocks(source: Source): FontBlock[] {
  const blocks: FontBlock[] = [];
  for (const line of splitLines(source.slice()).map(trimText)) {
    if (line.value === "" || line.value.startsWith("//")) continue;
    const last = blocks.at(-1);
    if (last && line.value.length > 1 && isArt(line.value)) last.art.push(line);
    else blocks.push({ label: line, art: [] });
  }
  return blocks;
}

/** The words of a label line, with `U+017C` read as the character. */
export function labelsOf(line: string): string[] {
  return line.split(/[ \t]+/).map((word) =>
    /^U\+(10|[\dA-F])?[\dA-F]{4}$/i.test(word)
      ? String.fromCodePoint(parseInt(word.slice(2), 16))
      : word
  );
}

export function readDrawing({ label, art }: FontBlock, report: Report): Bitmap {
  const what = `the drawing of ${quote(label.value)}`;
  const rows = art.map((line) => readArtRow(line, what, report));
  if (rows.length < GLYPH_HEIGHT - 1 || rows.length > MOST_ROWS) {
    const message = `Cannot read ${what}: it has ${rows.length} rows, expected 7 to ${MOST_ROWS}`;
    report.error("glyph-height", label.placeAt(0), message);
  }
  while (rows.length < GLYPH_HEIGHT) rows.push(0);
  return rows;
}

export function readFontFile(source: Source, report: Report): FontEntry[] {
  return fontBlocks(source).map((block) => {
    const { label, art } = block;
    const isPicture = art.length > MOST_ROWS && art.length % GLYPH_HEIGHT === 0;
    const rows = isPicture
      ? readPictureArt(art, quote(label.value), report).flat(2)
      : readDrawing(block, report);
    return { labels: labelsOf(label.value), rows };
  });
}
