import Papa from "papaparse";
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit, limitSeparators } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { type Source, type SourceText, trimText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { type CatalogueEntry, sizeLimitIn } from "./entry.ts";

/** Of several such columns, the first in this list has the keys. */
const KEYS = ["key", "msgid", "name", "label", "id", "message"];
const KEY = new RegExp(`^(${KEYS.join("|")})s?$`, "i");
const TEXT = /^(text|value|translation|msgstr)s?$/i;
const LANGUAGE = /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i;
const DELIMITERS = ["\t", ";", ","];
/** Titles and empty rows may stand above the heading. */
const MOST_ABOVE = 20;

function findHeading({ text }: Source): { offset: number; delimiter: string } | undefined {
  let offset = 0;
  for (const line of text.split("\n", MOST_ABOVE)) {
    const delimiter = DELIMITERS.find((delimiter) =>
      line.includes(delimiter) &&
      line.split(delimiter).some((cell) => KEY.test(cell.replaceAll('"', "").trim()))
    );
    if (delimiter) return { offset, delimiter };
    offset += line.length + 1;
  }
}

function readRows(
  source: Source,
  start: number,
  delimiter: string,
  report: Report,
): SourceText[][] {
  const { text } = source;
  limitSeparators(new RegExp(`[\\n${delimiter}]`, "g"), source.at(0), report);
  const parseWith = (quoteChar: string): { data: string[][]; errors: { index: number }[] } =>
    Papa.parse(text.slice(start), { delimiter, quoteChar, newline: "\n" });
  const { data, errors: [error] } = parseWith('"');
  // Many tab-separated files know no quoting, and a quote in them is text.
  const quoting = !error;
  if (error && delimiter !== "\t") {
    const hint = 'Put a cell that has a quote in quotes, and double its own: "2"" pipe".';
    return report.error(
      "syntax",
      source.at(start + error.index - 1),
      "This quote does not end with its cell",
      hint,
    ) ?? [];
  }
  const rows = quoting ? data : parseWith("\0").data;
  const texts = rows.length * (rows[0]!.length - 1);
  enforceLimit(texts, LIMITS.catalogueEntries, "entries", source.at(0), report);
  let offset = start;
  return rows.map((row) =>
    row.map((cell) => {
      const quoted = quoting && text[offset] === '"';
      const from = offset + Number(quoted);
      offset += quoted ? cell.replaceAll('"', '""').length + 2 : cell.length;
      while (text[offset++] === " ");
      // Only a quoted cell can mean the spaces at its end.
      const value = (quoted ? cell : cell.replace(/(?<! ) +$/, "")).replace(/\\\\?n/g, (escape) =>
        escape.length === 2 ? "\n" : "\\n");
      return {
        value,
        placeAt: (index: number) =>
          source.at(from + index),
      };
    })
  );
}

/** CSV or TSV, with a column of keys and either one of texts or one for each language. */
export function readTable(source: Source, report: Report): CatalogueEntry[] {
  const heading = findHeading(source);
  const [head, ...rows] = heading
    ? readRows(source, heading.offset, heading.delimiter, report)
    : [[]];
  if (!head) return [];
  const titles = head.map(({ value }) => value.trim());
  const keyColumn =
    KEYS.map((key) => titles.findIndex((title) => title.match(KEY)?.[1]?.toLowerCase() === key))
      .find((i) => i >= 0) ?? -1;
  const columns = [...titles.keys()]
    .filter((i) =>
      (i > keyColumn || !KEY.test(titles[i]!)) &&
      (TEXT.test(titles[i]!) || LANGUAGE.test(titles[i]!))
    );
  if (keyColumn < 0 || columns.length === 0) {
    const hint =
      'Start it with "key" and language codes, as in "key,en,de", or with "key,text" for one language.';
    report.error(
      "syntax",
      source.at(heading?.offset ?? 0),
      keyColumn < 0
        ? "The table has no column of keys"
        : "No column has a language code as its title",
      hint,
    );
    return [];
  }
  return rows.filter((row) => row.some(({ value }) => value.trim() !== "")).flatMap((row) => {
    const name = row[keyColumn]?.value.trim().normalize("NFC");
    const stray = row.slice(titles.length).find(({ value }) => value !== "");
    if (!name || stray) {
      const hint = stray && `Put a text that has ${quote(heading!.delimiter)} in quotes.`;
      const message = stray ? "This row has more cells than the heading" : "This row has no key";
      report.error("syntax", (stray ?? row[0]!).placeAt(0), message, hint);
      return [];
    }
    const notes = row.filter((_, i) => i !== keyColumn && !columns.includes(i));
    const sizeLimit = sizeLimitIn(notes.map(({ value }) => value).join(" "));
    return columns.map((i) => ({
      names: [name],
      place: row[keyColumn]!.placeAt(0),
      language: TEXT.test(titles[i]!) ? undefined : titles[i],
      // A space after each delimiter, as in the heading, is no part of the text.
      texts: row.slice(i, i + 1).map((text) => head[i]!.value[0] === " " ? trimText(text) : text)
        .filter(({ value }) => value),
      sizeLimit,
    }));
  });
}
