import type { Align, NumberSpec } from "./tables.ts";

/** The blanks that go before something, out of `spare`. */
export function indentOf(align: Align, spare: number): number {
  return align === "left" ? 0 : align === "right" ? spare : spare >> 1;
}

/** A scaled integer as exactly `spec.characters` characters, all "#" if it does not fit. */
export function formatNumber(spec: NumberSpec, value: number): string {
  const { characters, decimals } = spec;
  const sign = value < 0 ? "-" : spec.plus ? "+" : "";
  let digits = String(Math.abs(value)).padStart(decimals + 1, "0");
  if (decimals > 0) digits = digits.slice(0, -decimals) + spec.separator + digits.slice(-decimals);
  const text = sign + digits.padStart(spec.zeros ? characters - sign.length : 0, "0");
  if (text.length > characters || value !== (value | 0)) return "#".repeat(characters);
  return (" ".repeat(indentOf(spec.align, characters - text.length)) + text).padEnd(characters);
}
