import type { Report } from "../diagnostic.ts";
import type { Room } from "../project/catalogue/entry.ts";
import type { Run } from "../text/lettering.ts";
import { wrap, type WrappedRow } from "../text/wrap.ts";
import { plural } from "../wording.ts";

/** Wraps a message as a paragraph field would, and reports it if it takes more than its room. */
export function fitRoom(
  what: string,
  { cells, placeOf }: Run,
  room: Room,
  report: Report,
): WrappedRow[] {
  const { columns, rows: most } = room;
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
