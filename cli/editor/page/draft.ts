import type { Outline } from "../outline.ts";

function merged<T>(under: readonly (readonly [string, T])[], over: typeof under): typeof under {
  return [...new Map([...under, ...over])];
}

function changed<T>(
  before: readonly (readonly [string, T])[],
  after: typeof before,
): typeof before {
  const old = new Map(before);
  return after.filter(([name, rows]) => JSON.stringify(old.get(name)) !== JSON.stringify(rows));
}

function overlay(under: Outline, over: Partial<Outline>): Outline {
  return {
    glyphs: merged(under.glyphs, over.glyphs ?? []),
    screens: merged(under.screens, over.screens ?? []),
  };
}

/** Only the rows that were typed here win over the file's. */
function mergedRows(
  before: readonly string[],
  mine: readonly string[],
  theirs: readonly string[],
): string[] {
  const isMine = (y: number): boolean => (mine[y] ?? "") !== (before[y] ?? "");
  const length = Math.max(theirs.length, mine.findLastIndex((_, y) => isMine(y)) + 1);
  return Array.from({ length }, (_, y) => (isMine(y) ? mine[y] : theirs[y]) ?? "");
}

/** The glyphs and screens as the user has them now, with the steps that led there. */
export class Draft {
  #saved: Outline = { glyphs: [], screens: [] };
  now: Outline = this.#saved;
  #past: Outline[] = [];
  #future: Outline[] = [];
  #gesture?: unknown;

  get edits(): Outline {
    return {
      glyphs: changed(this.#saved.glyphs, this.now.glyphs),
      screens: changed(this.#saved.screens, this.now.screens),
    };
  }

  get isDirty(): boolean {
    const { glyphs, screens } = this.edits;
    return glyphs.length + screens.length > 0;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes with the same `gesture`, such as one drag, are undone together. */
  change(edits: Partial<Outline>, gesture: unknown = {}): void {
    if (gesture !== this.#gesture) this.#past.push(this.now);
    [this.#gesture, this.#future] = [gesture, []];
    this.now = overlay(this.now, edits);
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  markSaved(edits: Outline): void {
    this.#saved = overlay(this.#saved, edits);
    this.#gesture = undefined;
  }

  /** Takes the file as it is now, with the unsaved edits on top. Older steps would undo its changes. */
  rebase(saved: Outline): void {
    const { edits: { glyphs, screens }, isDirty } = this;
    const [before, theirs] = [new Map(this.#saved.screens), new Map(saved.screens)];
    const edits = {
      glyphs,
      screens: screens.map(([name, rows]) =>
        [name, mergedRows(before.get(name) ?? [], rows, theirs.get(name) ?? rows)] as const
      ),
    };
    this.#saved = overlay(saved, {});
    this.now = overlay(saved, edits);
    [this.#past, this.#future, this.#gesture] = [isDirty ? [this.#saved] : [], [], undefined];
  }

  #step(from: Outline[], to: Outline[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(this.now);
    [this.now, this.#gesture] = [overlay(this.#saved, next), undefined];
  }
}
