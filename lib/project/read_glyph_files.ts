import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { itemsOf, named } from "../yaml/values.ts";
import { readEntryGlyphs } from "./entry_glyphs.ts";
import { labelTexts, readFileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";
import type { Glyph } from "./project.ts";

const HINT = '"lcdsmith glyph" shows what a file has.';

function readEntry(item: Node, files: ProjectFiles, report: Report): Glyph[] {
  const entry = readFileEntry(item, files, report, "names");
  const names = labelTexts(entry, report);
  for (const name of names) checkIdentifier(named(name), "glyph", report);
  const labels = names.map(({ value }) => ({ name: value }));
  const glyphs = readEntryGlyphs(entry, { noun: "glyph", labels, hint: HINT }, files, report);
  return glyphs.map(({ name, rows, place }) => ({ name, rows, place }));
}

export function readGlyphFiles(
  node: Node | undefined,
  files: ProjectFiles,
  report: Report,
): Glyph[] {
  return itemsOf(node).flatMap((item) => readEntry(item, files, report));
}
