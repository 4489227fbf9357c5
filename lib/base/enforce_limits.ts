import type { Report } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import type { Place, SourceText } from "./source.ts";

/** Ends the run at once, since going on is what would take too long. */
export function enforceLimit(
  count: number,
  most: number,
  what: string,
  place: Place,
  report: Report,
): void {
  if (count <= most) return;
  report.error("limit", place, `There are over ${most} ${what}, which is the limit`);
  throw report.failure();
}

export function limitText({ value }: SourceText, place: Place, report: Report): void {
  enforceLimit(value.length, LIMITS.textCharacters, "characters in this text", place, report);
}

/** Bounds the values in a text by its separators, before a parser spends memory on each. */
export function limitSeparators(separator: RegExp, place: Place, report: Report): void {
  const most = 2 * LIMITS.values;
  let count = 0;
  separator.lastIndex = 0;
  while (count <= most && separator.test(place.source.text)) count++;
  enforceLimit(count, most, "lines and separators in this file", place, report);
}
