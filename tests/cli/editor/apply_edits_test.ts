import assert from "node:assert/strict";
import { applyEdits } from "../../../cli/editor/apply_edits.ts";
import { editFile } from "../../../cli/editor/edit_file.ts";
import { outlineOf } from "../../../cli/editor/outline.ts";

const ROWS = [1, 0, 0, 0, 0, 0, 0, 16];
const glyph = (text, name = "a") => applyEdits(text, { glyphs: [[name, ROWS]], screens: [] });
const screen = (text, ...rows) => applyEdits(text, { glyphs: [], screens: [["s", rows]] });
const art = (indent, lines) => lines.map((line) => `${indent}${line}\n`).join("");
const DRAWN = ["....#", ...Array(6).fill("....."), "#...."];

Deno.test("a glyph is redrawn in the notation that it has, among its comments", () => {
  const zeros = Array(6).fill("-----");
  assert.equal(
    glyph(`glyphs:\n  a: | # top\n${art("    ", ["XXXXX", ...zeros])}\n  # next\n  b: []\n`),
    `glyphs:\n  a: | # top\n${art("    ", ["----X", ...zeros, "X----"])}\n  # next\n  b: []\n`,
  );
  assert.equal(
    glyph("glyphs: { a: [0x1f, 0, 0, 0, 0, 0, 0] } # c"),
    "glyphs: { a: [0x01, 0, 0, 0, 0, 0, 0, 0x10] } # c",
  );
  const list = (first, more) =>
    `glyphs:\n  a:\n    - ${first} # one\n${"    - 0\n".repeat(6)}${more}screens:\n`;
  assert.equal(glyph(list("0b11111", "")), list("0b00001", "    - 0b10000\n"));
});

Deno.test("a new glyph goes after the others, or into a new section", () => {
  const added = `  a: |\n${art("    ", DRAWN)}`;
  const other = "  b: [0, 0, 0, 0, 0, 0, 0] # b\n";
  assert.equal(
    glyph(`glyphs:\n${other}\n# Screens\nscreens:\n`),
    `glyphs:\n${other}${added}\n# Screens\nscreens:\n`,
  );
  assert.equal(glyph("glyphs: # mine\nscreens:\n"), `glyphs: # mine\n${added}screens:\n`);
  assert.equal(glyph("screens:\n  s: x\n"), `screens:\n  s: x\nglyphs:\n${added}`);
  assert.equal(glyph("# empty"), `# empty\nglyphs:\n${added}`);
  assert.equal(
    glyph('{"screens": {}}', "ż"),
    `{"screens": {}, "glyphs": { "ż": [${ROWS.join(", ")}] }}`,
  );
});

Deno.test("only the rows that changed are written", () => {
  assert.equal(
    screen(
      "screens:\n  s:\n    - 'one' # 1\n    -\n    - six\n  t: x\n",
      "one",
      "{a}",
      "six",
      '"#',
    ),
    `screens:\n  s:\n    - 'one' # 1\n    - "{a}"\n    - six\n    - "\\"#"\n  t: x\n`,
  );
  assert.equal(screen("screens: { s: [a, b] }", "a", "c: d"), 'screens: { s: [a, "c: d"] }');
  assert.equal(
    screen("screens:\n  s: |\n    a\n    b\n\n  t: x", "a", "", " c"),
    "screens:\n  s: |\n    a\n\n     c\n\n  t: x",
  );
});

Deno.test("rows that their old form cannot hold become a list", () => {
  assert.equal(
    screen("screens:\n  s: | # c\n    a\n  t: x", " a", "b "),
    'screens:\n  s: # c\n    - " a"\n    - "b "\n  t: x',
  );
  assert.equal(
    screen("screens:\n  s: 'a' # c\n", "a", "b"),
    'screens:\n  s: # c\n    - "a"\n    - "b"\n',
  );
});

Deno.test("a section is found in any case, and a name only in its own", () => {
  assert.equal(screen("Screens:\n  s: a\n", "b"), 'Screens:\n  s: "b"\n');
  assert.equal(screen("SCREENS:\n  S: a\n", "b"), 'SCREENS:\n  S: a\n  s:\n    - "b"\n');
  assert.equal(glyph("Glyphs:\n"), `Glyphs:\n  a: |\n${art("    ", DRAWN)}`);
});

Deno.test("what comes from an anchor is overridden, and the anchor stays", () => {
  const head = "x-common: &c\n  s: &r [a]\n  t: [x]\nscreens:";
  const own = '\n  s:\n    - "b"';
  const cases = [
    ["\n  <<: *c\n", `${own}\n  <<: *c\n`],
    ["\n  <<: *c\n  u: y\n", `\n  <<: *c\n  u: y${own}\n`],
    ["\n  u: *r\n", `${own}\n  u: *r\n`],
    ["\n  s: *r\n  u: y\n", `${own}\n  u: y\n`],
    [" { <<: *c }\n", ' { "s": ["b"], <<: *c }\n'],
  ];
  for (const [before, after] of cases) assert.equal(screen(head + before, "b"), head + after);
});

Deno.test("a section that is wholly an alias is edited where it is written", () => {
  for (const use of ["screens: *s\n", "<<: *all\n"]) {
    const project = (row) => `x-all: &all\n  screens: &s\n    s: ${row}\n${use}`;
    assert.equal(screen(project("a"), "b"), project('"b"'));
  }
});

Deno.test("a glyph in any notation can be redrawn", () => {
  const blocks = ["x.x.x", "o.o.o", "# . # . #", "#…#", "⬛⬜⬛⬜⬛"]
    .map((line) => `|\n${art("    ", Array(7).fill(line))}`);
  for (const value of [...blocks, "{0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00}", "[$1F,1Fh,0,0,0,0,0]"]) {
    const { glyphs } = outlineOf(glyph(`glyphs:\n  a: ${value}\n`));
    assert.deepEqual(glyphs, [["a", ROWS]], value);
  }
});

Deno.test("an edit that would change something else is refused", () => {
  assert.throws(
    () => glyph("glyphs:\n  a: &x [0, 0, 0, 0, 0, 0, 0]\n  b: *x\n"),
    /Cannot write "a"/,
  );
  assert.throws(() => glyph("glyphs:\n  a: [1, 2]\n"), /Cannot write "a"/);
  assert.throws(() => glyph("glyphs: [\n"), /Cannot write "a"/);
});

Deno.test("a file keeps its encoding, its mark and its line ends", () => {
  const edits = (text) => screen(text, "ż", "b");
  const [before, after] = [
    "\uFEFF# c\r\nscreens:\n  s:\r\n  - a\r\n",
    '\uFEFF# c\r\nscreens:\n  s:\r\n  - "ż"\r\n  - "b"\r\n',
  ];
  const utf16 = (text) =>
    new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
  for (const encode of [(text) => new TextEncoder().encode(text), utf16]) {
    assert.deepEqual(editFile(encode(before), edits), encode(after));
  }
  assert.throws(() => editFile(Uint8Array.of(0x23, 0xfc), edits), /only Unicode/);
});
