import Papa from "papaparse";
import type { Report } from "../../base/diagnostic.ts";
import { limitSeparators } from "../../base/enforce_limits.ts";
import type { Source, SourceText } from "../../base/source.ts";

export type Row = readonly SourceText[];

/** The cells from `start` on, with their places. Undefined if a quote is not closed. */
export function readCsvRows(
  source: Source,
  start: number,
  delimiter: string,
  report: Report,
): Row[] | undefined {
  limitSeparators(new RegExp(`[\\n${delimiter}]`, "g"), source.at(0), report);
  const parseWith = (quoteChar: string): { data: string[][]; errors: { index: number }[] } =>
    Papa.parse(source.text.slice(start), { delimiter, quoteChar, newline: "\n" });

  const { data, errors: [error] } = parseWith('"');
  if (!error) return withPlaces(data, source, start, true);
  // Many tab-separated files know no quoting, and a quote in them is text.
  if (delimiter === "\t") return withPlaces(parseWith("\0").data, source, start, false);
  report.error(
    "syntax",
    source.at(start + error.index - 1),
    "This quote does not end with its cell",
    'Put a cell that has a quote in quotes, and double its own: "2"" pipe".',
  );
}

/** The parser gives no positions, so this walks the source beside its cells. */
function withPlaces(rows: string[][], source: Source, start: number, hasQuoting: boolean): Row[] {
  let offset = start;
  const nextCell = (cell: string): SourceText => {
    const isQuoted = hasQuoting && source.text[offset] === '"';
    const textStart = isQuoted ? offset + 1 : offset;
    offset += isQuoted ? cell.replaceAll('"', '""').length + 2 : cell.length;
    while (source.text[offset] === " ") offset++;
    offset++; // The delimiter or the line break.
    // Only a quoted cell can mean the spaces at its end.
    const text = isQuoted ? cell : cell.replace(/(?<! ) +$/, "");
    return { value: withLineBreaks(text), placeAt: (index) => source.at(textStart + index) };
  };
  return rows.map((row) => row.map(nextCell));
}

/** `\n` is a line break, and `\\n` is those two characters. */
function withLineBreaks(text: string): string {
  return text.replace(/\\\\?n/g, (escape) => escape === "\\n" ? "\n" : "\\n");
}
