import type { Report } from "../base/diagnostic.ts";
import type { Bitmap } from "../glyph/bitmap.ts";
import { clusters } from "../text/spelling.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { itemsOf } from "../yaml/values.ts";
import { type EntryGlyph, readEntryGlyphs } from "./entry_glyphs.ts";
import { labelTexts, readFileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";

const HINT =
  '"lcdsmith glyph" shows what a file has. Unless it is a font, list its letters as "chars".';

function readEntry(item: Node, files: ProjectFiles, report: Report): EntryGlyph[] {
  const entry = readFileEntry(item, files, report, "chars");
  const chars = labelTexts(entry, report).flatMap(({ value }) => clusters(value));
  const labels = chars.map(({ char }) => ({ char }));
  return readEntryGlyphs(entry, { noun: "letter", labels, hint: HINT }, files, report);
}

/** Of two files that draw a letter, the first counts. */
export function readLetterFiles(
  node: Node | undefined,
  files: ProjectFiles,
  report: Report,
): Map<string, Bitmap> {
  const letters = new Map<string, Bitmap>();
  for (const { char, rows } of itemsOf(node).flatMap((item) => readEntry(item, files, report))) {
    if (!letters.has(char!)) letters.set(char!, rows);
  }
  return letters;
}
