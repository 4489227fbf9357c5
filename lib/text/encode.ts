import { Report } from "../diagnostic.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import { Source } from "../source.ts";
import { slotCells, Typesetter } from "./typesetter.ts";

/** Text as a display takes it. */
export interface Encoded {
  /** A code for each cell. 0 to 7 are the slots of `glyphs`. */
  readonly bytes: number[];
  /** What to load into CGRAM first. */
  readonly glyphs: { slot: number; char: string; rows: number[] }[];
  /** Characters that are shown as others. */
  readonly substitutions: { from: string; to: string }[];
}

/**
 * Turns one row of text into ROM codes, and glyphs for what the ROM lacks. Braces are plain text.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(encode("21°C").bytes, [0x32, 0x31, 0xdf, 0x43]);
 * assert.deepEqual(encode("ガス").bytes, [0xb6, 0xde, 0xbd]);
 * assert.equal(encode("C:\\").glyphs[0]?.char, "\\");
 * ```
 *
 * @throws {InputError} If a character cannot be shown, or more than eight need a slot.
 */
export function encode(text: string, options: DisplayOptions = {}): Encoded {
  const report = new Report();
  const source = new Source("<text>", text);
  const cells = new Typesetter(resolveDisplay(options).rom).text(source.slice(), report);
  const glyphs = slotCells(cells);
  if (glyphs.length > SLOT_COUNT) {
    const names = glyphs.map((cell) => cell.label).join(" ");
    const message = `The text needs ${glyphs.length} glyphs, but a display has 8 slots: ${names}`;
    report.error("too-many-glyphs", source.at(0), message);
  }
  report.throwIfFailed();
  return {
    bytes: cells.map((cell) => cell.code ?? glyphs.findIndex(({ key }) => key === cell.key)),
    glyphs: glyphs.map(({ label, rows }, slot) => ({ slot, char: label, rows: [...rows] })),
    substitutions: [],
  };
}
