import { type Diagnostic, Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import type { SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { resolveDisplay } from "../hardware/display.ts";
import {
  type Catalogue,
  type CatalogueEntry,
  looksLikeAKey,
  type SizeLimit,
} from "../import/catalogues/entry.ts";
import { isGettextTemplate } from "../import/catalogues/formats.ts";
import { languageCodeOf } from "../import/catalogues/languages.ts";
import { decodeCatalogue, readCatalogue } from "../import/catalogues/read_catalogue.ts";
import { inLanguage } from "../project/messages.ts";
import type { CompileOptions } from "../project/read_project.ts";
import type { Run } from "../text/cell_encoder.ts";
import { Charset } from "../text/charset.ts";
import { countGlyphs, describeOverflow, Fallback } from "../text/fallback.ts";
import type { SlotOverflow } from "../text/fallback_trial.ts";
import { stepsNamed } from "../text/fallback_steps.ts";
import { comparePrintfFormats } from "../text/placeholders.ts";
import type { WrappedRow } from "../text/wrap.ts";
import { checkSizeLimit } from "./size_limit.ts";

/** Checks each message by itself: its size, its characters, and the slots of each screenful. */
export function checkCatalogue(
  file: string,
  content: string | Uint8Array,
  options: CompileOptions,
): Diagnostic[] {
  const source = decodeCatalogue(file, content, options.encoding);
  const report = new Report();
  const { rom, geometry } = resolveDisplay(options);
  const fallback = new Fallback(new Charset(rom), stepsNamed(options.fallback ?? []), report);
  const wholeDisplay = { columns: geometry.columns, rows: geometry.rows.length };
  // Each controller has slots of its own.
  const pageRows = wholeDisplay.rows / geometry.controllers;
  const languageOfFile = file.match(/(?:^|[\\/_.-])([a-z]{2})\.\w+$/)?.[1] ?? "";

  // Here braces are text, so any one cell stands for a code of the ROM.
  const catalogue = readCatalogue(source, { writeRomCode: () => "?" }, report);
  checkNotBlank(catalogue, report);
  const references = referenceEntries(catalogue.entries);
  for (const entry of catalogue.entries) {
    const language = languageCodeOf(entry.language ?? languageOfFile);
    const what = `Message ${quote(entry.names[0]!)}`;
    if (!isGettextTemplate(file)) warnOfMissingTexts(what, entry, language, report);
    checkFormats(entry, references.get(entry.names[0]!), language, report);
    const space = { what, sizeLimit: entry.sizeLimit ?? wholeDisplay, pageRows };
    for (const text of shownTexts(entry)) checkFit(inLanguage(text, language), space, fallback);
  }
  return report.diagnostics;
}

/** A file of `#` lines under the wrong name is all comments, and must not pass for a catalogue. */
function checkNotBlank({ source, entries }: Catalogue, report: Report): void {
  const isBlank = entries.length === 0 && !/^[ \t]*[^#\s]/m.test(source.text);
  if (!isBlank || report.errorCount > 0) return;
  report.error("wrong-type", source.at(0), "This is no catalogue: it has only comments or nothing");
}

function warnOfMissingTexts(
  what: string,
  { place, texts, printf }: CatalogueEntry,
  language: string,
  report: Report,
): void {
  if (texts.length === 0) {
    const fact = `${what} is not translated${printf ? ", or is fuzzy" : ""}`;
    report.warn("missing-translation", { ...place, language }, fact);
  }
  for (const [index, form] of texts.entries()) {
    if (index === 0 || form.value !== "") continue;
    const fact = `${what} has an empty msgstr[${index}], which would show as nothing`;
    report.warn("missing-translation", { ...form.placeAt(0), language }, fact);
  }
}

/** By name, the entry that the others translate: the English one, or else the first. */
function referenceEntries(entries: readonly CatalogueEntry[]): Map<string, CatalogueEntry> {
  const references = new Map<string, CatalogueEntry>();
  for (const entry of entries) {
    const { names: [name], language, texts, original } = entry;
    if (original || language === undefined || texts.length === 0) continue;
    const isEnglish = languageCodeOf(language).toLowerCase() === "en";
    if (isEnglish || !references.has(name!)) references.set(name!, entry);
  }
  return references;
}

function checkFormats(
  { texts, original, printf = {} }: CatalogueEntry,
  reference: CatalogueEntry | undefined,
  language: string,
  report: Report,
): void {
  const translated = (original ?? reference?.texts[0])?.value;
  if (translated === undefined) return;
  if (original && looksLikeAKey(translated) && !printf.isFormat) return;
  for (const text of texts) {
    comparePrintfFormats(translated, inLanguage(text, language), printf, report);
  }
}

/** Where there is no translation, gettext shows the original. */
function shownTexts({ texts, original }: CatalogueEntry): readonly SourceText[] {
  return texts.length === 0 && original ? [original] : texts;
}

/** What one message has to fit into. */
interface Space {
  /** The message, as a diagnostic names it. */
  readonly what: string;
  readonly sizeLimit: SizeLimit;
  /** The rows that show at once, and so share the slots. */
  readonly pageRows: number;
}

function checkFit(text: SourceText, space: Space, fallback: Fallback): void {
  fallback.fit((encoder, report) => {
    const run = encoder.set(text, report, text, true);
    const rows = checkSizeLimit(space.what, run, space.sizeLimit, report);
    const { slots } = encoder.charset.rom;
    const surelyFits = encoder.uses.size <= slots;
    const overflows = surelyFits ? [] : checkSlots(rows, run, space, slots, report);
    return { value: undefined, overflows };
  });
}

function checkSlots(
  rows: readonly WrappedRow[],
  run: Run,
  { what, pageRows }: Space,
  slots: number,
  report: Report,
): SlotOverflow[] {
  const pages = groupBy(rows, (_, row) => Math.floor(row / pageRows));
  return [...pages].flatMap(([page, rows]) => {
    const { glyphs, overflows } = countGlyphs(rows.flatMap(({ cells }) => cells), slots);
    if (overflows.length === 0) return [];
    const onPage = pages.size > 1 ? ` on page ${page + 1}` : "";
    const need = describeOverflow(glyphs.map(({ label }) => label), slots, onPage);
    report.error("too-many-glyphs", run.placeOf(rows[0]!.start), `${what} ${need}`);
    return overflows;
  });
}
