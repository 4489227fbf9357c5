import { OptionError } from "../base/diagnostic.ts";
import { hexByte } from "../base/wording.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import type { Rom } from "../hardware/rom.ts";

/** The text of each code. One with no character reads as `{0x80}`. */
export function decodeCells(codes: readonly number[], rom: Rom): string[] {
  return codes.map((code, i) => {
    const char = rom.chars[code];
    if (char !== "ﾟ") return char ?? `{${hexByte(code)}}`;
    // One code of A00 is both the mark of パ and the degree sign.
    const before = i > 0 ? rom.chars[codes[i - 1]!] : undefined;
    return /[ﾊ-ﾎ]/.test(before ?? "") ? char : "°";
  });
}

/**
 * Turns ROM codes into text. Katakana comes back half-width, a character for each cell. A slot, or
 * a code with no character, reads as `{0x01}`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(decode([0x32, 0x31, 0xdf, 0x43]), "21°C");
 * assert.equal(decode([0xb6, 0xde, 0xbd, 0x01]), "ｶﾞｽ{0x01}");
 * ```
 */
export function decode(bytes: Iterable<number>, options: DisplayOptions = {}): string {
  const codes = [...bytes];
  const wrong = codes.findIndex((code) => code !== (code & 0xff));
  if (wrong >= 0) throw new OptionError(`Cannot decode ${codes[wrong]}: a code is 0 to 255`);
  return decodeCells(codes, resolveDisplay(options).rom).join("");
}
