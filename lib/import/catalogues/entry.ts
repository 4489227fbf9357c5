import type { Place, SourceText } from "../../base/source.ts";

/** One message in one language, from a catalogue of any format. */
export interface CatalogueEntry {
  /** What it can be called; the first is its own name. */
  readonly names: readonly string[];
  readonly place: Place;
  /** As the file spells it. Undefined if only the file's name tells. */
  readonly language?: string;
  /** The text, or its plural forms. Empty if it is not translated, or only fuzzily. */
  readonly texts: readonly SourceText[];
  /** In gettext: the text that was translated, and its context. */
  readonly original?: SourceText;
  readonly context?: string;
  readonly sizeLimit?: SizeLimit;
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
