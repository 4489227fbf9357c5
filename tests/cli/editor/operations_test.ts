import assert from "node:assert/strict";
import { applyEdits } from "../../../cli/editor/apply_edits.ts";
import { applyOperations } from "../../../cli/editor/operations.ts";
import { outlineOf } from "../../../cli/editor/outline.ts";
import { check, compile, preview } from "../../../mod.ts";
import { EXAMPLES } from "../../../tasks/examples.ts";

const PROJECT = `languages: [en, de]
menus: { home: main, timeout: 9 }
messages:
  hi: { en: "Hi {dot}", de: "Tag {dot}" } # greets
  bye: Bye
glyphs:
  dot: [0, 0, 4, 0, 0, 0, 0, 0]
fields:
  n: { type: number, width: 2, max: 9 }
  half: { type: number, width: 2, of: n, divide: 2, blink: n }
  spin: { type: animation, frames: [dot, "{dot}"] }
screens:
  home:
    - "{{dot}} {dot}{n}" # top
    - '{hi}{spin}'
  main:
    keys: { back: { open: main } }
    menu:
      go: "Go" # starts
      n: { text: "N {n} {half}", edit: n, when: n }
      more:
        text: More
        menu:
          again: { text: Again, open: more }
`;
const after = (...operations) => applyOperations(PROJECT, operations);
const rename = (what, name, to) => ({ kind: "rename", what, name, to });
const remove = (what, name) => ({ kind: "remove", what, name });

Deno.test("a rename follows every use, and nothing that only looks like one", () => {
  assert.equal(after(rename("glyph", "dot", "spot")), PROJECT.replace(/(?<!\{\{)dot/g, "spot"));
  assert.equal(
    after(rename("field", "n", "count")),
    PROJECT.replace(/\bn\b(?!: \{ text)/g, "count"),
  );
  assert.equal(after(rename("message", "hi", "hello")), PROJECT.replace(/\bhi\b/g, "hello"));
  assert.equal(after(rename("screen", "main", "top")), PROJECT.replaceAll("main", "top"));
  assert.equal(after(rename("item", "main more", "rest")), PROJECT.replaceAll("more", "rest"));
  assert.equal(after(rename("item", "main n", "set")), PROJECT.replace("n: { text", "set: { text"));
  assert.throws(() => after(rename("screen", "more", "home")), /is taken/);
});

Deno.test("the real screens show the same with every field renamed", () => {
  for (const { title, project } of EXAMPLES) {
    const program = compile(project);
    const names = program.fields.map(({ name }) => name);
    const renamed = applyOperations(
      project,
      names.map((name) => rename("field", name, `my_${name}`)),
    );
    const rowsOf = (built) => preview(built, { style: "ascii" }).replace(/^\w.*/gm, "");
    assert.equal(rowsOf(compile(renamed)), rowsOf(program), title);
  }
});

Deno.test("an entry goes with its own lines, and a menu with its last item", () => {
  const without = (pattern) => PROJECT.replace(pattern, "");
  assert.equal(after(remove("message", "hi")), without(/ {2}hi:.*\n/));
  assert.equal(after(remove("glyph", "dot")), without(/ {2}dot:.*\n/));
  assert.equal(after(remove("screen", "home")), without(/ {2}home:\n.*\n.*\n/));
  assert.equal(after(remove("item", "main more")), without(/ +more:[^]*/));
  assert.equal(after(remove("item", "more again")), without(/ +menu:\n +again.*\n/));
  const inBraces = (name) => applyOperations("screens: { a: [x], b: y }", [remove("screen", name)]);
  assert.deepEqual(["a", "b"].map(inBraces), ["screens: { b: y }", "screens: { a: [x] }"]);
});

Deno.test("a screen of plain rows gets a menu, and keeps its comments", () => {
  const text = after({ kind: "addItem", screen: "home", item: "dry_now" });
  assert.ok(text.includes(`  home:
    rows:
      - "{{dot}} {dot}{n}" # top
      - '{hi}{spin}'
    menu:
      dry_now: "Dry now"
  main:`));
  for (
    const project of [
      "screens: { s: [a] }",
      "screens:\n  s: |\n    a\n",
      "screens:\n  s:\n  - a\n",
      "screens:\n  s: 'a' # c",
      "",
    ]
  ) {
    const { screens, items } = outlineOf(
      applyOperations(project, [{ kind: "addItem", screen: "s", item: "go" }]),
    );
    assert.deepEqual([screens[0][1], items], [project ? ["a"] : [], [["s go", ["Go"]]]], project);
  }
});

Deno.test("an item's action changes, and its other keys stay", () => {
  const lineOf = (name, action) =>
    after({ kind: "setAction", name: `main ${name}`, action }).match(`(?<=\n {6})${name}:.*`)[0];
  assert.equal(lineOf("go", ["back", "true"]), 'go: { text: "Go", back: true } # starts');
  assert.equal(lineOf("n", ["open", "home"]), 'n: { text: "N {n} {half}", open: home, when: n }');
  assert.equal(lineOf("n", []), 'n: { text: "N {n} {half}", when: n }');
});

Deno.test("items, messages and the rows above a menu are written in place", () => {
  const text = applyEdits(PROJECT, {
    screens: [["main", ["Title"]]],
    items: [["main go", ["Start: now"]], ["more again", ["Once more"]]],
    messages: [["hi", ["Hi {dot}", "Hallo {dot}"]], ["bye", ["Bye", "Tschüs"]], ["yes", [
      "Yes",
      "Ja",
    ]]],
  });
  assert.equal(
    text,
    PROJECT.replace("Tag", "Hallo")
      .replace("bye: Bye", 'bye: { en: "Bye", de: "Tschüs" }\n  yes: { en: "Yes", de: "Ja" }')
      .replace(
        '    menu:\n      go: "Go"',
        '    rows:\n      - "Title"\n    menu:\n      go: "Start: now"',
      )
      .replace("text: Again", 'text: "Once more"'),
  );
  assert.deepEqual(check(text).filter(({ severity }) => severity === "error"), []);
});

Deno.test("an edit that is kept brings back an item that the file has lost", () => {
  const edited = applyEdits(PROJECT.replace('go: "Go"', 'run: "Go"'), {
    items: [["main go", ["Mine"]]],
  });
  const items = new Map(outlineOf(edited).items);
  assert.deepEqual([items.get("main run"), items.get("main go")], [["Go"], ["Mine"]]);
});
