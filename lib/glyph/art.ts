import { Report } from "../base/diagnostic.ts";
import { type Place, Source, type SourceText, splitLines, trimText } from "../base/source.ts";
import { describeChar, plural, quote } from "../base/wording.ts";
import { type Bitmap, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "./bitmap.ts";

const ON = "#*X@1█x×✕•●■▪◼◆▓⬛＃＊";
const OFF = ".-_0·・○□▫◻◇░⬜．＿";
/** On beside `.`, but off beside `X`. */
const ON_OR_OFF = "oO+";
const DOTS_HINT = "Draw with # * X @ 1 █ for on and . - _ 0 for off.";
const SPACES_HINT = 'A space is not a dot: draw "." where one is off.';

/** As C, Arduino and assemblers write a number. One with a leading 0 could be in any base. */
const NUMBER_FORMS: readonly (readonly [pattern: RegExp, base: number])[] = [
  [/^(?:0x|\$)([\da-f]+)u?$/i, 16],
  [/^(\d[\da-f]*)h$/i, 16],
  [/^0?b([01][01_']*)u?$/i, 2],
  [/^(0|[1-9]\d*)u?$/i, 10],
];

function isDot(char: string): boolean {
  return ON.includes(char) || OFF.includes(char);
}

/** A code such as `0x10` is not art, though it is made of dots. */
export function isArt(text: string): boolean {
  return text !== "" && [...text].every(isDot) && !/^0x[01]{1,2}$/.test(text);
}

/** Whether a line that should be something else is a row of a drawing. */
export function looksLikeArt(line: string): boolean {
  const dots = [...line.replaceAll("…", "...").replaceAll(" ", "")];
  const isListItem = line.startsWith("- ");
  return !isListItem && dots.length >= GLYPH_WIDTH &&
    dots.every((dot) => isDot(dot) || ON_OR_OFF.includes(dot));
}

export function isDotOn(dot: string): boolean {
  return ON.includes(dot);
}

/** The value of five dots of art. */
export function artValue(dots: string): number {
  return [...dots].reduce((row, dot) => row << 1 | Number(isDotOn(dot)), 0);
}

/** Replaces characters, and keeps the place of each. */
function replaceChars(line: SourceText, replacements: Record<string, string>): SourceText {
  const chars = line.value.split("");
  if (!chars.some((char) => char in replacements)) return line;
  const pieces = chars.map((char) => replacements[char] ?? char);
  const origins = pieces.flatMap((piece, index) => Array<number>(piece.length).fill(index));
  return { value: pieces.join(""), placeAt: (i) => line.placeAt(origins[i] ?? chars.length) };
}

/** The rows of one drawing, with one character for each dot, and only those that `isArt` knows. */
export function withUsualDots(rows: readonly SourceText[]): SourceText[] {
  // A word processor joins three points, and an emoji may carry a variation selector.
  const replacements: Record<string, string> = { "…": "...", "\uFE0E": "", "\uFE0F": "" };
  const lines = rows.map((row) => replaceChars(row, replacements));
  const signs = [...new Set(lines.map(({ value }) => value).join(""))].filter((c) => c !== " ");
  const unsure = signs.find((sign) => ON_OR_OFF.includes(sign));
  const other = signs.find(isDot);
  if (unsure && other && signs.length === 2) replacements[unsure] = isDotOn(other) ? "." : "#";
  // With one sign alone, the spaces would be the dots that are off.
  const isSpacedOut = signs.length > 1 && lines.every(({ value }) => /^\S(?: \S)+$/.test(value));
  if (isSpacedOut) replacements[" "] = "";
  return lines.map((line) => replaceChars(line, replacements));
}

/** The lines of a block of art, without the space around them. */
export function artLines(art: SourceText): SourceText[] {
  return withUsualDots(splitLines(art).map(trimText).filter((line) => line.value !== ""));
}

/** Checks that a line is `width` dots. `what` names the drawing in errors. */
export function checkArtLine(
  line: SourceText,
  width: number,
  what: string,
  report: Report,
): boolean {
  const chars = [...line.value];
  const stray = chars.findIndex((char) => !isDot(char));
  if (stray >= 0) {
    const message = `Cannot read ${what}: ${describeChar(chars[stray]!)} is not a dot`;
    report.error("glyph-dot", line.placeAt(stray), message, DOTS_HINT);
    return false;
  }
  if (chars.length === width) return true;
  const found = plural(chars.length, "dot");
  const message = `Cannot read ${what}: this row is ${found} wide, expected ${width}`;
  const hint = chars.length < width && chars.every(isDotOn) ? SPACES_HINT : undefined;
  report.error("glyph-width", line.placeAt(Math.min(chars.length, width)), message, hint);
  return false;
}

export function readArtRow(line: SourceText, what: string, report: Report): number {
  return checkArtLine(line, GLYPH_WIDTH, what, report) ? artValue(line.value) : 0;
}

function rowNumber(text: string): number | undefined {
  for (const [pattern, base] of NUMBER_FORMS) {
    const digits = text.match(pattern)?.[1];
    if (digits) return parseInt(digits.replace(/[_']/g, ""), base);
  }
}

export function isRowNumber(text: string): boolean {
  return rowNumber(text) !== undefined;
}

/** `10` and `0x001` are numbers, but `10001` is dots. */
function isMeantAsArt(text: string): boolean {
  if (!isArt(text) || /^0x[01]+$/.test(text)) return false;
  return text.length === GLYPH_WIDTH || !/^(?:\d+$|0X|-\d)/.test(text);
}

/** One row of a list: a number as C or Arduino spells it, or five dots. */
export function readRowValue(item: SourceText, what: string, report: Report): number {
  const { value } = item;
  if (isMeantAsArt(value)) return readArtRow(item, what, report);
  const row = rowNumber(value);
  if (row !== undefined && row <= FULL_ROW) return row;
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
