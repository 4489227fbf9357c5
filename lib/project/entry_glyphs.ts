// From an entry of `glyph_files` or `letter_files` to its glyphs.
//
// A project that builds must go on showing the same dots. So wherever version 0.1 found enough in an
// entry, its glyphs stand, under their names and in their order, and the others are only extras.
import type { Report } from "../base/diagnostic.ts";
import { decodeLoosely } from "../base/encodings.ts";
import { groupBy } from "../base/group_by.ts";
import { Source } from "../base/source.ts";
import { plural, quote } from "../base/wording.ts";
import {
  type FoundGlyph,
  reportWarnings,
  type Warning,
  warningsOnGlyph,
} from "../import/glyphs/found.ts";
import {
  readImageFile,
  readTextFile,
  readTextFileAsVersion01,
} from "../import/glyphs/glyph_file.ts";
import { isPng } from "../import/glyphs/png.ts";
import type { Used } from "../import/glyphs/undecoded.ts";
import { withUniqueNames } from "../import/glyphs/unique_names.ts";
import type { FileEntry } from "./file_entry.ts";
import type { ProjectFiles } from "./files.ts";

export interface EntryGlyph extends FoundGlyph {
  readonly name: string;
  /** To give if the project uses the glyph. */
  readonly warning?: Warning;
}

export interface EntryGlyphs {
  readonly glyphs: readonly EntryGlyph[];
  /** They may take only a name or a letter that nothing else has. */
  readonly extras: readonly EntryGlyph[];
  readonly skipped: readonly Warning[];
}

export interface EntryRequest {
  /** What the project knows a glyph by. */
  readonly key: "name" | "char";
  /** The entry's own keys for the glyphs, in their order. */
  readonly labels: readonly string[];
  /** What to do if there are too few. */
  readonly hint: string;
}

interface FileGlyphs {
  readonly current: readonly EntryGlyph[];
  readonly version01: readonly EntryGlyph[];
  readonly skipped: readonly Warning[];
}

export const PASTE_HINT =
  'To use what "lcdsmith glyph --format yaml" shows, paste that under "glyphs".';

function readFile(
  { file, content }: FileEntry["matches"][number],
  entry: FileEntry,
  used: Used,
  files: ProjectFiles,
  report: Report,
): FileGlyphs {
  if (isPng(content)) {
    const { glyphs, guesses = [] } = readImageFile(file, content, entry.options, report);
    reportWarnings(guesses, report);
    const cells = withUniqueNames(glyphs).filter(({ rows }) => entry.labels || rows.some(Boolean));
    return { current: cells, version01: cells, skipped: [] };
  }
  const source = files.textOf(file, content, decodeLoosely) ?? new Source(file, "");
  const { glyphs, skipped, guesses = [] } = readTextFile(source, used, report);
  return {
    current: withUniqueNames(glyphs),
    version01: withUniqueNames(readTextFileAsVersion01(source, report)),
    skipped: [...skipped, ...guesses],
  };
}

/** It is the same for two readings of one drawing. */
export function drawingId({ place: { source, offset }, rows }: FoundGlyph): string {
  return `${source.file}:${source.lineAt(offset).line}:${rows}`;
}

/** The glyphs that the project can refer to, under the entry's labels if it has any. */
function labelled(
  glyphs: readonly EntryGlyph[],
  entry: FileEntry,
  { key, labels }: EntryRequest,
): EntryGlyph[] {
  if (!entry.labels) return glyphs.filter((glyph) => glyph[key]);
  return glyphs.slice(0, labels.length).map((glyph, index) => ({ ...glyph, [key]: labels[index] }));
}

/** `twin` is today's reading of the same drawing, and `rival` what has the same key today. */
function warningOn(
  label: string,
  { place }: EntryGlyph,
  twin: EntryGlyph | undefined,
  rival: EntryGlyph | undefined,
): Warning | undefined {
  if (twin?.doubt) {
    const fact = `${quote(label)} may be no glyph: ${twin.doubt.why}`;
    const hint = 'If it is one, draw it under "glyphs". If not, leave its name or letter unused.';
    return { code: "guessed", place, fact, hint };
  }
  if (twin && (!rival || drawingId(rival) === drawingId(twin))) return twin.guess;
  const fact = `${quote(label)} is read from here, and "lcdsmith glyph" reads it otherwise`;
  return { code: "guessed", place, fact, hint: PASTE_HINT };
}

/** The glyphs of version 0.1, each with a warning if it is in doubt today. */
function withWarnings(
  established: readonly EntryGlyph[],
  current: readonly EntryGlyph[],
  entry: FileEntry,
  request: EntryRequest,
): EntryGlyph[] {
  const twins = new Map(current.map((glyph) => [drawingId(glyph), glyph]));
  const rivals = groupBy(labelled(current, entry, request), (glyph) => glyph[request.key]);
  return established.map((glyph) => {
    const label = glyph[request.key]!;
    const twin = twins.get(drawingId(glyph));
    const warning = warningOn(label, glyph, twin, rivals.get(label)?.[0]);
    return { ...glyph, doubt: twin?.doubt, warning };
  });
}

function reportTooFew(
  count: number,
  causes: readonly Warning[],
  entry: FileEntry,
  { key, labels, hint }: EntryRequest,
  report: Report,
): void {
  const found = plural(count, key === "name" ? "glyph" : "letter");
  const fact = `Found ${found} there, expected ${labels.length || "some"}`;
  report.error("no-glyphs", entry.place, fact, hint);
  reportWarnings(causes, report);
}

export function readEntryGlyphs(
  entry: FileEntry,
  request: EntryRequest,
  files: ProjectFiles,
  report: Report,
): EntryGlyphs {
  const errorsBefore = report.errorCount;
  const used = entry.labels ? [] : [request.key];
  const read = entry.matches.map((match) => readFile(match, entry, used, files, report));
  const skipped = read.flatMap((file) => file.skipped);
  const current = read.flatMap((file) => file.current);
  const trusted = labelled(current.filter(({ doubt }) => !doubt), entry, request);
  const established = labelled(read.flatMap((file) => file.version01), entry, request);
  const needed = Math.max(1, request.labels.length);
  if (established.length >= needed) {
    const glyphs = withWarnings(established, current, entry, request);
    return { glyphs, extras: entry.labels ? [] : trusted, skipped };
  }
  const wasRead = entry.matches.length > 0 && report.errorCount === errorsBefore;
  if (wasRead && trusted.length < needed) {
    const causes = [...skipped, ...current.flatMap(warningsOnGlyph)];
    reportTooFew(trusted.length, causes, entry, request, report);
  }
  const glyphs = trusted.map((glyph) => ({ ...glyph, warning: glyph.guess }));
  return { glyphs, extras: [], skipped };
}
