import type { Report } from "../base/diagnostic.ts";
import { plural } from "../base/wording.ts";
import type { SizeLimit } from "../import/catalogues/entry.ts";
import type { Run } from "../text/cell_encoder.ts";
import { wrap, type WrappedRow } from "../text/wrap.ts";

/** Wraps a message as a paragraph field would, and reports it if it takes more than its sizeLimit. */
export function checkSizeLimit(
  what: string,
  { cells, placeOf }: Run,
  sizeLimit: SizeLimit,
  report: Report,
): WrappedRow[] {
  const { columns, rows: most } = sizeLimit;
  const rows = wrap(cells, columns);
  if (most === 1 && cells.length > columns && !cells.some(({ label }) => label === "\n")) {
    const message = `${what} is ${cells.length} cells wide, but may take ${columns}`;
    report.error(
      "row-too-wide",
      placeOf(columns),
      message,
      `Shorten it by ${plural(cells.length - columns, "cell")}.`,
    );
  } else if (rows.length > most) {
    const message = `${what} takes ${rows.length} rows of ${
      plural(columns, "cell")
    }, but may take ${most}`;
    report.error("too-many-rows", placeOf(rows[most]!.start), message, "Shorten it.");
  }
  return rows;
}
