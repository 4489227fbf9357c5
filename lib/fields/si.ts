import { indices } from "../base/lists.ts";
import type { Named } from "../base/source.ts";
import type { Align } from "../runtime/variables.ts";
import { prefixOf } from "../text/si_prefixes.ts";
import { flag, oneOf, wholeNumber } from "../yaml/settings.ts";
import { oneRow } from "./common/block.ts";
import { hasEmptyText, orEmpty } from "./common/empty.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey } from "./common/keys.ts";
import { numberFormat, numberShape } from "./common/number_style.ts";
import { hashes } from "./common/option_block.ts";
import { PAD, type Pad, padded } from "./common/padding.ts";
import { fixedCells, picker, PIN_RANK, type Shape } from "./common/shape.ts";
import {
  EDIT_KEYS,
  type EditSettings,
  EMPTY,
  type EmptySettings,
  LARGEST_VALUE,
  numberVariable,
  VALUE_KEYS,
  valueConflict,
  type ValueSettings,
  withSteps,
} from "./common/value.ts";

interface SiSettings extends ValueSettings, EditSettings, EmptySettings {
  readonly digits: number;
  readonly decimals?: number;
  readonly separator?: "." | ",";
  readonly space?: boolean;
  readonly width?: number;
  readonly align?: Align;
  readonly pad?: Pad;
}

/** A value of 32 bits has up to ten digits. */
const DECADES = 10;

/** A reading with so many significant digits and an SI prefix, such as 4.687k. It is rounded. */
export const SI: FieldKind<SiSettings> = {
  keys: {
    digits: wholeNumber(1, 8, "Its significant digits."),
    decimals: wholeNumber(
      0,
      15,
      "The unit of the value: 3 for milli, 12 for pico. The default is 0.",
    ),
    separator: oneOf([".", ","], "What stands before the decimals. The default is a point."),
    space: flag("Leaves a cell between the digits and the prefix."),
    width: wholeNumber(1, 40, "Its cells across. The default has none for a minus."),
    align: alignKey("The default is right."),
    pad: PAD,
    empty: EMPTY,
    ...VALUE_KEYS,
    ...EDIT_KEYS,
  },
  required: ["digits"],
  hasWords: hasEmptyText,

  conflict(field) {
    const least = unsignedWidth(field);
    if (field.width && field.width < least) return `it needs a width of ${least}`;
    return valueConflict(field);
  },

  variable(field) {
    const { decimals = 0 } = field;
    const least = hasMinus(field) ? -LARGEST_VALUE : 0;
    return numberVariable(field, {
      decimals,
      least,
      most: LARGEST_VALUE,
      notation: { kind: "si" },
    });
  },

  /** A range with a text for each power of ten, on both sides of zero. */
  lower(field, scope) {
    const { name, digits, align = "right", width = unsignedWidth(field) } = field;
    const padding = { align, pad: field.pad };
    const pad = (shapes: Shape[]): readonly Shape[] =>
      padded(shapes, width, padding, scope.charset.blank);
    const starts = indices(DECADES).map((decade) => startOfDecade(decade, digits));
    const texts = indices(DECADES).map((decade) => decadeShapes(field, decade, scope));
    const minus = fixedCells(scope.charset.char("-")!);
    const zero = decadeShapes(field, field.decimals ?? 0, scope);

    // Below them all is what stands for no value.
    const options: (readonly Shape[])[] = [hashes(width, scope)];
    const thresholds: number[] = [];
    if (hasMinus(field)) {
      thresholds.push(-LARGEST_VALUE, ...starts.slice(1).reverse().map((start) => 1 - start));
      options.push(...texts.toReversed().map((shapes) => pad([minus, ...shapes])));
    }
    thresholds.push(0, ...starts);
    options.push(pad(zero), ...texts.map(pad));

    const part = { kind: "range", reading: scope.readingOf(field), thresholds } as const;
    const shape = picker(
      name,
      part,
      options,
      [undefined, ...thresholds.map(String)],
      PIN_RANK.choice,
    );
    return oneRow(name, orEmpty({ ...field, align }, [shape], width, scope));
  },
};

/** The digits with their separator, or up to three without one, and the prefix. */
function unsignedWidth({ digits, space }: SiSettings): number {
  return Math.max(digits + 1, 3) + (space ? 2 : 1);
}

function hasMinus(field: SiSettings): boolean {
  return (field.width ?? 0) > unsignedWidth(field);
}

/** The least value that has `decade + 1` digits once it is rounded. */
function startOfDecade(decade: number, digits: number): number {
  const dropped = decade - digits;
  return dropped > 0 ? 10 ** decade - 10 ** dropped / 2 : 10 ** decade;
}

/** The significant digits with the separator in its place, any zeros after them, and the prefix. */
function decadeShapes(field: Named & SiSettings, decade: number, scope: FieldScope): Shape[] {
  const { name, digits, decimals = 0, separator, space } = field;
  const exponent = decade - decimals;
  const thousands = Math.floor(exponent / 3);
  const wholeDigits = exponent - 3 * thousands + 1;
  const shownDecimals = Math.max(0, digits - wholeDigits);
  const format = numberFormat(shownDecimals > 0 ? digits + 1 : digits, {
    decimals: shownDecimals,
    separator,
  });
  const reading = withSteps(scope.readingOf(field), { kind: "significant", digits });
  const zeros = "0".repeat(Math.max(0, wholeDigits - digits));
  const rest = zeros + (space ? " " : "") + prefixOf(3 * thousands);
  const cells = [...rest].flatMap((char) => scope.charset.char(char)!);
  return [numberShape(name, reading, format, scope), fixedCells(cells)];
}
