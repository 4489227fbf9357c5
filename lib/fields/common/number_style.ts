// What the kinds that show digits have in common.
import { indices } from "../../base/lists.ts";
import { formatNumber, type NumberFormat } from "../../runtime/number.ts";
import { NUMERALS } from "../../runtime/parts.ts";
import type { Reading } from "../../runtime/reading.ts";
import type { Cell } from "../../text/charset.ts";
import { oneOf, wholeNumber } from "../../yaml/settings.ts";
import type { FieldKind, FieldScope } from "./field_kind.ts";
import type { Drawing } from "./shape.ts";
import { LARGEST_VALUE } from "./value.ts";

export interface NumberStyle {
  readonly decimals?: number;
  readonly separator?: "." | "," | ":";
}

export const NUMBER_STYLE_KEYS: FieldKind<NumberStyle>["keys"] = {
  decimals: wholeNumber(0, 9, "How many of the value's digits stand after the separator."),
  separator: oneOf([".", ",", ":"], "What stands before the decimals. The default is a point."),
};

/** It stands for a group mark that is not the ROM's ASCII, so that a number's list can draw that. */
const LISTED_GROUP_MARK = "/";

export function styleConflict({ separator, decimals = 0 }: NumberStyle): string | undefined {
  if (separator && decimals === 0) return 'a separator needs "decimals"';
}

/** `characters` counts the sign and the separator too. */
export function numberFormat(characters: number, style: Partial<NumberFormat> = {}): NumberFormat {
  return {
    characters,
    decimals: style.decimals ?? 0,
    separator: style.separator ?? ".",
    plus: style.plus ?? false,
    zeros: style.zeros ?? false,
    align: style.align ?? "right",
    base: style.base ?? 10,
    trim: style.trim ?? false,
    group: style.group,
  };
}

/** The most digits of a value that may fit. */
export function digitsOf({ characters, decimals, trim }: NumberFormat): number {
  if (trim) return characters + decimals;
  return decimals > 0 ? characters - 1 : characters;
}

/** The values that a format shows, for its variable. */
export function shownValues(format: NumberFormat): { least: number; most: number } {
  const fitting = (values: number[]): number[] =>
    values.filter((value) => formatNumber(format, value) !== undefined);
  const nines = indices(digitsOf(format) + 1).map((digits) => format.base ** digits - 1);
  const most = Math.max(...fitting([...nines, LARGEST_VALUE]));
  const least = Math.min(0, ...fitting([...nines, LARGEST_VALUE + 1].map((value) => -value)));
  return { least, most };
}

/** A number in the usual digits. It needs a list only if the project draws one, such as a zero. */
export function numberShape(
  name: string,
  reading: Reading,
  format: NumberFormat,
  { charset }: FieldScope,
  closesUp = false,
): Drawing {
  const isOwnCode = (char: string): boolean => {
    const cells = charset.char(char);
    return cells?.[0]?.code === char.charCodeAt(0) && char < "\x7F";
  };
  const { characters: width, group } = format;
  const part = { kind: "number", reading, width, closesUp } as const;
  if (shownCharacters(format).every(isOwnCode)) {
    return { kind: "drawing", name, part: { ...part, format, pitch: 0 }, list: [] };
  }
  const listed = { ...format, group: group && LISTED_GROUP_MARK };
  const cellsOf = (char: string): readonly Cell[] =>
    charset.char(char === LISTED_GROUP_MARK ? group! : char) ?? [];
  const list = numeralList(listed, cellsOf);
  return { kind: "drawing", name, part: { ...part, format: listed, pitch: 1 }, list };
}

/** The cells of each of `NUMERALS`. Those that the format never shows get none. */
export function numeralList(
  format: NumberFormat,
  cellsOf: (char: string) => readonly Cell[],
): (readonly Cell[])[] {
  const shown = shownCharacters(format);
  const numerals = format.base > 10 ? NUMERALS : NUMERALS.slice(0, NUMERALS.indexOf(":") + 1);
  return [...numerals].map((char) => shown.includes(char) ? cellsOf(char) : []);
}

function shownCharacters({ base, plus, decimals, separator, group }: NumberFormat): string[] {
  const shown = [..."0123456789ABCDEF".slice(0, base)];
  if (base === 10) shown.push("-");
  if (plus) shown.push("+");
  if (decimals > 0) shown.push(separator);
  if (group) shown.push(group);
  return shown;
}
