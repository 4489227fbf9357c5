import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { type Source, type SourceText, trimText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { type Columns, findColumns, findHeading } from "./csv_heading.ts";
import { readCsvRows, type Row } from "./csv_rows.ts";
import { type Catalogue, type CatalogueEntry, type ReadOptions, sizeLimitIn } from "./entry.ts";

const HEADING_HINT =
  'Start it with "key" and language codes, as in "key,en,de", or with "key,text" for one language.';

interface Table {
  readonly head: Row;
  readonly delimiter: string;
  readonly columns: Columns;
}

/** CSV or TSV, with a column of keys and either one of texts or one for each language. */
export function readCsvCatalogue(source: Source, options: ReadOptions, report: Report): Catalogue {
  const nothing = { source, entries: [] };
  const heading = findHeading(source.text);
  if (!heading) {
    report.error("syntax", source.at(0), "The table has no column of keys", HEADING_HINT);
    return nothing;
  }
  const { offset, delimiter } = heading;
  const [head, ...body] = readCsvRows(source, offset, delimiter, report) ?? [];
  if (!head) return nothing;

  const columns = findColumns(head.map(({ value }) => value.trim()), options.languages ?? []);
  if (columns.texts.length === 0) {
    report.error(
      "syntax",
      source.at(offset),
      "No column has a language as its title",
      HEADING_HINT,
    );
    return nothing;
  }
  const rows = body.filter(hasText);
  const entryCount = rows.length * columns.texts.length;
  enforceLimit(entryCount, LIMITS.catalogueEntries, "entries", source.at(0), report);
  const table = { head, delimiter, columns };
  return {
    source,
    entries: rows.flatMap((row) => entriesOfRow(row, table, report)),
    unknownTitles: columns.unknown.map((index) => trimText(head[index]!)),
  };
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
  const { columns } = table;
  const key = row[columns.key ?? columns.texts[0]!.index];
  if (!key || key.value.trim() === "") {
    report.error("syntax", row[0]!.placeAt(0), "This row has no key");
    return [];
  }
  const names = [key.value.trim().normalize("NFC")];
  const sizeLimit = sizeLimitIn(notesOf(row, columns));
  const original = columns.key === undefined ? trimText(key) : undefined;
  return columns.texts.map(({ index, language }) => ({
    names,
    place: key.placeAt(0),
    language,
    texts: textsOfCell(row[index], table.head[index]!),
    original,
    sizeLimit,
  }));
}

function notesOf(row: Row, { key, texts }: Columns): string {
  const notNotes = new Set([key, ...texts.map(({ index }) => index)]);
  return row.filter((_, index) => !notNotes.has(index)).map(({ value }) => value).join(" ");
}

function textsOfCell(cell: SourceText | undefined, title: SourceText): SourceText[] {
  if (!cell) return [];
  // A space after each delimiter, as in the heading, is no part of the text.
  const text = title.value.startsWith(" ") ? trimText(cell) : cell;
  return text.value === "" ? [] : [text];
}
