import { type Diagnostic, Report } from "../base/diagnostic.ts";
import { decodeFile } from "../base/encodings.ts";
import { groupBy } from "../base/group_by.ts";
import { Source, type SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { resolveDisplay } from "../hardware/display.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import type { CatalogueEntry, SizeLimit } from "../import/catalogues/entry.ts";
import { isGettextTemplate } from "../import/catalogues/formats.ts";
import { readCatalogue } from "../import/catalogues/read_catalogue.ts";
import { inLanguage } from "../project/messages.ts";
import type { CompileOptions } from "../project/read_project.ts";
import type { Run } from "../text/cell_encoder.ts";
import { Charset } from "../text/charset.ts";
import { countGlyphs, describeOverflow, Fallback } from "../text/fallback.ts";
import type { SlotOverflow } from "../text/fallback_search.ts";
import { stepsNamed } from "../text/fallback_steps.ts";
import { comparePlaceholders, printfFields } from "../text/placeholders.ts";
import type { WrappedRow } from "../text/wrap.ts";
import { checkSizeLimit } from "./size_limit.ts";

/** Checks each message by itself: its size, its characters, and the slots of each screenful. */
export function checkCatalogue(
  file: string,
  content: string | Uint8Array,
  options: CompileOptions,
): Diagnostic[] {
  const source = new Source(file, decodeFile(file, content, options.encoding));
  const report = new Report();
  const { rom, geometry } = resolveDisplay(options);
  const fallback = new Fallback(new Charset(rom), stepsNamed(options.fallback ?? []), report);
  const wholeDisplay = { columns: geometry.columns, rows: geometry.rows.length };
  // Each controller has slots of its own.
  const pageRows = wholeDisplay.rows / geometry.controllers;
  const languageOfFile = file.match(/(?:^|[\\/_.-])([a-z]{2})\.\w+$/)?.[1] ?? "";

  for (const entry of readCatalogue(source, report, [])) {
    const { names, place, language = languageOfFile, texts, original } = entry;
    const what = `Message ${quote(names[0]!)}`;
    if (texts.length === 0 && !isGettextTemplate(file)) {
      const fact = `${what} is not translated${original ? ", or is fuzzy" : ""}`;
      report.warn("missing-translation", { ...place, language }, fact);
    }
    if (original && texts.length === 1) {
      comparePlaceholders(original, inLanguage(texts[0]!, language), printfFields, report);
    }
    const space = { what, sizeLimit: entry.sizeLimit ?? wholeDisplay, pageRows };
    for (const text of shownTexts(entry)) checkFit(inLanguage(text, language), space, fallback);
  }
  return report.diagnostics;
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
    const surelyFits = encoder.uses.size <= SLOT_COUNT;
    const overflows = surelyFits ? [] : checkSlots(rows, run, space, report);
    return { value: undefined, overflows };
  });
}

function checkSlots(
  rows: readonly WrappedRow[],
  run: Run,
  { what, pageRows }: Space,
  report: Report,
): SlotOverflow[] {
  const pages = groupBy(rows, (_, row) => Math.floor(row / pageRows));
  return [...pages].flatMap(([page, rows]) => {
    const { glyphs, overflows } = countGlyphs(rows.flatMap(({ cells }) => cells), SLOT_COUNT);
    if (overflows.length === 0) return [];
    const onPage = pages.size > 1 ? ` on page ${page + 1}` : "";
    const need = describeOverflow(glyphs.map(({ label }) => label), SLOT_COUNT, onPage);
    report.error("too-many-glyphs", run.placeOf(rows[0]!.start), `${what} ${need}`);
    return overflows;
  });
}
