import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { type Source, type SourceText, trimText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { findHeading, findKeyColumn, findTextColumns, type TextColumn } from "./csv_heading.ts";
import { readCsvRows, type Row } from "./csv_rows.ts";
import { type CatalogueEntry, sizeLimitIn } from "./entry.ts";

const HEADING_HINT =
  'Start it with "key" and language codes, as in "key,en,de", or with "key,text" for one language.';

interface Table {
  readonly head: Row;
  readonly delimiter: string;
  readonly keyColumn: number;
  readonly textColumns: readonly TextColumn[];
}

/** CSV or TSV, with a column of keys and either one of texts or one for each language. */
export function readCsvCatalogue(source: Source, report: Report): CatalogueEntry[] {
  const heading = findHeading(source.text);
  if (!heading) {
    report.error("syntax", source.at(0), "The table has no column of keys", HEADING_HINT);
    return [];
  }
  const { offset, delimiter } = heading;
  const [head, ...rows] = readCsvRows(source, offset, delimiter, report) ?? [];
  if (!head) return [];
  const count = (rows.length + 1) * (head.length - 1);
  enforceLimit(count, LIMITS.catalogueEntries, "entries", source.at(0), report);

  const titles = head.map(({ value }) => value.trim());
  const keyColumn = findKeyColumn(titles);
  if (keyColumn === undefined) {
    report.error("syntax", source.at(offset), "The table has no column of keys", HEADING_HINT);
    return [];
  }
  const textColumns = findTextColumns(titles, keyColumn);
  if (textColumns.length === 0) {
    const fact = "No column has a language code as its title";
    report.error("syntax", source.at(offset), fact, HEADING_HINT);
    return [];
  }
  const table = { head, delimiter, keyColumn, textColumns };
  return rows.filter(hasText).flatMap((row) => entriesOfRow(row, table, report));
}

function hasText(row: Row): boolean {
  return row.some(({ value }) => value.trim() !== "");
}

function entriesOfRow(row: Row, table: Table, report: Report): CatalogueEntry[] {
  const stray = row.slice(table.head.length).find(({ value }) => value !== "");
  if (stray) {
    const hint = `Put a text that has ${quote(table.delimiter)} in quotes.`;
    report.error("syntax", stray.placeAt(0), "This row has more cells than the heading", hint);
    return [];
  }
  const key = row[table.keyColumn];
  if (!key || key.value.trim() === "") {
    report.error("syntax", row[0]!.placeAt(0), "This row has no key");
    return [];
  }
  const names = [key.value.trim().normalize("NFC")];
  const sizeLimit = sizeLimitIn(notesOf(row, table));
  return table.textColumns.map(({ index, language }) => ({
    names,
    place: key.placeAt(0),
    language,
    texts: textsOfCell(row[index], table.head[index]!),
    sizeLimit,
  }));
}

function notesOf(row: Row, { keyColumn, textColumns }: Table): string {
  const notNotes = new Set([keyColumn, ...textColumns.map(({ index }) => index)]);
  return row.filter((_, index) => !notNotes.has(index)).map(({ value }) => value).join(" ");
}

function textsOfCell(cell: SourceText | undefined, title: SourceText): SourceText[] {
  if (!cell) return [];
  // A space after each delimiter, as in the heading, is no part of the text.
  const text = title.value.startsWith(" ") ? trimText(cell) : cell;
  return text.value === "" ? [] : [text];
}
