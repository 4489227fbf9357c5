import type { Cell } from "./charset.ts";

/** A row of wrapped text, and the number of the cell at which it starts. */
export interface WrappedRow {
  readonly start: number;
  readonly cells: readonly Cell[];
}

const JAPANESE = /^[\u3001-\u30FF\u4E00-\u9FFF\uFF61-\uFF9F]/;
/** Japanese starts no row with these, and ends none with an opening bracket. */
const NEVER_FIRST = /^[、。､｡・･」｣ーｰァィゥェォッャュョｧ-ｯ゛゜ﾞﾟ!?),.:%]/;
const NEVER_LAST = /^[「｢(]/;

function mayBreakBefore(cells: readonly Cell[], at: number): boolean {
  const [before, next] = [cells[at - 1]!.label, cells[at]!.label];
  if (before === " " || next === " " || next === "\n") return true;
  // A hyphen that starts a word is a minus.
  if (/^[-‐–—]$/.test(before)) return at > 1 && cells[at - 2]!.label !== " " && next !== before;
  return (JAPANESE.test(before) || JAPANESE.test(next)) && !cells[at]!.joined &&
    !NEVER_FIRST.test(next) && !NEVER_LAST.test(before);
}

/**
 * Breaks text into rows at line breaks, at spaces, after hyphens and between kana. A word that is
 * longer than a row is cut where the row ends, but never between a kana and its mark.
 */
export function wrap(cells: readonly Cell[], width: number): WrappedRow[] {
  const rows: WrappedRow[] = [];
  for (let start = 0; start < cells.length;) {
    let end = start;
    while (end < cells.length && end - start < width && cells[end]!.label !== "\n") end++;
    if (end < cells.length && cells[end]!.label !== "\n") {
      let at = end;
      while (at > start && !mayBreakBefore(cells, at)) at--;
      let wordEnd = at + 1;
      while (wordEnd < cells.length && wordEnd <= at + width && !mayBreakBefore(cells, wordEnd)) {
        wordEnd++;
      }
      if (at > start && (wordEnd - at <= width || at === end)) end = at;
      else if (cells[end]!.joined && end > start + 1) end--;
    }
    let last = end;
    while (last > start && cells[last - 1]!.label === " ") last--;
    rows.push({ start, cells: cells.slice(start, last) });
    for (start = end; cells[start]?.label === " ";) start++;
    if (cells[start]?.label === "\n") start++;
  }
  return rows;
}
