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
 * longer than a row is cut where the row ends, but never before a cell that is joined to the last.
 */
export function wrap(cells: readonly Cell[], width: number): WrappedRow[] {
  const rows: WrappedRow[] = [];
  let start = 0;
  while (start < cells.length) {
    const end = endOfRow(cells, start, width);
    let last = end;
    while (last > start && cells[last - 1]!.label === " ") last--;
    rows.push({ start, cells: cells.slice(start, last) });
    start = end;
    while (cells[start]?.label === " ") start++;
    if (cells[start]?.label === "\n") start++;
  }
  return rows;
}

function endOfRow(cells: readonly Cell[], start: number, width: number): number {
  const endsLine = (at: number): boolean => at === cells.length || cells[at]!.label === "\n";
  let end = start;
  while (end - start < width && !endsLine(end)) end++;
  if (endsLine(end)) return end;

  let lastBreak = end;
  while (lastBreak > start && !mayBreakBefore(cells, lastBreak)) lastBreak--;
  if (lastBreak === end) return end;
  if (lastBreak > start && wordFits(cells, lastBreak, width)) return lastBreak;

  let cut = end;
  while (cut > start && cells[cut]!.joined) cut--;
  return cut > start ? cut : end;
}

function wordFits(cells: readonly Cell[], start: number, width: number): boolean {
  let end = start + 1;
  while (end < cells.length && end <= start + width && !mayBreakBefore(cells, end)) end++;
  return end - start <= width;
}
