import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import { iconsByName } from "../glyph/icons.ts";
import { reportWarnings, type Warning } from "../import/glyphs/found.ts";
import { codePointName } from "../import/glyphs/unique_names.ts";
import type { Node } from "../yaml/nodes.ts";
import { itemsOf, named } from "../yaml/values.ts";
import {
  drawingId,
  type EntryGlyph,
  type EntryGlyphs,
  PASTE_HINT,
  readEntryGlyphs,
} from "./entry_glyphs.ts";
import { labelTexts, readFileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";
import type { Glyph } from "./project.ts";
import type { Usage } from "./usage.ts";

const HINT = '"lcdsmith glyph" shows what a file has.';

function readEntry(item: Node, files: ProjectFiles, report: Report): EntryGlyphs {
  const entry = readFileEntry(item, files, report, "names");
  const names = labelTexts(entry, report);
  for (const name of names) checkIdentifier(named(name), "glyph", report);
  const labels = names.map(({ value }) => value);
  return readEntryGlyphs(entry, { key: "name", labels, hint: HINT }, files, report);
}

export function readGlyphFiles(
  node: Node | undefined,
  files: ProjectFiles,
  report: Report,
): EntryGlyphs[] {
  return itemsOf(node).map((item) => readEntry(item, files, report));
}

function warnOfUsed(glyphs: readonly EntryGlyph[], usage: Usage, report: Report): void {
  const isAllInDoubt = glyphs.every(({ doubt }) => doubt);
  const isUsed = ({ name }: EntryGlyph): boolean =>
    usage.names.has(name) || !usage.hasScreens || isAllInDoubt;
  reportWarnings(glyphs.filter(isUsed).flatMap(({ warning }) => warning ?? []), report);
}

/** What a file passes over is news only if a row may name it. */
function warnOfSkipped(skipped: readonly Warning[], usage: Usage, report: Report): void {
  const mayBeNamed = ({ name = "" }: Warning): boolean =>
    usage.names.has(name) || iconsByName().has(name);
  reportWarnings(skipped.filter(mayBeNamed), report);
}

function hiddenByIcon({ name, place }: EntryGlyph): Warning {
  const fact = `{${name}} shows the built-in icon, and not this glyph`;
  return { code: "skipped", place, fact, hint: `Rename it in the file. ${PASTE_HINT}` };
}

/** The extras that change the meaning of no name. */
function chooseExtras(
  entries: readonly EntryGlyphs[],
  own: readonly Glyph[],
  usage: Usage,
  report: Report,
): EntryGlyph[] {
  const established = entries.flatMap(({ glyphs }) => glyphs);
  const drawings = new Set(established.map(drawingId));
  const taken = new Set([...own, ...established].map(({ name }) => name));
  // In C, the glyph of a letter is named by its code point.
  for (const { name, isLetter } of own) if (isLetter) taken.add(codePointName(name));
  const chosen: EntryGlyph[] = [];
  for (const extra of entries.flatMap(({ extras }) => extras)) {
    const { name, guess } = extra;
    const isUsed = usage.names.has(name);
    const isUnusedAlias = !isUsed && drawings.has(drawingId(extra));
    if (taken.has(name) || usage.otherNames.has(name) || isUnusedAlias) continue;
    taken.add(name);
    if (!iconsByName().has(name)) chosen.push({ ...extra, warning: guess });
    else if (isUsed) reportWarnings([hiddenByIcon(extra)], report);
  }
  warnOfUsed(chosen, usage, report);
  return chosen;
}

/** The project's own glyphs, and those of its files that they do not hide. */
export function withImportedGlyphs(
  own: readonly Glyph[],
  entries: readonly EntryGlyphs[],
  usage: Usage,
  report: Report,
): Glyph[] {
  const ownNames = new Set(own.map(({ name }) => name));
  const isHidden = ({ name, doubt }: EntryGlyph): boolean =>
    ownNames.has(name) || doubt !== undefined && usage.otherNames.has(name);
  const imported = entries.flatMap(({ glyphs, skipped }) => {
    const shown = glyphs.filter((glyph) => !isHidden(glyph));
    warnOfUsed(shown, usage, report);
    warnOfSkipped(skipped, usage, report);
    return shown;
  });
  const extras = chooseExtras(entries, own, usage, report);
  return [
    ...own,
    ...[...imported, ...extras].map(({ name, rows, place }) => ({ name, rows, place })),
  ];
}
