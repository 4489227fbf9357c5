import { describeChar, listOf, quote } from "./wording.ts";

const MOST_LISTED = 16;
/** Bounds the work for each unknown name, however many names a project has. */
const MOST_COMPARED = 2000;

/** A hint for a name that is not one of `known`: the nearest, or else the list. */
export function suggest(name: string, known: Iterable<string>): string | undefined {
  const unseen = name.match(/(?! )[\p{C}\p{Z}]/u);
  if (unseen) return `It contains ${describeChar(unseen[0])}: remove that.`;
  const names: string[] = [];
  for (const candidate of known) if (names.push(candidate) === MOST_COMPARED) break;
  const near = nearest(name, names);
  if (near !== undefined) return `Did you mean ${quote(near)}?`;
  if (names.length > 0 && names.length <= MOST_LISTED) return `Use ${listOf(names, "or")}.`;
}

export function nearest(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, Math.floor((name.length + 1) / 3)) + 1;
  for (const candidate of known) {
    if (name.length > 64 || Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? twoBack[j - 2]! + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length]!;
}
