import * as v from "valibot";
import { indices } from "../base/lists.ts";
import type { Named } from "../base/source.ts";
import type { NumberFormat } from "../runtime/number.ts";
import { described, oneOf, wholeNumber } from "../yaml/settings.ts";
import { BigRow, PITCH } from "./common/big_row.ts";
import { emptyPicker } from "./common/empty.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { CURSOR } from "./common/keys.ts";
import {
  NUMBER_STYLE_KEYS,
  numberFormat,
  type NumberStyle,
  shownValues,
  styleConflict,
} from "./common/number_style.ts";
import { padded } from "./common/padding.ts";
import { fixedCells, type Shape } from "./common/shape.ts";
import {
  mostSeconds,
  startsWithZero,
  TIME_FORMAT,
  type TimeFormat,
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
  numberVariable,
  VALUE_KEYS,
  valueConflict,
  type ValueSettings,
} from "./common/value.ts";

interface BigSettings extends NumberStyle, ValueSettings, EditSettings, EmptySettings {
  readonly digits?: number;
  readonly format?: TimeFormat;
  readonly height?: number;
  readonly pad?: "space" | "zero";
  readonly cursor?: boolean;
}

const USUAL_HEIGHT = 2;
const HEIGHT_HINT = "Write 2 or 4.";
/** Digits, dashes and blanks, with a separator in any gap between them. */
const BIG_TEXT = /^(?:[-\d ](?:[.,:]?[-\d ])*)?$/;

/** A number or a time, in digits of several cells. */
export const BIG: FieldKind<BigSettings> = {
  keys: {
    digits: wholeNumber(1, 10, "How many digits it has room for. A minus takes one."),
    format: TIME_FORMAT,
    height: described(
      v.pipe(v.number(HEIGHT_HINT), v.values([2, 4], HEIGHT_HINT)),
      "Its rows. The default is 2.",
    ),
    ...NUMBER_STYLE_KEYS,
    pad: oneOf(["space", "zero"], "What fills the cells before the digits."),
    cursor: CURSOR,
    empty: EMPTY,
    ...VALUE_KEYS,
    ...EDIT_KEYS,
  },
  required: ["digits", "format"],
  conflict: (field) => sizeConflict(field) ?? styleConflict(field) ?? valueConflict(field),

  variable(field) {
    if (field.format) return timeVariable(field, field.format, firstDigitsOf(field, field.format));
    const format = formatOf(field);
    return numberVariable(field, { decimals: format.decimals, ...shownValues(format) });
  },

  lower(field, scope) {
    const { name, format, empty, height = USUAL_HEIGHT } = field;
    const width = digitsIn(field) * PITCH - 1;
    const rows = indices(height).map((row) => {
      const font = new BigRow(name, height, row, scope.charset);
      const shape = format
        ? bigTime(field, format, font, scope)
        : font.number(scope.readingOf(field), formatOf(field));
      if (!empty) return [shape];
      const text = padded([font.text(empty.value)], width, { align: "right" }, scope.charset.blank);
      return [emptyPicker(field, [shape], text, scope)];
    });
    return { name, width, rows };
  },
};

function laterDigits(format: TimeFormat): number {
  return 2 * (unitSeconds(format).length - 1);
}

function digitsIn({ digits, format }: BigSettings): number {
  return digits ?? laterDigits(format!) + 2;
}

function firstDigitsOf(field: BigSettings, format: TimeFormat): number {
  return digitsIn(field) - laterDigits(format);
}

function sizeConflict(field: BigSettings): string | undefined {
  const { format, decimals = 0, empty } = field;
  const digits = digitsIn(field);
  if (format && decimals > 0) return '"format" does not go with "decimals"';
  const least = format ? laterDigits(format) + 1 : decimals + 1;
  if (digits < least) return `even zero needs ${least} digits`;
  if (!empty) return;
  if (!BIG_TEXT.test(empty.value)) return 'in big digits, "empty" is a text such as "--:--"';
  if (empty.value.replace(/[.,:]/g, "").length > digits) return `"empty" has over ${digits} digits`;
}

/** The separator stands in a gap, and takes no digit's place. */
function formatOf(field: BigSettings): NumberFormat {
  const { decimals, separator, pad } = field;
  const characters = decimals ? digitsIn(field) + 1 : digitsIn(field);
  return numberFormat(characters, { decimals, separator, zeros: pad === "zero" });
}

function bigTime(
  field: Named & BigSettings,
  format: TimeFormat,
  font: BigRow,
  scope: FieldScope,
): Shape {
  const zeros = field.pad ? field.pad === "zero" : startsWithZero(format);
  const firstDigits = firstDigitsOf(field, format);
  const units = timeUnits(format, scope.readingOf(field), firstDigits, { zeros });
  const numbers = units.map((unit) => font.number(unit.reading, unit.format));
  const colon = fixedCells(font.cellsOf(":"));
  const shapes = numbers.flatMap((number, index) => index > 0 ? [colon, number] : [number]);
  return whileInRange(field, shapes, mostSeconds(format, firstDigits), scope);
}
