import type { Report } from "../base/diagnostic.ts";
import type { Place } from "../base/source.ts";
import { artLines, completeGlyph, isArt, readArtRow, readRowValue } from "../glyph/art.ts";
import { type Bitmap, BLANK } from "../glyph/bitmap.ts";
import type { Node } from "./read_yaml.ts";
import { shownText } from "./values.ts";

export function readBitmap(value: Node, place: Place, what: string, report: Report): Bitmap {
  if (value.kind === "list") {
    const rows = value.items.map((item) => {
      // A comment may follow a value, but an unquoted row of art that starts with "#" is all comment.
      const row = item.kind === "text" && item.value !== "" ? item : shownText(item, report);
      return row ? readRowValue(row, what, report) : 0;
    });
    return completeGlyph(rows, place, what, report);
  }
  if (value.kind === "text" && (value.style === "literal" || value.style === "quoted")) {
    const rows = artLines(value).map((line) => readArtRow(line, what, report));
    return completeGlyph(rows, place, what, report);
  }
  const art = value.kind === "text" && isArt(value.value.slice(0, 3));
  const hint = art
    ? 'Write "|" after the colon, so that YAML keeps the rows apart.'
    : 'Write "|" and then 7 or 8 rows of dots, or a list such as [4, 10, 0x1F, ...].';
  report.error(
    "wrong-type",
    value.place,
    `Cannot read ${what}: it is neither art nor a list`,
    hint,
  );
  return BLANK;
}
