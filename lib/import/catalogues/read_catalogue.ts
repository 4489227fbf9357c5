import type { Report } from "../../base/diagnostic.ts";
import { limitText } from "../../base/enforce_limits.ts";
import type { Source } from "../../base/source.ts";
import type { CatalogueEntry } from "./entry.ts";
import { type CatalogueFormat, catalogueFormatOf } from "./formats.ts";
import { readJsonCatalogue } from "./json.ts";
import { readPo } from "./po.ts";
import { readCsvCatalogue } from "./csv.ts";

type Reader = (source: Source, report: Report, languages: readonly string[]) => CatalogueEntry[];

const READERS: Readonly<Record<CatalogueFormat, Reader>> = {
  po: readPo,
  csv: readCsvCatalogue,
  json: readJsonCatalogue,
};

export function readCatalogue(
  source: Source,
  report: Report,
  languages: readonly string[],
): CatalogueEntry[] {
  const hint = "End its name in .po, .csv, .tsv or .json.";
  const before = report.errorCount;
  const kind = catalogueFormatOf(source.file);
  const entries = kind
    ? READERS[kind](source, report, languages)
    : report.error("bad-value", source.at(0), "Cannot tell what kind of catalogue this is", hint) ??
      [];
  if (entries.length === 0 && report.errorCount === before) {
    report.warn("empty", source.at(0), "The catalogue has no messages");
  }
  for (const { texts, original } of entries) {
    for (const text of original ? [original, ...texts] : texts) {
      limitText(text, text.placeAt(0), report);
    }
  }
  return entries;
}
