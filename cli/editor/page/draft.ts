import type { Outline } from "../outline.ts";
import { isSame, mergeScreen, mergeWhole } from "./merge.ts";

type Entries<Rows> = readonly (readonly [name: string, rows: Rows])[];
type Section = keyof Outline;

/** A glyph or a screen that both the editor and the file changed, in ways that do not go together. */
export interface Conflict {
  readonly section: Section;
  readonly name: string;
  readonly mine: readonly (number | string)[];
  /** Undefined if the file has lost it, or has errors in it. */
  readonly theirs?: readonly (number | string)[];
}

const SECTIONS = ["screens", "glyphs"] as const;

function changed<Rows>(before: Entries<Rows>, after: Entries<Rows>): Entries<Rows> {
  const old = new Map(before);
  return after.filter(([name, rows]) => !isSame(old.get(name), rows));
}

function overlay(under: Outline, over: Partial<Outline>): Outline {
  return {
    glyphs: [...new Map([...under.glyphs, ...over.glyphs ?? []])],
    screens: [...new Map([...under.screens, ...over.screens ?? []])],
  };
}

/** An edit in conflict stays as it is, and stays in conflict until the user has chosen. */
function mergeEdits<Rows>(
  sides: { base: Entries<Rows>; edits: Entries<Rows>; theirs: Entries<Rows> },
  merge: (base: Rows | undefined, mine: Rows, theirs: Rows | undefined) => Rows | undefined,
  undecided: ReadonlySet<string>,
): { edits: Entries<Rows>; undecided: Set<string> } {
  const base = new Map(sides.base);
  const theirs = new Map(sides.theirs);
  const conflicts = new Set<string>();
  const edits = sides.edits.map(([name, mine]) => {
    const merged = undecided.has(name) ? undefined : merge(base.get(name), mine, theirs.get(name));
    if (!merged && !isSame(mine, theirs.get(name))) conflicts.add(name);
    return [name, merged ?? mine] as const;
  });
  return { edits, undecided: conflicts };
}

/** The glyphs and screens as the user has them now, with the steps that led there. */
export class Draft {
  #saved: Outline = { glyphs: [], screens: [] };
  now: Outline = this.#saved;
  #past: Outline[] = [];
  #future: Outline[] = [];
  #gesture?: unknown;
  #undecided = { glyphs: new Set<string>(), screens: new Set<string>() };

  get edits(): Outline {
    return {
      glyphs: changed(this.#saved.glyphs, this.now.glyphs),
      screens: changed(this.#saved.screens, this.now.screens),
    };
  }

  get conflicts(): Conflict[] {
    const { edits } = this;
    return SECTIONS.flatMap((section) =>
      [...edits[section]]
        .filter(([name]) => this.#undecided[section].has(name))
        .map(([name, mine]) => ({ section, name, mine, theirs: this.#savedRows(section, name) }))
    );
  }

  get isDirty(): boolean {
    const { glyphs, screens } = this.edits;
    return glyphs.length + screens.length > 0;
  }

  get canSave(): boolean {
    return this.isDirty && this.conflicts.length === 0;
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
    this.#gesture = gesture;
    this.#future = [];
    this.now = overlay(this.now, edits);
  }

  /** A row below the last makes the screen longer. */
  typeRow(screen: string, y: number, text: string, gesture?: unknown): void {
    const rows = [...new Map(this.now.screens).get(screen) ?? []];
    while (rows.length < y) rows.push("");
    rows[y] = text;
    this.change({ screens: [[screen, rows]] }, gesture);
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  markSaved(edits: Outline): void {
    this.#saved = overlay(this.#saved, edits);
    // While the file was being written, Undo may have taken a new entry away.
    this.now = overlay(this.#saved, this.now);
    this.#gesture = undefined;
  }

  /** Takes the file as it is now, and merges the unsaved edits into it. */
  load(file: Outline): void {
    const { edits } = this;
    const glyphs = mergeEdits(
      { base: this.#saved.glyphs, edits: edits.glyphs, theirs: file.glyphs },
      mergeWhole,
      this.#undecided.glyphs,
    );
    const screens = mergeEdits(
      { base: this.#saved.screens, edits: edits.screens, theirs: file.screens },
      mergeScreen,
      this.#undecided.screens,
    );
    this.#saved = overlay(file, {});
    this.now = overlay(file, { glyphs: glyphs.edits, screens: screens.edits });
    this.#undecided = { glyphs: glyphs.undecided, screens: screens.undecided };
    // Older steps would undo the file's changes.
    this.#past = this.isDirty ? [this.#saved] : [];
    this.#future = [];
    this.#gesture = undefined;
  }

  keepMine({ section, name }: Conflict): void {
    this.#undecided[section].delete(name);
  }

  /** Undo brings the edit back. */
  takeTheirs({ section, name }: Conflict): void {
    const others = this.now[section].filter(([other]) => other !== name);
    this.change({});
    this.now = overlay(this.#saved, { ...this.now, [section]: others });
    this.#undecided[section].delete(name);
  }

  #savedRows(section: Section, name: string): Conflict["theirs"] {
    return this.#saved[section].find(([other]) => other === name)?.[1];
  }

  #step(from: Outline[], to: Outline[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(this.now);
    this.now = overlay(this.#saved, next);
    this.#gesture = undefined;
  }
}
