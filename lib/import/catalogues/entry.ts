import type { Place, Source, SourceText } from "../../base/source.ts";
import type { PrintfUse } from "../../text/placeholders.ts";
import type { RomCodeWriter } from "./string_literals.ts";

export interface ReadOptions {
  /** The project's. Undefined for a bare catalogue. */
  readonly languages?: readonly string[];
  readonly writeRomCode: RomCodeWriter;
}

export interface Catalogue {
  readonly source: Source;
  readonly entries: readonly CatalogueEntry[];
  /** Where a gettext header states the language. */
  readonly languagePlace?: Place;
  /** The titles of a table that are taken for notes only because they are nothing else. */
  readonly unknownTitles?: readonly SourceText[];
}

/** One message in one language, from a catalogue of any format. */
export interface CatalogueEntry {
  /** What it can be called; the first is its own name. */
  readonly names: readonly string[];
  readonly place: Place;
  /** As the file spells it. Undefined if only the file's name tells. */
  readonly language?: string;
  /** The text, or its plural forms. Empty if it is not translated, or only fuzzily. */
  readonly texts: readonly SourceText[];
  /** The text that was translated, where that is the key: gettext's msgid. */
  readonly original?: SourceText;
  readonly context?: string;
  /** Only gettext's entries have it. */
  readonly printf?: PrintfUse;
  readonly sizeLimit?: SizeLimit;
}

/** Some projects write `MSG_START` or `menu.start` as a msgid, in place of a text. */
export function looksLikeAKey(original: string): boolean {
  return /^[\w.]+$/.test(original) && /_|[a-z]\.[a-z]/.test(original);
}

/** The cells that a message may take. */
export interface SizeLimit {
  readonly columns: number;
  readonly rows: number;
}

/** From `c=20 r=4` in a comment. */
export function sizeLimitIn(comment: string): SizeLimit | undefined {
  const columns = comment.match(/\bc=([1-9]\d{0,3})\b/)?.[1];
  const rows = comment.match(/\br=([1-9]\d{0,3})\b/)?.[1] ?? "1";
  if (columns === undefined) return undefined;
  return { columns: Number(columns), rows: Number(rows) };
}
