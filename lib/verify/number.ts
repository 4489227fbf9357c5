// The verifier's own way to write a number, and the numbers that it tries.
import { indices, repeated } from "../base/lists.ts";
import { digitsOf } from "../fields/common/number_style.ts";
import type { Drawing } from "../fields/common/shape.ts";
import type { NumberFormat } from "../runtime/number.ts";
import { HASH, type NumberPart, NUMERALS } from "../runtime/parts.ts";
import type { Cell, Charset } from "../text/charset.ts";
import { aligned } from "./aligned.ts";

export function expectedNumber(
  { format, width, pitch, closesUp }: NumberPart,
  list: Drawing["list"],
  value: number | null,
  charset: Charset,
): (Cell | undefined)[] {
  const text = value === null ? undefined : numberText(format, value);
  if (text === undefined || text.length > format.characters) {
    return repeated(charset.code(HASH), width);
  }
  const chars = closesUp ? [...text] : aligned([...text], format.characters, format.align, " ");
  if (pitch === 0) return chars.map((char) => charset.code(char.charCodeAt(0), char));
  const cells = chars.flatMap((char, index): readonly (Cell | undefined)[] => {
    const own = list[NUMERALS.indexOf(char)] ?? repeated(undefined, Math.max(1, pitch - 1));
    const bordersSeparator = char === format.separator || chars[index + 1] === format.separator;
    return pitch > 1 && !bordersSeparator ? [...own, undefined] : own;
  });
  return cells.slice(0, width);
}

/** Both sides of each change in the count of digits, and each digit if the list draws them. */
export function edgeNumbers({ format, pitch }: NumberPart): number[] {
  const { base } = format;
  const powers = indices(digitsOf(format) + 1).map((digits) => base ** digits);
  const positive = powers.flatMap((power) => [power - 1, power]);
  const negative = base === 10 ? positive.map((value) => -value) : [-1];
  const everyDigit = pitch > 0 ? indices(base) : [];
  return [...new Set([...positive, ...negative, ...everyDigit])];
}

/** The shortest, the longest, and one that is too long. */
export function outerNumbers({ format }: NumberPart): number[] {
  const tooLong = format.base ** digitsOf(format);
  return [0, tooLong - 1, tooLong];
}

function numberText(format: NumberFormat, value: number): string {
  const { characters, decimals, base, group = "" } = format;
  if (base !== 10) {
    const digits = BigInt.asUintN(32, BigInt(value)).toString(base).toUpperCase();
    return format.zeros ? digits.padStart(characters, "0") : digits;
  }
  const plus = format.plus ? "+" : "";
  const sign = value < 0 ? "-" : plus;
  let [whole = "", fraction = ""] = (Math.abs(value) / 10 ** decimals).toFixed(decimals).split(".");
  while (format.trim && fraction.endsWith("0")) fraction = fraction.slice(0, -1);
  const end = fraction === "" ? "" : format.separator + fraction;
  // A sign takes the place of a zero, also in the count of groups.
  while (format.zeros && (grouped(`0${sign}${whole}`, group) + end).length <= characters) {
    whole = `0${whole}`;
  }
  return sign + grouped(whole, group) + end;
}

function grouped(digits: string, mark: string): string {
  if (digits.length <= 3) return digits;
  return grouped(digits.slice(0, -3), mark) + mark + digits.slice(-3);
}
