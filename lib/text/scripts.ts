import { FIRST_ROM_CODE } from "../hardware/rom.ts";
import type { Cell, Charset } from "./charset.ts";
import { replacementOf } from "./fallback_steps.ts";

const VIETNAMESE = /^[ƠơƯư\u1EA0-\u1EF9]$/u;
/** Full-width forms, and the signs of Japanese. */
const EAST_ASIAN = /^[\u3000-\uFFFF]/;

const IS_OF_SCRIPT = {
  latin: (char: string): boolean => /^\p{Script=Latin}$/u.test(char) && !VIETNAMESE.test(char),
  vietnamese: (char: string): boolean => VIETNAMESE.test(char) || /^[À-ýĂăĐđĨĩŨũ]$/.test(char),
  greek: (char: string): boolean => /^\p{Script=Greek}$/u.test(char),
  cyrillic: (char: string): boolean => /^\p{Script=Cyrillic}$/u.test(char),
  symbols: (char: string): boolean => /^[\p{P}\p{S}\p{No}\p{Zs}µ]$/u.test(char),
};

export type Script = keyof typeof IS_OF_SCRIPT;
export const SCRIPTS = Object.keys(IS_OF_SCRIPT) as Script[];

/** The characters beyond ASCII that belong to these scripts, and that take one cell. */
export function charactersOf(scripts: readonly Script[], charset: Charset): string[] {
  return charset.characters()
    .filter((char) => char > "\x7F" && !EAST_ASIAN.test(char))
    .filter((char) => scripts.some((script) => IS_OF_SCRIPT[script](char)))
    .filter((char) => charset.char(char)!.length === 1)
    .sort();
}

/** The ROM's nearest to a letter: without its accent, or else the start of its Latin spelling. */
export function plainCell(char: string, charset: Charset): Cell | undefined {
  const [first] = replacementOf(char, ["transliterate", "similar"], charset)?.text ?? "";
  const cell = first === undefined ? undefined : charset.char(first)?.[0];
  return cell && cell.code! >= FIRST_ROM_CODE ? cell : undefined;
}
