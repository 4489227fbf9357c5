import { Report } from "../base/diagnostic.ts";
import { sliceText, Source, type SourceText, splitLines } from "../base/source.ts";
import { bitmapKey } from "../glyph/bitmap.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { CellEncoder } from "../text/cell_encoder.ts";
import { type Cell, Charset } from "../text/charset.ts";
import type { Emulation } from "./emulation.ts";

/** How a screen that is printed for people shows slots 0 to 7, one column each. */
export const SLOT_MARKS = "₀₁₂₃₄₅₆₇";

/** Any cell, a code or a slot. */
const TOKEN = /\{\?\}|\{0x[\da-f]{2}\}|[₀-₇]/gi;
const SPACE = 0x20;

/** Whether a cell with this code and these dots is as expected. */
type Expectation = (code: number, dots: readonly number[]) => boolean;

/**
 * Lists the cells in which an emulated screen differs from a text with a line for each row. In the
 * text, `{0x01}` or `₁` is a slot, `{?}` is any cell, and missing cells are blank. Rows and columns
 * count from 0. Everything on a display that is off counts as blank.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { emulate } from "@lcdsmith/lcdsmith";
 *
 * const emulation = emulate("C:80 D:35 D:DF D:46");
 * assert.deepEqual(screenDifferences(emulation, "{?}°F"), []);
 * assert.deepEqual(screenDifferences(emulation, "5°C"), [{ row: 0, column: 2 }]);
 * ```
 *
 * @throws {InputError} If the text has a character that nothing could show.
 */
export function screenDifferences(
  emulation: Emulation,
  expected: string,
  options: DisplayOptions & { readonly file?: string } = {},
): { row: number; column: number }[] {
  const charset = new Charset(resolveDisplay(options, { rom: emulation.rom }).rom);
  const lines = readExpected(new Source(options.file ?? "<expected>", expected), charset);
  const blank = expectCell(charset.blank, charset);

  const differences = [];
  const rowCount = Math.max(lines.length, emulation.rows.length);
  for (let row = 0; row < rowCount; row++) {
    const line = lines[row] ?? [];
    const columnCount = Math.max(line.length, emulation.rows[row]?.length ?? 0);
    for (let column = 0; column < columnCount; column++) {
      const code = visibleCode(emulation, row, column);
      const matches = line[column] ?? blank;
      if (code === undefined || !matches(code, emulation.dots[row]![column]!)) {
        differences.push({ row, column });
      }
    }
  }
  return differences;
}

/** Undefined outside the glass, and a space while the cell's controller has the display off. */
function visibleCode(emulation: Emulation, row: number, column: number): number | undefined {
  const code = emulation.rows[row]?.[column];
  if (code === undefined) return undefined;
  const { display } = row >= 2 && emulation.lower ? emulation.lower : emulation;
  return display ? code : SPACE;
}

function readExpected(source: Source, charset: Charset): Expectation[][] {
  const report = new Report();
  const text = source.slice(0, source.text.trimEnd().length);
  const lines = splitLines(text).map((line) => {
    const trimmed = sliceText(line, 0, line.value.trimEnd().length);
    return readLine(trimmed, charset, report);
  });
  report.throwIfFailed();
  return lines;
}

function readLine(line: SourceText, charset: Charset, report: Report): Expectation[] {
  const expectations: Expectation[] = [];
  let start = 0;
  const addTextUpTo = (end: number): void => {
    const { cells } = new CellEncoder(charset).set(sliceText(line, start, end), report);
    for (const cell of cells) expectations.push(expectCell(cell, charset));
  };
  for (const { 0: token, index } of line.value.matchAll(TOKEN)) {
    addTextUpTo(index);
    expectations.push(expectToken(token, charset));
    start = index + token.length;
  }
  addTextUpTo(line.value.length);
  return expectations;
}

function expectToken(token: string, { rom }: Charset): Expectation {
  if (token === "{?}") return () => true;
  const wanted = token.length === 1 ? SLOT_MARKS.indexOf(token) : Number(token.slice(1, -1));
  // Codes 8 to 15 show slots 0 to 7 again.
  const unaliased = (code: number): number => rom.dots[code] ? code : code & 7;
  return (code) => unaliased(code) === unaliased(wanted);
}

/** By the ROM's dots where it can be, so that a cursor on the cell makes no difference. */
function expectCell(cell: Cell, { rom }: Charset): Expectation {
  return (code, dots) =>
    rom.chars[code] === cell.label || bitmapKey(rom.dots[code] ?? dots) === cell.key;
}
