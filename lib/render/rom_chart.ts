import { groupBy } from "../base/group_by.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";

/** One code of a character ROM. */
export interface RomCharacter {
  /** The byte to send. */
  readonly code: number;
  /** The character that it stands for; null for a blank or a shape with no code point. */
  readonly char: string | null;
  /** Other characters of the same shape, which encode to it too. */
  readonly also: string[];
  /** The eight rows that the 5x8 font shows. */
  readonly rows: number[];
}

/**
 * Lists the codes of a ROM, leaving out those that show CGRAM slots.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(romChart({ rom: "a00" }).find(({ code }) => code === 0x5c)?.char, "¥");
 * ```
 */
export function romChart(options: DisplayOptions = {}): RomCharacter[] {
  const { dots, chars, codeOfChar } = resolveDisplay(options).rom;
  const charsByCode = groupBy(codeOfChar.keys(), (char) => codeOfChar.get(char));
  return dots.flatMap((rows, code) => {
    if (!rows) return [];
    const char = chars[code] ?? null;
    const sameShape = charsByCode.get(code) ?? [];
    const also = sameShape.filter((other) => other !== char);
    return [{ code, char, also, rows: rows.slice(0, 8) }];
  });
}
