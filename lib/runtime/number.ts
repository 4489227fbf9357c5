import type { Align } from "./variables.ts";

export interface NumberFormat {
  /** Digits, sign and separator. */
  readonly characters: number;
  readonly decimals: number;
  readonly separator: string;
  readonly plus: boolean;
  readonly zeros: boolean;
  readonly align: Align;
  /** In any but 10, the value is taken as 32 bits with no sign. */
  readonly base: number;
  /** Drops the zeros at the end of the decimals. */
  readonly trim: boolean;
  /** Stands between groups of three digits. */
  readonly group?: string;
}

/** The blanks that go before something, out of `spare`. */
export function indentOf(align: Align, spare: number): number {
  return { left: 0, center: spare >> 1, right: spare }[align];
}

/** A scaled integer as exactly `format.characters` characters; undefined if it does not fit. */
export function formatNumber(format: NumberFormat, value: number): string | undefined {
  const { characters, base, separator } = format;
  const isUnsigned = base !== 10 && value === value >>> 0;
  if (value !== (value | 0) && !isUnsigned) return;
  let sign = format.plus ? "+" : "";
  if (value < 0 && base === 10) sign = "-";
  const magnitude = base === 10 ? Math.abs(value) : value >>> 0;
  const digits = magnitude.toString(base).toUpperCase().padStart(format.decimals + 1, "0");
  const whole = digits.slice(0, digits.length - format.decimals);
  let decimals = digits.slice(whole.length);
  if (format.trim) decimals = decimals.replace(/0+$/, "");
  const fraction = decimals && separator + decimals;
  const text = sign + wholePart(whole, characters - fraction.length, sign, format) + fraction;
  const spare = characters - text.length;
  if (spare < 0) return;
  return (" ".repeat(indentOf(format.align, spare)) + text).padEnd(characters);
}

/** The digits before the separator, which share `cells` with the sign. */
function wholePart(digits: string, cells: number, sign: string, format: NumberFormat): string {
  const { zeros, group } = format;
  const marks = group ? Math.floor(cells / 4) : 0;
  const padded = zeros ? digits.padStart(cells - marks - sign.length, "0") : digits;
  return group ? padded.replace(/\B(?=(\d{3})+$)/g, () => group) : padded;
}
