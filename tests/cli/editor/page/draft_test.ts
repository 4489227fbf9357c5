import assert from "node:assert/strict";
import { applyEdits } from "../../../../cli/editor/apply_edits.ts";
import { outlineOf } from "../../../../cli/editor/outline.ts";
import { Draft } from "../../../../cli/editor/page/draft.ts";
import { Dice } from "../../../support/random_project.ts";

const asObjects = ({ glyphs, screens }) => ({
  glyphs: Object.fromEntries(glyphs),
  screens: Object.fromEntries(screens),
});
const filled = (rows = []) => rows.filter((row) => row !== "");
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A page, a file and a second editor of the file. No row or glyph is ever made twice. */
class Session {
  draft = new Draft();
  made = 0;
  merges = 0;

  constructor(seed) {
    this.dice = new Dice(seed);
    const rows = () => this.dice.list(0, 4, () => this.newRow());
    this.file = JSON.stringify({
      glyphs: { g: this.newGlyph() },
      screens: { s: rows() },
    });
    this.draft.load(outlineOf(this.file));
    this.seen = this.file;
  }

  newRow = () => this.dice.int(0, 5) ? `row ${this.made++}` : "";
  newGlyph = () => [++this.made & 31, this.made >> 5, 0, 0, 0, 0, 0, 0];

  type() {
    const { pick, int } = this.dice;
    this.draft.typeRow(pick(["s", "s", "s", "t"]), int(0, 3), this.newRow());
  }

  draw() {
    this.draft.change({
      glyphs: [[this.dice.pick(["g", "h"]), this.newGlyph()]],
    });
  }

  changeFile() {
    const { pick, int } = this.dice;
    const { glyphs, screens } = asObjects(outlineOf(this.file));
    const rows = screens[pick(["s", "s", "s", "t"])] ??= [];
    const anywhere = () => int(0, rows.length);
    pick([
      () => rows.splice(anywhere(), 1),
      () => rows.splice(anywhere(), 0, this.newRow()),
      () => rows.splice(anywhere(), 1, this.newRow()),
      () => rows.splice(anywhere(), 0, ...rows.splice(anywhere(), 1)),
      () => glyphs[pick(["g", "h"])] = this.newGlyph(),
      () => delete pick([glyphs, screens])[pick(["g", "h", "s", "t"])],
    ])();
    this.file = JSON.stringify({ glyphs, screens });
  }

  save() {
    if (this.file !== this.seen || !this.draft.canSave) return;
    const { edits } = this.draft;
    this.seen = this.file = applyEdits(this.file, edits);
    this.draft.markSaved(edits);
    const [shown, saved] = [this.draft.now, outlineOf(this.file)].map((
      { glyphs, screens },
    ) =>
      asObjects({
        glyphs,
        screens: screens.map((
          [name, rows],
        ) => [name, rows.join("\n").trimEnd()]),
      })
    );
    assert.deepEqual(saved, shown);
  }

  choose() {
    const conflict = this.dice.pick(this.draft.conflicts);
    if (!conflict) return;
    const [method, side] = this.dice.pick([["keepMine", "mine"], [
      "takeTheirs",
      "theirs",
    ]]);
    this.draft[method](conflict);
    assert.deepEqual(
      asObjects(this.draft.now)[conflict.section][conflict.name],
      conflict[side],
    );
  }

  load() {
    const [base, theirs] = [this.seen, this.file].map((text) => asObjects(outlineOf(text)));
    const mine = asObjects(this.draft.now);
    const undecided = this.draft.conflicts;
    const hasFileChanged = this.file !== this.seen;
    this.draft.load(outlineOf(this.file));
    this.seen = this.file;
    const merged = asObjects(this.draft.now);
    for (const [section, names] of [["glyphs", "gh"], ["screens", "st"]]) {
      for (const name of names) {
        const sides = [base, mine, theirs, merged].map((side) => side[section][name]);
        const isIt = (conflict) => conflict.section === section && conflict.name === name;
        if (this.draft.conflicts.some(isIt)) {
          assert.deepEqual([sides[3], this.draft.canSave], [sides[1], false]);
          assert.ok(
            undecided.some(isIt) || hasFileChanged,
            "a needless conflict",
          );
        } else if (undecided.some(isIt)) assert.deepEqual(sides[1], sides[2]);
        else if (section === "glyphs") assertGlyphMerged(...sides);
        else this.merges += assertScreenMerged(...sides);
      }
    }
  }
}

function assertGlyphMerged(base, mine, theirs, merged) {
  const isMine = !isSame(mine, base);
  assert.deepEqual(merged, isMine ? mine : theirs);
  if (isMine) assert.ok(isSame(theirs, base) || isSame(theirs, mine));
}

/** Returns whether both sides had changed it. */
function assertScreenMerged(base = [], mine = [], theirs = [], merged = []) {
  const typed = filled(mine).filter((row) => !base.includes(row));
  const kept = filled(theirs).filter((row) => mine.includes(row) || !base.includes(row));
  assert.deepEqual(
    filled(merged).toSorted(),
    [...new Set([...typed, ...kept])].sort(),
  );
  for (const row of typed.filter((row) => !theirs.includes(row))) {
    const old = base[mine.indexOf(row)];
    if (old) assert.equal(merged.indexOf(row), theirs.indexOf(old));
  }
  for (const row of kept.filter((row) => !mine.includes(row))) {
    assert.equal(merged.indexOf(row), theirs.indexOf(row));
  }
  return typed.length > 0 && !isSame(base, theirs);
}

Deno.test("no order of edits, changes on disk, Save and Load loses or doubles anything", () => {
  let merges = 0;
  for (let seed = 0; seed < 600; seed++) {
    const session = new Session(seed);
    const steps = [
      ...[
        "type",
        "type",
        "draw",
        "changeFile",
        "changeFile",
        "save",
        "save",
        "load",
        "choose",
      ]
        .map((name) => () => session[name]()),
      () => session.draft.undo(),
      () => session.draft.redo(),
    ];
    try {
      for (let step = 0; step < 40; step++) session.dice.pick(steps)();
    } catch (cause) {
      throw new Error(`Seed ${seed}`, { cause });
    }
    merges += session.merges;
  }
  assert.ok(merges > 100, `${merges}`);
});

const screen = (...rows) => ({ glyphs: [], items: [], messages: [], screens: [["s", rows]] });

Deno.test("a conflict outlasts a second Load, and Undo and Redo", () => {
  const draft = new Draft();
  draft.load(screen("a"));
  draft.typeRow("s", 0, "mine");
  draft.load(screen("theirs"));
  draft.load(screen("theirs", "more"));
  draft.undo();
  assert.deepEqual([draft.now, draft.conflicts], [
    screen("theirs", "more"),
    [],
  ]);
  draft.redo();
  assert.deepEqual([draft.now, draft.canSave], [screen("mine"), false]);
});

Deno.test("a new screen that is undone while it is being saved stays in the list", () => {
  const draft = new Draft();
  draft.typeRow("s", 0, "a");
  const { edits } = draft;
  draft.undo();
  draft.markSaved(edits);
  assert.deepEqual(draft.now, screen("a"));
});
