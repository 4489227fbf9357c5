import { decodeFile } from "../decode_file.ts";
import { type Diagnostic, Report } from "../diagnostic.ts";
import { groupBy } from "../group_by.ts";
import { resolveDisplay } from "../hardware/display.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import { readCatalogue } from "../project/catalogue/read_catalogue.ts";
import { inLanguage } from "../project/messages.ts";
import type { CompileOptions } from "../project/read_project.ts";
import { Source } from "../source.ts";
import { crowdsOf, describeCrowd, Fitter } from "../text/fitter.ts";
import { comparePlaceholders, printfFields } from "../text/placeholders.ts";
import { stepsNamed } from "../text/replacements.ts";
import { Typesetter } from "../text/typesetter.ts";
import { quote } from "../wording.ts";
import { fitRoom } from "./room.ts";

/** Checks each message by itself: its room, its characters, and the slots of each screenful. */
export function checkCatalogue(
  file: string,
  content: string | Uint8Array,
  options: CompileOptions,
): Diagnostic[] {
  const source = new Source(file, decodeFile(file, content, options.encoding));
  const report = new Report();
  const { rom, geometry } = resolveDisplay(options);
  const fitter = new Fitter(new Typesetter(rom), stepsNamed(options.fallback ?? []), report);
  const display = { columns: geometry.columns, rows: geometry.rows.length };
  const pageRows = display.rows / geometry.controllers;
  const ofFile = source.file.match(/(?:^|[\\/_.-])([a-z]{2})\.\w+$/)?.[1] ?? "";
  const entries = readCatalogue(source, report, []);

  for (const { names, place, language = ofFile, texts, original, room = display } of entries) {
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
      fitter.fit((lettering, report) => {
        const run = lettering.set(text, report, text, true);
        const rows = fitRoom(what, run, room, report);
        if (lettering.uses.size <= SLOT_COUNT) return { value: undefined, crowds: [] };
        const pages = groupBy(rows, (_, row) => Math.floor(row / pageRows));
        const crowds = [...pages].flatMap(([page, rows]) => {
          const { glyphs, crowds } = crowdsOf(rows.flatMap(({ cells }) => cells), SLOT_COUNT);
          if (crowds.length === 0) return [];
          const part = pages.size > 1 ? ` on page ${page + 1}` : "";
          const need = describeCrowd(glyphs.map(({ label }) => label), SLOT_COUNT, part);
          report.error("too-many-glyphs", run.placeOf(rows[0]!.start), `${what} ${need}`);
          return crowds;
        });
        return { value: undefined, crowds };
      });
    }
  }
  return report.diagnostics;
}
