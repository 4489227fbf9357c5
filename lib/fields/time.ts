import type { Named } from "../base/source.ts";
import { oneOf, wholeNumber } from "../yaml/settings.ts";
import { oneRow } from "./common/block.ts";
import { hasEmptyText, orEmpty } from "./common/empty.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, CURSOR } from "./common/keys.ts";
import { numberFormat, numberShape } from "./common/number_style.ts";
import { padded, type Padding } from "./common/padding.ts";
import {
  type Drawing,
  fixedCells,
  type Picker,
  picker,
  PIN_RANK,
  type Shape,
} from "./common/shape.ts";
import {
  mostSeconds,
  startsWithZero,
  TIME_FORMAT,
  type TimeFormat,
  type TimeUnit,
  timeUnits,
  timeVariable,
  unitSeconds,
  whileInRange,
} from "./common/time_format.ts";
import {
  EDIT_KEYS,
  type EditSettings,
  EMPTY,
  type EmptySettings,
  VALUE_KEYS,
  valueConflict,
  type ValueSettings,
} from "./common/value.ts";

interface TimeSettings extends ValueSettings, EditSettings, EmptySettings, Padding {
  readonly format: TimeFormat;
  readonly width?: number;
  readonly cursor?: boolean;
}

/** A colon and two digits. */
export const LATER_UNIT_CELLS = 3;
const MOST_FIRST_DIGITS = 8;

/** A duration or a time of day, set in seconds. */
export const TIME: FieldKind<TimeSettings> = {
  keys: {
    format: TIME_FORMAT,
    width: wholeNumber(1, 40, "Its cells across. By default, the first unit has two."),
    pad: oneOf(["space", "zero", "none"], "What stands before the first unit's digits."),
    align: alignKey("The default is right."),
    cursor: CURSOR,
    empty: EMPTY,
    ...VALUE_KEYS,
    ...EDIT_KEYS,
  },
  required: ["format"],
  hasWords: hasEmptyText,
  variable: (field) => timeVariable(field, field.format, firstDigitsOf(field)),

  conflict(field) {
    const least = laterCells(field.format) + (startsWithZero(field.format) ? 2 : 1);
    if (field.width && field.width < least) return `${field.format} needs a width of ${least}`;
    return valueConflict(field);
  },

  lower(field, scope) {
    const { name, format, align = "right" } = field;
    const width = timeWidth(field);
    const most = mostSeconds(format, firstDigitsOf(field));
    const time = padded(timeShapes(field, scope), width, { ...field, align }, scope.charset.blank);
    const shape = whileInRange(field, time, most, scope);
    return oneRow(name, orEmpty({ ...field, align }, [shape], width, scope));
  },
};

export function timeWidth({ width, format }: TimeSettings): number {
  return width ?? laterCells(format) + 2;
}

function laterCells(format: TimeFormat): number {
  return LATER_UNIT_CELLS * (unitSeconds(format).length - 1);
}

function firstDigitsOf({ format, width }: TimeSettings): number {
  return width ? Math.min(MOST_FIRST_DIGITS, width - laterCells(format)) : 2;
}

function timeShapes(field: Named & TimeSettings, scope: FieldScope): Shape[] {
  const { name, format, align = "right", pad = startsWithZero(format) ? "zero" : "space" } = field;
  const closesUp = pad === "none" || pad === "space" && align !== "right";
  const style = { zeros: pad === "zero", align: closesUp ? "left" : "right" } as const;
  const [first, ...later] = timeUnits(format, scope.readingOf(field), firstDigitsOf(field), style);
  const colon = fixedCells(scope.charset.char(":")!);
  const firstShape = numberShape(name, first!.reading, first!.format, scope, closesUp);
  return [
    pad === "none" && startsWithZero(format)
      ? withTwoDigits(firstShape, first!, scope)
      : firstShape,
    ...later.flatMap((unit) => [colon, numberShape(name, unit.reading, unit.format, scope)]),
  ];
}

/** Below ten, a unit of two letters keeps its zero. */
function withTwoDigits(shape: Drawing, { reading }: TimeUnit, scope: FieldScope): Picker {
  const twoDigits = numberShape(shape.name, reading, numberFormat(2, { zeros: true }), scope);
  const part = { kind: "range", reading, thresholds: [10] } as const;
  return picker(shape.name, part, [[twoDigits], [shape]], [], PIN_RANK.choice);
}
