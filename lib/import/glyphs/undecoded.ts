// Finds out whether the bytes of a file that could not be decoded change what is read from it.
import { Report } from "../../base/diagnostic.ts";
import { checkDecoded } from "../../base/encodings.ts";
import { Source } from "../../base/source.ts";
import type { FoundGlyph, Reading } from "./found.ts";
import { withUniqueNames } from "./unique_names.ts";

/** What the caller uses of a glyph, besides its rows. */
export type Used = readonly ("name" | "char")[];

const UNDECODED = "\uFFFD";
/** What such a byte may be to a reader: a letter, a lit dot or a space. */
const STAND_INS = ["é", "█", " "];

function firstDifference(
  some: readonly FoundGlyph[],
  others: readonly FoundGlyph[],
  used: Used,
): FoundGlyph | undefined {
  const summaries = (glyphs: readonly FoundGlyph[]): string[] =>
    withUniqueNames(glyphs).map((glyph) => `${glyph.rows} ${used.map((key) => glyph[key])}`);
  const expected = summaries(some);
  const index = summaries(others).findIndex((summary, at) => summary !== expected[at]);
  return index < 0 ? some[others.length] : others[index];
}

/** The offset of the undecoded bytes on the line that is nearest to `offset`. */
function undecodedNear(source: Source, offset: number): number {
  const { line, start } = source.lineAt(offset);
  const before = source.text.lastIndexOf(UNDECODED, start);
  const after = source.text.indexOf(UNDECODED, start);
  if (before < 0 || after < 0) return Math.max(before, after);
  const isBeforeNearer = line - source.lineAt(before).line <= source.lineAt(after).line - line;
  return isBeforeNearer ? before : after;
}

/** Reads the file again with each stand-in, and reports its encoding if the glyphs then differ. */
export function checkUndecoded(
  source: Source,
  read: (source: Source, report: Report) => Reading,
  { glyphs }: Reading,
  used: Used,
  report: Report,
): void {
  if (checkDecoded(source.slice(), new Report())) return;
  for (const standIn of STAND_INS) {
    const variant = new Source(source.file, source.text.replaceAll(UNDECODED, standIn));
    const changed = firstDifference(glyphs, read(variant, new Report()).glyphs, used);
    if (!changed) continue;
    checkDecoded(source.slice(undecodedNear(source, changed.place.offset)), report);
    return;
  }
}
