import type { Report } from "../base/diagnostic.ts";
import { type Place, sliceText, type SourceText } from "../base/source.ts";

export type TemplatePart =
  | { readonly kind: "text"; readonly text: SourceText }
  | { readonly kind: "name"; readonly name: string; readonly place: Place };

/** Splits a row into plain text and `{names}`. `{{` and `}}` are braces. */
export function parseTemplate(row: SourceText, report: Report): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let start = 0;
  const textUpTo = (end: number): void => {
    if (end > start) parts.push({ kind: "text", text: sliceText(row, start, end) });
  };
  for (const { 0: token, 1: name, index } of row.value.matchAll(/\{\{|\}\}|\{([^{}]+)\}|[{}]/g)) {
    textUpTo(token.length === 2 ? index + 1 : index);
    start = index + token.length;
    if (name !== undefined) {
      parts.push({ kind: "name", name: name.normalize("NFC"), place: row.placeAt(index) });
    } else if (token.length === 1) {
      const hint = `Write "${token}${token}" to show a brace, or "{name}" for a name.`;
      report.error("brace", row.placeAt(index), `This "${token}" is not part of a {name}`, hint);
    }
  }
  textUpTo(row.value.length);
  return parts;
}
