import { firstIndexWhere } from "./binary_search.ts";

const MOST_EDITS = 3;
const LONGEST_NAME = 64;
/** Bounds a search among very many names that are all nearly alike. */
const MOST_STEPS = 10_000;
/** After this many searches, a name with several typos must have its start or its end right. */
const THOROUGH_SEARCHES = 300;
const RIGHT_AT_ONE_END = 3;

interface Candidate {
  /** The name in lower case, forwards or backwards. */
  readonly key: string;
  /** Its place among the names. */
  readonly order: number;
}

/**
 * Finds the name that is fewest edits away: insertions, deletions, replacements and swaps.
 *
 * Sorted names with the same start stand together, and are ruled out together. One half of a name
 * has at most half of the edits, so a search from each end can rule out most starts early.
 */
export class NameIndex {
  readonly names: readonly string[];
  readonly #forwards: Candidate[];
  readonly #backwards: Candidate[];
  readonly #found = new Map<string, string | undefined>();

  constructor(names: readonly string[]) {
    const keys = names.map((name) => name.toLowerCase());
    this.names = names;
    this.#forwards = sortedCandidates(keys);
    this.#backwards = sortedCandidates(keys.map(reversed));
  }

  /** Of two that are equally near, it gives the earlier. */
  nearest(name: string): string | undefined {
    if (name.length > LONGEST_NAME) return undefined;
    if (!this.#found.has(name)) this.#found.set(name, this.#search(name.toLowerCase()));
    return this.#found.get(name);
  }

  #search(wanted: string): string | undefined {
    const mostEdits = Math.min(MOST_EDITS, Math.floor((wanted.length + 1) / 3));
    const exactStart = this.#found.size < THOROUGH_SEARCHES ? 0 : RIGHT_AT_ONE_END;
    for (let edits = 0; edits <= mostEdits; edits++) {
      const order = Math.min(
        firstWithin(edits, wanted, exactStart, this.#forwards),
        firstWithin(edits, reversed(wanted), exactStart, this.#backwards),
      );
      if (order < Infinity) return this.names[order];
    }
  }
}

function reversed(text: string): string {
  return text.split("").reverse().join("");
}

function sortedCandidates(keys: readonly string[]): Candidate[] {
  const candidates = keys.map((key, order) => ({ key, order }));
  return candidates.sort((a, b) => a.key < b.key ? -1 : Number(a.key > b.key));
}

/** The least order of those within `edits` that have at most half of them in their first half. */
function firstWithin(
  edits: number,
  wanted: string,
  exactStart: number,
  candidates: readonly Candidate[],
): number {
  const table = new DistanceTable(wanted, edits);
  const firstHalf = (wanted.length - edits) >> 1;
  const allowedAt = (depth: number): number => {
    if (depth >= firstHalf) return edits;
    return depth < exactStart ? 0 : edits >> 1;
  };
  let first = Infinity;
  let steps = 0;

  /** The candidates from `from` up to `to` share `depth` characters, which took `spent` edits. */
  const visit = (from: number, to: number, depth: number, spent: number): void => {
    for (; from < to && candidates[from]!.key.length === depth; from++) {
      if (table.isMatch(depth)) first = Math.min(first, candidates[from]!.order);
    }
    const allowed = allowedAt(depth);
    const charAt = (index: number): string => candidates[index]!.key[depth]!;
    const follow = (start: number): number => {
      const char = charAt(start);
      const end = firstIndexWhere(start + 1, to, (index) => charAt(index) !== char);
      const least = table.fillRow(candidates[start]!.key, depth + 1);
      if (least <= allowed && steps++ < MOST_STEPS) visit(start, end, depth + 1, least);
      return end;
    };
    const isFew = to - from <= 2 * edits;
    if (spent < allowed || isFew) {
      while (from < to) from = follow(from);
      return;
    }
    for (const char of new Set(table.charsNear(depth))) {
      const start = firstIndexWhere(from, to, (index) => charAt(index) >= char);
      if (start < to && charAt(start) === char) follow(start);
    }
  };
  visit(0, candidates.length, 0, 0);
  return first;
}

/** Row `i`, column `j` has the edits from `i` characters of a candidate to `j` of the wanted name. */
class DistanceTable {
  readonly #wanted: string;
  readonly #mostEdits: number;
  readonly #rows: Uint8Array[];

  constructor(wanted: string, mostEdits: number) {
    this.#wanted = wanted;
    this.#mostEdits = mostEdits;
    this.#rows = [new Uint8Array(wanted.length + 1).map((_, j) => j)];
  }

  isMatch(length: number): boolean {
    return this.#rows[length]![this.#wanted.length]! <= this.#mostEdits;
  }

  /** The characters that can stand at `index` of a candidate without a further edit. */
  charsNear(index: number): string {
    return this.#wanted.slice(Math.max(0, index - this.#mostEdits), index + this.#mostEdits + 1);
  }

  /** Gives the least of the row. Cells far from the diagonal always have too many edits. */
  fillRow(candidate: string, i: number): number {
    const wanted = this.#wanted;
    const reach = this.#mostEdits;
    const above = this.#rows[i - 1]!;
    const row = this.#rows[i] ??= new Uint8Array(wanted.length + 1).fill(reach + 1);
    row[0] = i;
    let least = i;
    for (let j = Math.max(1, i - reach); j <= Math.min(wanted.length, i + reach); j++) {
      const replaced = above[j - 1]! + Number(candidate[i - 1] !== wanted[j - 1]);
      let edits = Math.min(replaced, above[j]! + 1, row[j - 1]! + 1);
      const isSwap = i > 1 && j > 1 && candidate[i - 1] === wanted[j - 2] &&
        candidate[i - 2] === wanted[j - 1];
      if (isSwap) edits = Math.min(edits, this.#rows[i - 2]![j - 2]! + 1);
      row[j] = edits;
      least = Math.min(least, edits);
    }
    return least;
  }
}
