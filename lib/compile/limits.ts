import type { Report } from "../base/diagnostic.ts";
import { enforceLimit } from "../base/enforce_limits.ts";
import { LIMITS } from "../base/limits.ts";
import type { Place } from "../base/source.ts";
import type { Field } from "../fields/kinds.ts";
import type { Project } from "../project/project.ts";
import type { Program } from "./program.ts";

export function limitProject(
  { screens, languages, messages }: Project,
  fields: readonly Field[],
  place: Place,
  report: Report,
): void {
  const times = languages.length || 1;
  enforceLimit(screens.length * times, LIMITS.views, "screens in all languages", place, report);
  enforceLimit(fields.length, LIMITS.fields, "fields", place, report);
  if (screens.length > 0) return;
  enforceLimit(
    messages.all.length * times,
    LIMITS.tableIndex,
    "strings in all languages",
    place,
    report,
  );
}

/** Refuses tables that the index types of the generated C cannot hold. */
export function limitTables({ tables, strings }: Program, place: Place, report: Report): void {
  const distinct = new Map(strings.flatMap((set) => set.messages).map((m) => [m.bytes.join(), m]));
  const counts = {
    "bitmaps": tables.bitmaps.length / 8,
    "texts for fields to pick from": tables.firstRow,
    "bytes of strings": [...distinct.values()].reduce(
      (sum, { bytes }) => sum + bytes.length + 1,
      0,
    ),
  };
  for (const [what, count] of Object.entries(counts)) {
    enforceLimit(count, LIMITS.tableIndex, what, place, report);
  }
}
