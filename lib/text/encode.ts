import { type Diagnostic, Report } from "../base/diagnostic.ts";
import { limitText } from "../base/enforce_limits.ts";
import { Source, type SourceText } from "../base/source.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import type { Substitution } from "./cell_encoder.ts";
import { type Cell, Charset } from "./charset.ts";
import { countGlyphs, describeOverflow, Fallback } from "./fallback.ts";
import { stepsNamed } from "./fallback_steps.ts";
import type { Attempt } from "./fallback_trial.ts";
import { fillSlots, type SlotGlyph, slotsForStrings } from "./slot_glyphs.ts";

/** Options of `encode`. */
export interface EncodeOptions extends DisplayOptions {
  /** Any of `similar`, `uppercase` and `transliterate`; none by default. */
  readonly fallback?: readonly string[];
  /** The text's language, which matters for Turkish capitals. */
  readonly language?: string;
  /** The bytes are for `cLiteral`. On the Cyrillic ROM, that rules out slot 0. */
  readonly cLiteral?: boolean;
}

/** Text as a display takes it. */
export interface Encoded {
  /** A code for each cell. 0 to 7 are the slots of `glyphs`. */
  readonly bytes: number[];
  /** What to load into CGRAM first. */
  readonly glyphs: SlotGlyph[];
  /** Characters that are shown as others. */
  readonly substitutions: { from: string; to: string }[];
  /** Anything else that is worth a look, such as right-to-left text. Absent if there is nothing. */
  readonly warnings?: Diagnostic[];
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
export function encode(text: string, options: EncodeOptions = {}): Encoded {
  const report = new Report();
  const source = new Source("<text>", text);
  const { language } = options;
  const row = { value: source.text, placeAt: (offset: number) => ({ source, offset, language }) };
  limitText(row, source.at(0), report);
  const { rom } = resolveDisplay(options);
  const slots = options.cLiteral ? slotsForStrings(rom) : rom.slots;
  const fallback = new Fallback(new Charset(rom), stepsNamed(options.fallback ?? []), report);
  const { value, substitutions } = fallback.fit(rowAttempt(row, slots));
  report.throwIfFailed();
  const firstSlot = rom.mirrored ? 0 : 1;
  const { glyphs, codeOf } = fillSlots(value.glyphs, firstSlot, rom);
  const encoded = {
    bytes: value.cells.map(codeOf),
    glyphs,
    substitutions: distinct(substitutions),
  };
  const warnings = report.diagnostics.filter(({ code }) => code !== "fallback");
  return warnings.length > 0 ? { ...encoded, warnings } : encoded;
}

function rowAttempt(row: SourceText, slots: number): Attempt<{ cells: Cell[]; glyphs: Cell[] }> {
  return (encoder, report) => {
    const { cells } = encoder.set(row, report);
    const { glyphs, overflows } = countGlyphs(cells, slots);
    if (overflows.length > 0) {
      const need = describeOverflow(glyphs.map(({ label }) => label), slots);
      report.error("too-many-glyphs", row.placeAt(0), `The text ${need}`);
    }
    return { value: { cells, glyphs }, overflows };
  };
}

function distinct(substitutions: readonly Substitution[]): Encoded["substitutions"] {
  const byText = new Map(substitutions.map(({ from, to }) => [`${from}\n${to}`, { from, to }]));
  return [...byText.values()];
}
