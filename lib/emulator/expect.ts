import { Report } from "../base/diagnostic.ts";
import { sliceText, Source, type SourceText, splitLines } from "../base/source.ts";
import { bitmapKey } from "../glyph/bitmap.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { CellEncoder } from "../text/cell_encoder.ts";
import { type Cell, Charset } from "../text/charset.ts";
import type { Emulation } from "./emulation.ts";

/** How a screen that is printed for people shows slots 0 to 7, one column each. */
export const SLOT_MARKS = "₀₁₂₃₄₅₆₇";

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
  const report = new Report();
  const charset = new Charset(resolveDisplay(options, { rom: emulation.rom }).rom);
  const source = new Source(options.file ?? "<expected>", expected);
  const lines = splitLines(source.slice(0, source.text.trimEnd().length))
    .map((line) => readLine(sliceText(line, 0, line.value.trimEnd().length), charset, report));
  report.throwIfFailed();

  const differences = [];
  const blank = expectCell(charset.blank, charset);
  for (let row = 0; row < Math.max(lines.length, emulation.rows.length); row++) {
    const codes = emulation.rows[row] ?? [];
    const { display } = row >= 2 && emulation.lower || emulation;
    for (let column = 0; column < Math.max(codes.length, lines[row]?.length ?? 0); column++) {
      const matches = lines[row]?.[column] ?? blank;
      const code = codes[column];
      if (code === undefined || !matches(display ? code : 0x20, emulation.dots[row]![column]!)) {
        differences.push({ row, column });
      }
    }
  }
  return differences;
}

function readLine(line: SourceText, charset: Charset, report: Report): Expectation[] {
  const expectations: Expectation[] = [];
  let start = 0;
  const textUpTo = (end: number): void => {
    for (const cell of new CellEncoder(charset).set(sliceText(line, start, end), report).cells) {
      expectations.push(expectCell(cell, charset));
    }
  };
  for (const { 0: token, index } of line.value.matchAll(/\{\?\}|\{0x[\da-f]{2}\}|[₀-₇]/gi)) {
    textUpTo(index);
    start = index + token.length;
    const wanted = token.length === 1 ? SLOT_MARKS.indexOf(token) : Number(token.slice(1, -1));
    const slotOf = (code: number): number => charset.rom.dots[code] ? code : code & 7;
    expectations.push((code) => token === "{?}" || slotOf(code) === slotOf(wanted));
  }
  textUpTo(line.value.length);
  return expectations;
}

/** By the ROM's dots where it can be, so that a cursor on the cell makes no difference. */
function expectCell(cell: Cell, { rom }: Charset): Expectation {
  return (code, dots) =>
    rom.chars[code] === cell.label || bitmapKey(rom.dots[code] ?? dots) === cell.key;
}
