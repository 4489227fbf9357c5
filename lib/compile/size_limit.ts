import type { Report } from "../base/diagnostic.ts";
import { plural } from "../base/wording.ts";
import type { SizeLimit } from "../import/catalogues/entry.ts";
import type { Run } from "../text/cell_encoder.ts";
import { wrap, type WrappedRow } from "../text/wrap.ts";

/** Wraps a message as a paragraph field would, and reports it if it takes more than it may. */
export function checkSizeLimit(
  what: string,
  { cells, placeOf }: Run,
  limit: SizeLimit,
  report: Report,
): WrappedRow[] {
  const rows = wrap(cells, limit.columns);
  const hasLineBreak = cells.some(({ label }) => label === "\n");
  const excessCells = cells.length - limit.columns;
  const firstExcessRow = rows[limit.rows];
  if (limit.rows === 1 && !hasLineBreak && excessCells > 0) {
    const fact = `${what} is ${cells.length} cells wide, but may take ${limit.columns}`;
    const hint = `Shorten it by ${plural(excessCells, "cell")}.`;
    report.error("row-too-wide", placeOf(limit.columns), fact, hint);
  } else if (firstExcessRow) {
    const width = plural(limit.columns, "cell");
    const fact = `${what} takes ${rows.length} rows of ${width}, but may take ${limit.rows}`;
    report.error("too-many-rows", placeOf(firstExcessRow.start), fact, "Shorten it.");
  }
  return rows;
}
