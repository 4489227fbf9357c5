// Numbers as a person writes them: 21.5, 1:05:00, 0x21F4, 4.7k or none.
import { OptionError } from "../base/diagnostic.ts";
import { sum } from "../base/lists.ts";
import { plural, quote } from "../base/wording.ts";
import type { NumberVariable, SeriesVariable } from "../runtime/variables.ts";
import { SI_PREFIXES } from "../text/si_prefixes.ts";

const NO_VALUE = /^(none|null|empty|)$/i;

export function readNumber(variable: NumberVariable, written: string): number | null {
  const text = written.trim();
  if (NO_VALUE.test(text)) return null;
  const value = readNotation(variable, text) ?? readDecimal(text, variable.decimals);
  if (value !== undefined) return value;
  throw new OptionError(
    `Field ${quote(variable.name)} takes ${formOf(variable)}, not ${quote(written)}`,
  );
}

export function readSeries({ name }: SeriesVariable, written: string): (number | null)[] {
  const items = written.trim().replace(/,$/, "").split(/\s*,\s*|\s+/);
  return items.map((item) => {
    const value = NO_VALUE.test(item) ? null : readDecimal(item, 0);
    if (value !== undefined) return value;
    const form = "whole numbers with commas between them";
    throw new OptionError(`Field ${quote(name)} takes ${form}, not ${quote(item)}`);
  });
}

function readNotation({ notation, decimals }: NumberVariable, text: string): number | undefined {
  switch (notation?.kind) {
    case "bits":
      return readBits(text, notation.base);
    case "time":
      return readTime(text, notation.units);
    case "si":
      return readPrefixed(text, decimals);
  }
}

/** Plain digits are decimal in every base. */
function readBits(text: string, base: number): number | undefined {
  if (/^0(x[\da-f]+|o[0-7]+|b[01]+)$/i.test(text)) return Number(text);
  if (base === 16 && /^(?=.*[a-f])[\da-f]+$/i.test(text)) return parseInt(text, base);
}

function readTime(text: string, units: readonly number[]): number | undefined {
  if (!/^\d+(:[0-5]\d){1,2}$/.test(text)) return;
  const counts = text.split(":").map(Number);
  const seconds = counts.length === 3 ? [3600, 60, 1] : units.slice(-2);
  return sum(counts.map((count, unit) => count * seconds[unit]!));
}

function readPrefixed(text: string, decimals: number): number | undefined {
  const [, digits, prefix] = text.replace(/[uμ]$/, "µ").match(/^(.*\d) ?(\D)$/) ?? [];
  const exponent = SI_PREFIXES[prefix ?? ""];
  if (exponent === undefined || decimals + exponent < 0) return;
  return readDecimal(digits!, decimals + exponent);
}

function readDecimal(text: string, decimals: number): number | undefined {
  const [, whole, fraction = ""] = text.match(/^([-+]?\d+)(?:[.,:](\d*))?$/) ?? [];
  if (whole === undefined || fraction.length > decimals) return;
  return Number(whole + fraction.padEnd(decimals, "0"));
}

function formOf({ notation, decimals }: NumberVariable): string {
  if (notation?.kind === "time") return "seconds, or a time such as 12:30";
  if (decimals === 0) return "a whole number";
  return `a number with up to ${plural(decimals, "decimal")}`;
}
