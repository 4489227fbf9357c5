import type { Report } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { Place } from "../source.ts";
import type { Program } from "./program.ts";

const SPLIT = "Split the project, or build fewer languages with --languages.";

export function checkLimit(
  count: number,
  most: number,
  what: string,
  place: Place,
  report: Report,
): void {
  if (count > most) {
    report.error("limit", place, `The project has ${count} ${what}; the limit is ${most}`, SPLIT);
  }
}

/** Reports tables that the index types of the generated C cannot hold. */
export function checkTableLimits({ tables, strings }: Program, place: Place, report: Report): void {
  const distinct = new Map(strings.flatMap((set) => set.messages).map((m) => [m.bytes.join(), m]));
  const stringBytes = [...distinct.values()].reduce((sum, { bytes }) => sum + bytes.length + 1, 0);
  const counts = {
    "bitmaps": tables.bitmaps.length / 8,
    "rows of fields": tables.parts.length,
    "texts for its fields": tables.firstRow,
    "bytes of strings": stringBytes,
  };
  for (const [what, count] of Object.entries(counts)) {
    checkLimit(count, LIMITS.tableIndex, what, place, report);
  }
}
