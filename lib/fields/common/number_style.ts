// What plain and big numbers have in common.
import type { NumberFormat } from "../../runtime/number.ts";
import { NUMERALS } from "../../runtime/parts.ts";
import type { NumberVariable } from "../../runtime/variables.ts";
import type { Cell } from "../../text/charset.ts";
import { oneOf, wholeNumber } from "../../yaml/settings.ts";
import type { FieldKind } from "./field_kind.ts";
import { CURSOR } from "./keys.ts";

export const LARGEST_VALUE = 0x7fffffff;

export interface NumberStyle {
  readonly decimals?: number;
  readonly separator?: "." | "," | ":";
  readonly pad?: "space" | "zero";
  readonly cursor?: boolean;
}

export const NUMBER_STYLE_KEYS: FieldKind<NumberStyle>["keys"] = {
  decimals: wholeNumber(0, 9, "How many of the value's digits stand after the separator."),
  separator: oneOf([".", ",", ":"], "What stands before the decimals. The default is a point."),
  pad: oneOf(["space", "zero"], "What fills the cells before the digits. The default is space."),
  cursor: CURSOR,
};

export function styleConflict({ separator, decimals = 0 }: NumberStyle): string | undefined {
  if (separator && decimals === 0) return 'a separator needs "decimals"';
}

/** `characters` counts the sign and the separator too. */
export function numberFormat(style: NumberStyle, characters: number): NumberFormat {
  return {
    characters,
    decimals: style.decimals ?? 0,
    separator: style.separator ?? ".",
    plus: false,
    zeros: style.pad === "zero",
    align: "right",
  };
}

export function numberVariable(name: string, format: NumberFormat): NumberVariable {
  const digits = digitsOf(format);
  const most = Math.min(LARGEST_VALUE, 10 ** (format.plus ? digits - 1 : digits) - 1);
  const least = -Math.min(LARGEST_VALUE + 1, 10 ** (digits - 1) - 1);
  return { kind: "number", name, decimals: format.decimals, least, most };
}

/** The most digits that fit. */
export function digitsOf({ characters, decimals }: NumberFormat): number {
  return decimals > 0 ? characters - 1 : characters;
}

/** The cells of each of `NUMERALS`. Those that the format never shows get none. */
export function numeralList(
  format: NumberFormat,
  cellsOf: (char: string) => readonly Cell[],
): (readonly Cell[])[] {
  const shown = [..."-0123456789"];
  if (format.plus) shown.push("+");
  if (format.decimals > 0) shown.push(format.separator);
  return [...NUMERALS].map((char) => shown.includes(char) ? cellsOf(char) : []);
}
