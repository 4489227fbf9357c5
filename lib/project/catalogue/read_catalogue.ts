import type { Report } from "../../diagnostic.ts";
import type { Source } from "../../source.ts";
import type { CatalogueEntry } from "./entry.ts";
import { readJsonCatalogue } from "./json.ts";
import { readPo } from "./po.ts";
import { readTable } from "./table.ts";

type Reader = (source: Source, report: Report, languages: readonly string[]) => CatalogueEntry[];

const READERS: Readonly<Record<string, Reader>> = {
  po: readPo,
  pot: readPo,
  csv: readTable,
  tsv: readTable,
  json: readJsonCatalogue,
};

function readerFor(file: string): Reader | undefined {
  const extension = file.match(/\.(\w+)$/)?.[1]?.toLowerCase() ?? "";
  return Object.hasOwn(READERS, extension) ? READERS[extension] : undefined;
}

export function isCatalogueName(file: string): boolean {
  return readerFor(file) !== undefined;
}

export function readCatalogue(
  source: Source,
  report: Report,
  languages: readonly string[],
): CatalogueEntry[] {
  const hint = "End its name in .po, .csv, .tsv or .json.";
  return readerFor(source.file)?.(source, report, languages) ??
    report.error("bad-value", source.at(0), "Cannot tell what kind of catalogue this is", hint) ??
    [];
}
