import { OptionError } from "./diagnostic.ts";
import { suggest } from "./suggest.ts";
import { quote } from "./wording.ts";

/** A setting's value as we spell it: people also write `A00`, `20X4` and `20 × 4`. */
export function settingName(value: string): string {
  return value.trim().toLowerCase().replace(/(?<=\d) ?[x×*] ?(?=\d)/, "x");
}

export function inRange(what: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw new OptionError(`The ${what} must be from ${least} to ${most}, not ${value}`);
}

/** The entry of `table` that an option names. */
export function pick<T>(what: string, table: Readonly<Record<string, T>>, value: string): T {
  const name = settingName(String(value));
  if (Object.hasOwn(table, name)) return table[name]!;
  const hint = suggest(name, Object.keys(table)) ?? "";
  throw new OptionError(`Unknown ${what} ${quote(String(value))}. ${hint}`.trim());
}

/** The number of `name` among `names`. */
export function indexOfName(what: string, names: readonly string[], name: string): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  throw new OptionError(`There is no ${what} ${quote(name)}. ${suggest(name, names) ?? ""}`.trim());
}
