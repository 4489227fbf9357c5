// A time is numbers and colons. Plain and big digits share the steps from one to the other.
import type { Named } from "../../base/source.ts";
import type { NumberFormat } from "../../runtime/number.ts";
import type { Reading } from "../../runtime/reading.ts";
import type { NumberVariable } from "../../runtime/variables.ts";
import { oneOf } from "../../yaml/settings.ts";
import type { FieldScope } from "./field_kind.ts";
import { numberFormat } from "./number_style.ts";
import { hashes } from "./option_block.ts";
import { extentOf, type Picker, picker, PIN_RANK, type Shape } from "./shape.ts";
import { LARGEST_VALUE, numberVariable, type ValueSettings, withSteps } from "./value.ts";

const SECONDS_IN: Readonly<Record<string, number>> = { h: 3600, m: 60, s: 1 };
const FORMATS = ["m:ss", "mm:ss", "h:mm", "hh:mm", "h:mm:ss", "hh:mm:ss"] as const;

export type TimeFormat = typeof FORMATS[number];

export const TIME_FORMAT = oneOf(FORMATS, "Its units. The value is set in seconds.");

/** One of the numbers of a time. */
export interface TimeUnit {
  readonly reading: Reading;
  readonly format: NumberFormat;
}

/** The seconds in each unit, the largest first. */
export function unitSeconds(format: TimeFormat): number[] {
  return format.split(":").map((unit) => SECONDS_IN[unit[0]!]!);
}

/** Two letters ask for a zero before a single digit. */
export function startsWithZero(format: TimeFormat): boolean {
  return format[0] === format[1];
}

/** The first unit has `firstDigits` and does not wrap. The others have two, and count to 59. */
export function timeUnits(
  format: TimeFormat,
  seconds: Reading,
  firstDigits: number,
  firstStyle: Partial<NumberFormat>,
): TimeUnit[] {
  return unitSeconds(format).map((by, index) => {
    const count = by > 1 ? withSteps(seconds, { kind: "divide", by }) : seconds;
    if (index === 0) return { reading: count, format: numberFormat(firstDigits, firstStyle) };
    const reading = withSteps(count, { kind: "modulo", by: 60 });
    return { reading, format: numberFormat(2, { zeros: true }) };
  });
}

export function mostSeconds(format: TimeFormat, firstDigits: number): number {
  return Math.min(LARGEST_VALUE, 10 ** firstDigits * unitSeconds(format)[0]! - 1);
}

export function timeVariable(
  field: Named & ValueSettings,
  format: TimeFormat,
  firstDigits: number,
): NumberVariable | undefined {
  const notation = { kind: "time", units: unitSeconds(format) } as const;
  const most = mostSeconds(format, firstDigits);
  return numberVariable(field, { decimals: 0, least: 0, most, notation });
}

/** Shows "#" in place of `shapes` for a time below zero or above `most`. */
export function whileInRange(
  field: Named,
  shapes: readonly Shape[],
  most: number,
  scope: FieldScope,
): Picker {
  const wrong = hashes(extentOf(shapes).most, scope);
  const thresholds = most < LARGEST_VALUE ? [0, most + 1] : [0];
  const options = [wrong, shapes, wrong].slice(0, thresholds.length + 1);
  const part = { kind: "range", reading: scope.readingOf(field), thresholds } as const;
  return picker(field.name, part, options, [undefined, String(most)], PIN_RANK.choice);
}
