// The ways to spell one row of a glyph.
import { artValue } from "../../glyph/art.ts";
import { GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import type { Dialect } from "./dialect.ts";

export interface Value {
  /** Its number, or one for each frame of `.*...|*....`. */
  readonly frames: readonly number[];
  readonly spelling: "decimal" | "hex" | "octal" | "binary" | "art";
}

/** The digits of a number are in whichever group of the pattern matches. */
export interface Notation {
  readonly pattern: RegExp;
  readonly base: number;
  readonly spelling: Value["spelling"];
}

export const DOT = "[-.#*X@█_01+]";
const ART_FRAME = new RegExp(`^${DOT}{5}$|^[.*+]{6}$|^[ #*X@█]{5}$`);
const LCDPROC_MACRO = /^b_[_XO]*([_XO]{5})$/;

const MARKED: readonly Notation[] = [
  { pattern: /^(?:0x|\$|&h|h')([\da-f]+)'?$|^(\d[\da-f]*)h$/i, base: 16, spelling: "hex" },
  {
    pattern: /^(?:0b|b'?|%|&b)([01]+)'?$|^([01]{2,})b$|^([01]{5}|[01]{8})$/i,
    base: 2,
    spelling: "binary",
  },
  { pattern: /^0o([0-7]+)$/i, base: 8, spelling: "octal" },
];
const C_NOTATIONS: readonly Notation[] = [
  ...MARKED,
  { pattern: /^(0[0-7]+)$/, base: 8, spelling: "decimal" },
  { pattern: /^(\d+)$/, base: 10, spelling: "decimal" },
];
export const ASSEMBLER_NOTATIONS: readonly Notation[] = [
  ...MARKED,
  { pattern: /^(?:d'|\.)?(\d+)'?$/i, base: 10, spelling: "decimal" },
];

export function numberIn(word: string, notations: readonly Notation[]): Value | undefined {
  for (const { pattern, base, spelling } of notations) {
    const digits = word.match(pattern)?.slice(1).join("");
    if (digits) return { frames: [parseInt(digits, base)], spelling };
  }
}

export function hexValue(digits: string): Value {
  return { frames: [parseInt(digits, 16)], spelling: "hex" };
}

/** Without the separators of `0b0_0100` and `0b0'0100`, and the type of `4u8`. */
function bareNumber(word: string): string {
  if (!/^\d/.test(word)) return word;
  return word.replace(/[_']/g, "").replace(/(?:[ui]8|ul?)$/i, "");
}

export function valueOfWord(word: string, dialect: Dialect): Value | undefined {
  const dots = word.match(LCDPROC_MACRO)?.[1];
  if (dots) return { frames: [artValue(dots.replaceAll("O", "X"))], spelling: "art" };
  if (dialect.bareHex) return hexValue(word);
  return numberIn(bareNumber(word), dialect.octal ? C_NOTATIONS : ASSEMBLER_NOTATIONS);
}

export function valueOfArt(text: string): Value | undefined {
  const frames = text.split("|");
  if (!frames.every((frame) => ART_FRAME.test(frame))) return;
  const rowOf = (frame: string): number => artValue(frame.slice(-GLYPH_WIDTH).replaceAll("+", "#"));
  return { frames: frames.map(rowOf), spelling: "art" };
}
