import type { Operation } from "../operations.ts";
import type { Outline } from "../outline.ts";
import { isSame, mergeScreen, mergeWhole } from "./merge.ts";

type Entries<Rows> = readonly (readonly [name: string, rows: Rows])[];
type Section = keyof Outline;

/** An entry that both the editor and the file changed, in ways that do not go together. */
export interface Conflict {
  readonly section: Section;
  readonly name: string;
  readonly mine: readonly (number | string)[];
  /** Undefined if the file has lost it, or has errors in it. */
  readonly theirs?: readonly (number | string)[];
}

type Rows = Conflict["mine"];

/** One step of the history. */
interface Version {
  readonly operations: readonly Operation[];
  /** The file with those. */
  readonly saved: Outline;
  readonly now: Outline;
}

const SECTIONS = ["screens", "items", "messages", "glyphs"] as const;

function bySection(entriesOf: (section: Section) => Entries<Rows>): Outline {
  const [screens, items, messages, glyphs] = SECTIONS.map(entriesOf);
  return { glyphs, screens, items, messages } as Outline;
}

function changed(before: Entries<Rows>, after: Entries<Rows>): Entries<Rows> {
  const old = new Map(before);
  return after.filter(([name, rows]) => !isSame(old.get(name), rows));
}

function overlay(under: Partial<Outline>, over: Partial<Outline>): Outline {
  return bySection((
    section,
  ) => [...new Map<string, Rows>([...under[section] ?? [], ...over[section] ?? []])]);
}

/** An edit in conflict stays as it is, and stays in conflict until the user has chosen. */
function mergeEdits(
  section: Section,
  sides: { base: Entries<Rows>; edits: Entries<Rows>; theirs: Entries<Rows> },
  undecided: ReadonlySet<string>,
): { edits: Entries<Rows>; undecided: Set<string> } {
  const merge = (section === "screens" ? mergeScreen : mergeWhole) as typeof mergeWhole<Rows>;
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

/** The project as the user has it now, with the steps that led there. */
export class Draft {
  /** They are not saved yet, and come before the edits. */
  operations: readonly Operation[] = [];
  #saved: Outline = overlay({}, {});
  now: Outline = this.#saved;
  #past: Version[] = [];
  #future: Version[] = [];
  #gesture?: unknown;
  readonly #undecided = new Map<Section, Set<string>>(
    SECTIONS.map((section) => [section, new Set()]),
  );

  get edits(): Outline {
    return bySection((section) => changed(this.#saved[section], this.now[section]));
  }

  get conflicts(): Conflict[] {
    const { edits } = this;
    return SECTIONS.flatMap((section) =>
      [...edits[section]]
        .filter(([name]) => this.#undecided.get(section)!.has(name))
        .map(([name, mine]) => ({ section, name, mine, theirs: this.#savedRows(section, name) }))
    );
  }

  get isDirty(): boolean {
    const { edits } = this;
    return this.operations.length > 0 || SECTIONS.some((section) => edits[section].length > 0);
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
    if (gesture !== this.#gesture) this.#past.push(this.#version);
    this.#gesture = gesture;
    this.#future = [];
    this.now = overlay(this.now, edits);
  }

  /** Takes what the server has made of an operation. */
  operate(operation: Operation, { saved, now }: Pick<Version, "saved" | "now">): void {
    this.change({});
    this.operations = [...this.operations, operation];
    this.#saved = saved;
    this.now = now;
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

  markSaved(edits: Outline, operations: readonly Operation[] = []): void {
    this.#saved = overlay(this.#saved, edits);
    // While the file was being written, Undo may have taken a new entry away.
    this.now = overlay(this.#saved, this.now);
    this.#gesture = undefined;
    // The file has new names now, which older steps do not know.
    const stillHolds = (version: Version): boolean =>
      operations.length + version.operations.length === 0;
    const rebased = (versions: Version[]): Version[] =>
      versions.filter(stillHolds).map((version) => ({ ...version, saved: this.#saved }));
    this.#past = rebased(this.#past);
    this.#future = rebased(this.#future);
    this.operations = [];
  }

  /** Takes the file as it is now, with the operations, and merges the unsaved edits into it. */
  load(given: Partial<Outline>): void {
    const { edits } = this;
    const file = overlay(given, {});
    const merged = bySection((section) => {
      const sides = { base: this.#saved[section], edits: edits[section], theirs: file[section] };
      const result = mergeEdits(section, sides, this.#undecided.get(section)!);
      this.#undecided.set(section, result.undecided);
      return result.edits;
    });
    this.#saved = file;
    this.now = overlay(file, merged);
    // Older steps would undo the file's changes.
    this.#past = isSame(this.now, file) ? [] : [{ ...this.#version, now: file }];
    this.#future = [];
    this.#gesture = undefined;
  }

  keepMine({ section, name }: Conflict): void {
    this.#undecided.get(section)!.delete(name);
  }

  /** Undo brings the edit back. */
  takeTheirs({ section, name }: Conflict): void {
    const others = this.now[section].filter(([other]) => other !== name);
    this.change({});
    this.now = overlay(this.#saved, { ...this.now, [section]: others });
    this.#undecided.get(section)!.delete(name);
  }

  #savedRows(section: Section, name: string): Conflict["theirs"] {
    return this.#saved[section].find(([other]) => other === name)?.[1];
  }

  get #version(): Version {
    return { operations: this.operations, saved: this.#saved, now: this.now };
  }

  #step(from: Version[], to: Version[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(this.#version);
    this.operations = next.operations;
    this.#saved = next.saved;
    this.now = overlay(this.#saved, next.now);
    this.#gesture = undefined;
  }
}
