import { type Diagnostic, Report } from "../base/diagnostic.ts";
import { decodeFile } from "../base/encodings.ts";
import { groupBy } from "../base/group_by.ts";
import { Source } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { resolveDisplay } from "../hardware/display.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import { readCatalogue } from "../import/catalogues/read_catalogue.ts";
import { inLanguage } from "../project/messages.ts";
import type { CompileOptions } from "../project/read_project.ts";
import { Charset } from "../text/charset.ts";
import { countGlyphs, describeOverflow, Fallback } from "../text/fallback.ts";
import { stepsNamed } from "../text/fallback_steps.ts";
import { comparePlaceholders, printfFields } from "../text/placeholders.ts";
import { checkSizeLimit } from "./size_limit.ts";

/** Checks each message by itself: its sizeLimit, its characters, and the slots of each screenful. */
export function checkCatalogue(
  file: string,
  content: string | Uint8Array,
  options: CompileOptions,
): Diagnostic[] {
  const source = new Source(file, decodeFile(file, content, options.encoding));
  const report = new Report();
  const { rom, geometry } = resolveDisplay(options);
  const fallback = new Fallback(new Charset(rom), stepsNamed(options.fallback ?? []), report);
  const display = { columns: geometry.columns, rows: geometry.rows.length };
  const pageRows = display.rows / geometry.controllers;
  const ofFile = source.file.match(/(?:^|[\\/_.-])([a-z]{2})\.\w+$/)?.[1] ?? "";
  const entries = readCatalogue(source, report, []);

  for (const { names, place, language = ofFile, texts, original, sizeLimit = display } of entries) {
    const what = `Message ${quote(names[0]!)}`;
    if (texts.length === 0 && !/\.pot$/i.test(source.file)) {
      report.warn(
        "missing-translation",
        { ...place, language },
        `${what} is not translated${original ? ", or is fuzzy" : ""}`,
      );
    }
    for (const form of texts.length > 0 || !original ? texts : [original]) {
      const text = inLanguage(form, language);
      if (original && texts.length === 1) comparePlaceholders(original, text, printfFields, report);
      fallback.fit((encoder, report) => {
        const run = encoder.set(text, report, text, true);
        const rows = checkSizeLimit(what, run, sizeLimit, report);
        if (encoder.uses.size <= SLOT_COUNT) return { value: undefined, overflows: [] };
        const pages = groupBy(rows, (_, row) => Math.floor(row / pageRows));
        const overflows = [...pages].flatMap(([page, rows]) => {
          const { glyphs, overflows } = countGlyphs(rows.flatMap(({ cells }) => cells), SLOT_COUNT);
          if (overflows.length === 0) return [];
          const part = pages.size > 1 ? ` on page ${page + 1}` : "";
          const need = describeOverflow(glyphs.map(({ label }) => label), SLOT_COUNT, part);
          report.error("too-many-glyphs", run.placeOf(rows[0]!.start), `${what} ${need}`);
          return overflows;
        });
        return { value: undefined, overflows };
      });
    }
  }
  return report.diagnostics;
}
