// What `glyph_files` and `letter_files` share: from an entry to the glyphs that it gives.
import type { Report } from "../base/diagnostic.ts";
import type { Source } from "../base/source.ts";
import { plural } from "../base/wording.ts";
import { iconsByName } from "../glyph/icons.ts";
import { readGlyphFile } from "../import/glyphs/find_glyphs.ts";
import { type FoundGlyph, reportWarnings, type Warning } from "../import/glyphs/found.ts";
import { isPng } from "../import/glyphs/png.ts";
import { withUniqueNames } from "../import/glyphs/unique_names.ts";
import type { FileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";

export interface EntryGlyph extends FoundGlyph {
  readonly name: string;
}

export interface EntryRequest {
  readonly noun: "glyph" | "letter";
  /** What the entry calls the glyphs, in their order. */
  readonly labels: readonly ({ name: string } | { char: string })[];
  /** What to do if there are too few. */
  readonly hint: string;
}

/** What a file passes over is news only if a row may name it. */
function mayBeNamed({ name }: Warning, project: Source): boolean {
  if (name === undefined) return false;
  return project.text.includes(`{${name}}`) || iconsByName().has(name);
}

function glyphsInFiles(entry: FileEntry, files: ProjectFiles, report: Report): EntryGlyph[] {
  return entry.matches.flatMap(({ file, content }) => {
    const isImage = isPng(content);
    const readable = isImage ? content : files.textOf(file, content)?.text ?? "";
    const { glyphs, skipped } = readGlyphFile(readable, { ...entry.options, file }, report);
    reportWarnings(skipped.filter((warning) => mayBeNamed(warning, entry.place.source)), report);
    const dropsBlanks = isImage && !entry.labels;
    return withUniqueNames(glyphs).filter(({ rows }) => !dropsBlanks || rows.some(Boolean));
  });
}

export function readEntryGlyphs(
  entry: FileEntry,
  { noun, labels, hint }: EntryRequest,
  files: ProjectFiles,
  report: Report,
): EntryGlyph[] {
  const errorsBefore = report.errorCount;
  let glyphs = glyphsInFiles(entry, files, report);
  if (entry.labels) {
    glyphs = glyphs.slice(0, labels.length).map((glyph, index) => ({ ...glyph, ...labels[index] }));
  }
  if (noun === "letter") glyphs = glyphs.filter(({ char }) => char);
  const wasRead = entry.matches.length > 0 && report.errorCount === errorsBefore;
  if (wasRead && glyphs.length < Math.max(1, labels.length)) {
    const fact = `Found ${plural(glyphs.length, noun)} there, expected ${labels.length || "some"}`;
    report.error("no-glyphs", entry.place, fact, hint);
  }
  return glyphs;
}
