import type { Align } from "./variables.ts";

export interface NumberFormat {
  /** Digits, sign and separator. */
  readonly characters: number;
  readonly decimals: number;
  readonly separator: string;
  readonly plus: boolean;
  readonly zeros: boolean;
  readonly align: Align;
}

/** The blanks that go before something, out of `spare`. */
export function indentOf(align: Align, spare: number): number {
  return { left: 0, center: spare >> 1, right: spare }[align];
}

/** A scaled integer as exactly `format.characters` characters; undefined if it does not fit. */
export function formatNumber(format: NumberFormat, value: number): string | undefined {
  const { characters, decimals } = format;
  if (value !== (value | 0)) return;
  let sign = format.plus ? "+" : "";
  if (value < 0) sign = "-";
  let digits = String(Math.abs(value)).padStart(decimals + 1, "0");
  if (decimals > 0) {
    digits = digits.slice(0, -decimals) + format.separator + digits.slice(-decimals);
  }
  if (format.zeros) digits = digits.padStart(characters - sign.length, "0");
  const spare = characters - sign.length - digits.length;
  if (spare < 0) return;
  const indent = " ".repeat(indentOf(format.align, spare));
  return (indent + sign + digits).padEnd(characters);
}
