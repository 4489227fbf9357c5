import type { Report } from "../base/diagnostic.ts";
import { quote } from "../base/wording.ts";
import type { Bitmap } from "../glyph/bitmap.ts";
import { builtInLetter } from "../glyph/letters.ts";
import { reportWarnings, type Warning } from "../import/glyphs/found.ts";
import { clusters } from "../text/spelling.ts";
import type { Node } from "../yaml/nodes.ts";
import { itemsOf } from "../yaml/values.ts";
import { type EntryGlyph, type EntryGlyphs, PASTE_HINT, readEntryGlyphs } from "./entry_glyphs.ts";
import { labelTexts, readFileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";
import type { Usage } from "./usage.ts";

const HINT =
  '"lcdsmith glyph" shows what a file has. Unless it is a font, list its letters as "chars".';

function readEntry(item: Node, files: ProjectFiles, report: Report): EntryGlyphs {
  const entry = readFileEntry(item, files, report, "chars");
  const chars = labelTexts(entry, report).flatMap(({ value }) => clusters(value));
  const labels = chars.map(({ char }) => char);
  return readEntryGlyphs(entry, { key: "char", labels, hint: HINT }, files, report);
}

function hiddenByBuiltIn({ char, place }: EntryGlyph): Warning {
  const fact = `${quote(char!)} shows the built-in letter, and not this one`;
  return { code: "skipped", place, fact, hint: PASTE_HINT };
}

/** Of two files that draw a letter, the first counts. */
export function readLetterFiles(
  node: Node | undefined,
  files: ProjectFiles,
  usage: Usage,
  report: Report,
): Map<string, Bitmap> {
  const entries = itemsOf(node).map((item) => readEntry(item, files, report));
  const letters = new Map<string, Bitmap>();
  const warnIfUsed = (char: string, warning: Warning | undefined): void => {
    if (warning && usage.letters.has(char)) reportWarnings([warning], report);
  };
  for (const { char = "", rows, warning } of entries.flatMap(({ glyphs }) => glyphs)) {
    if (letters.has(char)) continue;
    letters.set(char, rows);
    warnIfUsed(char, warning);
  }
  for (const extra of entries.flatMap(({ extras }) => extras)) {
    const { char = "", rows } = extra;
    if (letters.has(char)) continue;
    if (builtInLetter(char)) warnIfUsed(char, hiddenByBuiltIn(extra));
    else letters.set(char, rows);
  }
  for (const warning of entries.flatMap(({ skipped }) => skipped)) {
    for (const char of warning.chars ?? []) warnIfUsed(char, warning);
  }
  return letters;
}
