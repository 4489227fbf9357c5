// The verifier's own way to work out a number and write it.
import { repeated } from "../base/lists.ts";
import type { Drawing } from "../fields/common/shape.ts";
import type { NumberFormat } from "../runtime/number.ts";
import { HASH, type NumberPart, NUMERALS } from "../runtime/parts.ts";
import type { Reading } from "../runtime/reading.ts";
import type { Cell, Charset } from "../text/charset.ts";
import { aligned } from "./aligned.ts";

/** Covers the rounding of a division, so that a whole step is not missed. */
const EPSILON = 1e-9;

export function expectedReading(reading: Reading, values: readonly (number | string)[]): number {
  let value = Number(values[reading.variable]);
  for (const { max, steps } of reading.steps) {
    const share = Math.min(Math.max(value / max, 0), 1);
    value = Math.floor(share * steps + EPSILON);
  }
  return value;
}

export function expectedNumber(
  { format, width, pitch }: NumberPart,
  list: Drawing["list"],
  value: number,
  charset: Charset,
): (Cell | undefined)[] {
  const chars = numberChars(format, value);
  if (!chars) return repeated(charset.code(HASH), width);
  if (pitch === 0) return chars.map((char) => charset.code(char.charCodeAt(0)));
  return chars.flatMap((char, index): readonly (Cell | undefined)[] => {
    const cells = list[NUMERALS.indexOf(char)] ?? repeated(undefined, Math.max(1, pitch - 1));
    const bordersSeparator = char === format.separator || chars[index + 1] === format.separator;
    const hasGap = pitch > 1 && !bordersSeparator;
    return hasGap ? [...cells, undefined] : cells;
  });
}

function numberChars(format: NumberFormat, value: number): string[] | undefined {
  const { characters, decimals } = format;
  const plus = format.plus ? "+" : "";
  const sign = value < 0 ? "-" : plus;
  let text = (Math.abs(value) / 10 ** decimals).toFixed(decimals).replace(".", format.separator);
  while (format.zeros && (sign + text).length < characters) text = `0${text}`;
  const chars = [...sign, ...text];
  if (chars.length > characters) return;
  return aligned(chars, characters, format.align, " ");
}
