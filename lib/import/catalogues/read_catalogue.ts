import { Report } from "../../base/diagnostic.ts";
import { checkDecoded, decodeLoosely } from "../../base/encodings.ts";
import { enforceLimit, limitText } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Source, SourceText } from "../../base/source.ts";
import { isInTypographicQuotes, warnOfTypographicQuotes } from "../../text/quotes.ts";
import { readCCatalogue } from "./c.ts";
import { readCsvCatalogue } from "./csv.ts";
import type { Catalogue, CatalogueEntry, ReadOptions } from "./entry.ts";
import { type CatalogueFormat, catalogueFormatOf, EXTENSIONS_HINT } from "./formats.ts";
import { charsetOfPo, readPoCatalogue } from "./po.ts";
import { readJsonCatalogue, readYamlCatalogue } from "./yaml.ts";

type Reader = (source: Source, options: ReadOptions, report: Report) => Catalogue;

const READERS: Readonly<Record<CatalogueFormat, Reader>> = {
  po: readPoCatalogue,
  csv: readCsvCatalogue,
  json: readJsonCatalogue,
  yaml: readYamlCatalogue,
  c: readCCatalogue,
};

/** A PO file's header comes after its opening comments, and within this many bytes. */
const PO_HEAD_BYTES = 1 << 16;

/** Bytes that cannot be decoded are let through here, since a comment may have them. */
export function decodeCatalogue(
  file: string,
  content: string | Uint8Array,
  encoding?: string,
): Source {
  if (typeof content === "string" || catalogueFormatOf(file) !== "po") {
    return decodeLoosely(file, content, encoding);
  }
  const declared = charsetOfPo(
    new TextDecoder("latin1").decode(content.subarray(0, PO_HEAD_BYTES)),
  );
  return decodeLoosely(file, content, declared ?? encoding);
}

/** Reads a catalogue of any format, and makes the checks that all formats share. */
export function readCatalogue(source: Source, options: ReadOptions, report: Report): Catalogue {
  const format = catalogueFormatOf(source.file);
  if (!format) {
    const fact = "Cannot tell what kind of catalogue this is";
    report.error("bad-value", source.at(0), fact, EXTENSIONS_HINT);
    return { source, entries: [] };
  }
  const read = (report: Report): Catalogue => READERS[format](source, options, report);
  if (!checkBytes(source, read, report)) return { source, entries: [] };

  const errorsBefore = report.errorCount;
  const catalogue = read(report);
  if (catalogue.entries.length === 0 && report.errorCount === errorsBefore) {
    report.warn("empty", source.at(0), "The catalogue has no messages");
  }
  enforceLimits(catalogue, report);
  for (const entry of catalogue.entries) warnOfQuotes(entry, report);
  return catalogue;
}

/** Refuses bytes that could not be decoded, unless a trial shows that they change no result. */
function checkBytes(source: Source, read: (report: Report) => Catalogue, report: Report): boolean {
  if (!source.text.includes("\uFFFD")) return true;
  const trial = new Report();
  const { entries, unknownTitles = [] } = read(trial);
  const used = [...unknownTitles, ...entries.flatMap(textsAndNamesOf)];
  // Such bytes are the likely cause of any other error.
  if (trial.errorCount > 0) used.push(source.slice());
  return used.every((text) => checkDecoded(text, report));
}

function textsAndNamesOf(entry: CatalogueEntry): SourceText[] {
  const { names, place, language = "" } = entry;
  const asText = (value: string): SourceText => ({ value, placeAt: () => place });
  return [...textsOf(entry), ...names.map(asText), asText(language)];
}

function textsOf({ original, texts }: CatalogueEntry): readonly SourceText[] {
  return original ? [original, ...texts] : texts;
}

function enforceLimits({ source, entries }: Catalogue, report: Report): void {
  const languages = new Set(entries.flatMap(({ language }) => language ?? []));
  enforceLimit(entries.length, LIMITS.catalogueEntries, "entries", source.at(0), report);
  enforceLimit(languages.size, LIMITS.languages, "languages", source.at(0), report);
  for (const entry of entries) {
    for (const text of textsOf(entry)) limitText(text, text.placeAt(0), report);
    for (const { length } of entry.names) {
      enforceLimit(length, LIMITS.valueCharacters, "characters in this key", entry.place, report);
    }
  }
}

function warnOfQuotes({ texts, original }: CatalogueEntry, report: Report): void {
  // Where the original is in quotes, the translator meant those of the language.
  const originalText = original?.value.trim() ?? "";
  if (/^(["']).*\1$/.test(originalText) || isInTypographicQuotes(originalText)) return;
  for (const text of texts) warnOfTypographicQuotes(text, report);
}
