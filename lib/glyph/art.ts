import { Report } from "../base/diagnostic.ts";
import { type Place, Source, type SourceText, splitLines, trimText } from "../base/source.ts";
import { describeChar, plural, quote } from "../base/wording.ts";
import { type Bitmap, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "./bitmap.ts";

const ON = "#*X@1█";
const OFF = ".-_0";
const DOTS_HINT = `Draw with ${[...ON].join(" ")} for on and ${[...OFF].join(" ")} for off.`;

export function isArt(text: string): boolean {
  return text !== "" && [...text].every((dot) => ON.includes(dot) || OFF.includes(dot));
}

export function isDotOn(dot: string): boolean {
  return ON.includes(dot);
}

/** The value of five dots of art. */
export function artValue(dots: string): number {
  return [...dots].reduce((row, dot) => row << 1 | Number(isDotOn(dot)), 0);
}

/** The lines of a block of art, without the space around them. */
export function artLines(art: SourceText): SourceText[] {
  return splitLines(art).map(trimText).filter((line) => line.value !== "");
}

/** Checks that a line is `width` dots. `what` names the drawing in errors. */
export function checkArtLine(
  line: SourceText,
  width: number,
  what: string,
  report: Report,
): boolean {
  let index = 0;
  for (const dot of line.value) {
    if (!isArt(dot)) {
      const message = `Cannot read ${what}: ${describeChar(dot)} is not a dot`;
      return report.error("glyph-dot", line.placeAt(index), message, DOTS_HINT) ?? false;
    }
    index++;
  }
  if (index === width) return true;
  const message = `Cannot read ${what}: this row is ${
    plural(index, "dot")
  } wide, expected ${width}`;
  return report.error("glyph-width", line.placeAt(Math.min(index, width)), message) ?? false;
}

export function readArtRow(line: SourceText, what: string, report: Report): number {
  return checkArtLine(line, GLYPH_WIDTH, what, report) ? artValue(line.value) : 0;
}

/** One row of a list: a number as C or Arduino spells it, or five dots. */
export function readRowValue(item: SourceText, what: string, report: Report): number {
  const { value } = item;
  if (
    isArt(value) && (value.length === GLYPH_WIDTH || /\D/.test(value) && !/^0X|^-\d/.test(value))
  ) {
    return readArtRow(item, what, report);
  }
  const spelled = value.replace(/^B(?=[01]+$)/, "0b");
  const row = /^(0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i.test(spelled) ? Number(spelled) : NaN;
  if (row <= FULL_ROW) return row;
  report.error(
    "glyph-value",
    item.placeAt(0),
    `Cannot read ${what}: ${quote(value)} is not a row of five dots`,
    'A row is 0 to 31, written like 14, 0x0E, 0b01110, B01110 or ".###.".',
  );
  return 0;
}

/** Pads seven rows to eight: the eighth, which the cursor shares, is often left out. */
export function completeGlyph(rows: number[], place: Place, what: string, report: Report): Bitmap {
  if (rows.length !== GLYPH_HEIGHT && rows.length !== GLYPH_HEIGHT - 1) {
    const message = `Cannot read ${what}: it has ${plural(rows.length, "row")}, expected 7 or 8`;
    report.error("glyph-height", place, message);
  }
  return Array.from({ length: GLYPH_HEIGHT }, (_, y) => rows[y] ?? 0);
}

/**
 * Turns 7 or 8 rows of dot art into the eight CGRAM bytes.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const heart = ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....";
 * assert.deepEqual(parseGlyph(heart), [0, 10, 31, 31, 14, 4, 0, 0]);
 * ```
 *
 * @throws {InputError} If the art is not five dots wide and 7 or 8 high.
 */
export function parseGlyph(art: string): number[] {
  const report = new Report();
  const source = new Source("<art>", art);
  const rows = artLines(source.slice()).map((line) => readArtRow(line, "the glyph", report));
  const glyph = completeGlyph(rows, source.at(0), "the glyph", report);
  report.throwIfFailed();
  return [...glyph];
}
