// Three-way merges of what the editor changed ("mine") with what changed on disk ("theirs"), both
// since the same "base". Where there is any doubt, the result is a conflict: undefined.

type Rows = readonly string[];

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A glyph is one drawing: two people's dots together would be a third that nobody drew. */
export function mergeWhole<T>(base: T | undefined, mine: T, theirs: T | undefined): T | undefined {
  return isSame(theirs, base) || isSame(theirs, mine) ? mine : undefined;
}

/**
 * The editor types over rows and below them, and never moves one, so `mine[y]` stands for `base[y]`.
 * On disk, rows may also have been inserted, removed or moved.
 */
export function mergeScreen(
  base: Rows | undefined,
  mine: Rows,
  theirs: Rows | undefined,
): Rows | undefined {
  const whole = mergeWhole(base, mine, theirs);
  if (whole || !base || !theirs) return whole;
  const merged = [...theirs];
  for (let y = 0; y < Math.max(base.length, mine.length); y++) {
    const before = base[y] ?? "";
    const typed = mine[y] ?? "";
    if (typed === before) continue;
    const place = placeOnDisk(y, base, theirs);
    if (place === undefined) return undefined;
    const onDisk = theirs[place] ?? "";
    if (onDisk === typed) continue;
    if (onDisk !== before || wasAddedOnDisk(typed, base, theirs)) return undefined;
    merged[place] = typed;
  }
  return Array.from(merged, (row) => row ?? "");
}

function placesOf(row: string, rows: Rows): number[] {
  return [...rows.keys()].filter((y) => rows[y] === row);
}

/** Both sides then mean one row, in two places, and the merge would double it. */
function wasAddedOnDisk(row: string, base: Rows, theirs: Rows): boolean {
  return row !== "" && placesOf(row, theirs).length > placesOf(row, base).length;
}

/** Where row `y` of the base is now. Undefined if it is gone, or if that cannot be told. */
function placeOnDisk(y: number, base: Rows, theirs: Rows): number | undefined {
  if (!haveRowsMoved(base, theirs)) return y;
  if (y >= base.length) {
    const last = theirs.at(-1);
    const endsInNewRow = last !== undefined && !base.includes(last);
    return endsInNewRow ? undefined : y - base.length + theirs.length;
  }
  // Equal rows, such as blank ones, can be told apart only if all have moved together.
  const before = placesOf(base[y]!, base);
  const after = placesOf(base[y]!, theirs);
  if (after.length !== before.length) return undefined;
  const shift = after[0]! - before[0]!;
  return before.every((place, i) => after[i] === place + shift) ? y + shift : undefined;
}

/** No row has moved if none is missing, and each is as it was or has a new text. */
function haveRowsMoved(base: Rows, theirs: Rows): boolean {
  const known = new Set(base);
  return theirs.length < base.length || theirs.some((row, y) => row !== base[y] && known.has(row));
}
