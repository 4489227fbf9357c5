import { InvalidArgumentError } from "commander";

const MULTIPLIERS: Readonly<Record<string, number>> = { "": 1, k: 1e3, m: 1e6 };

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** `a,b`. It may be given more than once. */
export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())];
}

/** `a b` or `a,b`. It may be given more than once. */
export function words(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.match(/[^\s,]+/g) ?? []];
}

/** Decimal or `0x` hex, with `k` or `M` for a frequency: `250k`, `8MHz`. */
export function number(text: string): number {
  const [, digits, prefix = ""] = text.match(/^(0x[\da-f]+|[\d.]+(?:e\d+)?) ?([km]?)(?:hz)?$/i) ??
    [];
  const value = Number(digits) * MULTIPLIERS[prefix.toLowerCase()]!;
  if (Number.isNaN(value)) throw new InvalidArgumentError("Expected a number.");
  return value;
}

/** `name=anything, commas too`. It may be given more than once. */
export function assignment(
  text: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const [, name, value] = text.match(/^([^=]+)=(.*)$/s) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Expected name=value.");
  return { ...earlier, [name]: value! };
}

/** `a=1,b=2`. It may be given more than once. */
export function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const entries = text.split(",").map((pair) => pair.split("=").map((part) => part.trim()));
  if (entries.some((entry) => entry.length !== 2 || entry.includes(""))) {
    throw new InvalidArgumentError("Expected name=value, with commas between.");
  }
  return { ...earlier, ...Object.fromEntries(entries) };
}
