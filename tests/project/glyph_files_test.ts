import assert from "node:assert/strict";
import { check } from "../../mod.ts";
import { build, HEART, onlyFault, shown, THERMO, yaml } from "../support/display.ts";
import { bdfOf, inBinary, latin1, spell } from "../support/glyph_sources.ts";

const reading = (content) => ({ readFile: () => content });
const messagesOf = (project, content) =>
  check(yaml(project), reading(content)).map(({ message }) => message).join("\n");
const dotsOf = (project, content, count = 1) =>
  shown(project, "main", reading(content)).dots()[0].slice(0, count);
const withGlyphs = (main, more) => ({ glyph_files: "a", screens: { main }, ...more });
const withLetters = (main) => ({ letter_files: "a", screens: { main } });

const RAMP = [0, 1, 2, 4, 7, 12, 20, 31];
const SKETCH = `byte ramp[] = {${RAMP}};\nbyte love[] = {${HEART}};`;
const data = (label, rows) => `${label}:\n${spell(rows, (row) => `  .byte ${row}\n`, "")}`;
const ended = (label, rows) => `${data(label, rows)}; the end\n  .byte $ff\n`;

Deno.test("a list in doubt still shows, with a warning only where it is used", () => {
  assert.deepEqual(dotsOf(withGlyphs("{ramp}{love}"), SKETCH, 2), [RAMP, HEART]);
  assert.match(messagesOf(withGlyphs("{ramp}"), SKETCH), /"ramp" may be no glyph: .*curve/);
  assert.equal(messagesOf(withGlyphs("{love}"), SKETCH), "");
  const fields = { ramp: { type: "number", width: 2 } };
  assert.equal(messagesOf(withGlyphs("{ramp}", { fields }), SKETCH), "");
});

Deno.test("a name that only a catalogue has counts as used", () => {
  const files = { a: SKETCH, "m.csv": "key,en\nup,{ramp}\n" };
  const project = withGlyphs("{up}", { languages: ["en"], catalogues: "m.csv" });
  onlyFault(project, "guessed", { readFile: (path) => files[path] });
});

Deno.test("a list in doubt keeps its place among names", () => {
  const project = { glyph_files: [{ file: "a", names: ["spare", "b"] }], screens: { main: "{b}" } };
  assert.deepEqual(dotsOf(project, SKETCH), [HEART]);
  assert.equal(messagesOf(project, SKETCH), "");
});

Deno.test("a keyed glyph answers to its number and its code point, and draws its letter", () => {
  const code = `'ő' => Make(${inBinary(HEART)}),`;
  assert.deepEqual(dotsOf(withGlyphs("{glyph_0}{u0151}"), code, 2), [HEART, HEART]);
  assert.deepEqual(build(withGlyphs("a"), reading(code)).glyphs.map(({ name }) => name), [
    "glyph_0",
  ]);
  assert.deepEqual(dotsOf(withLetters("ő"), code), [HEART]);
});

Deno.test("a glyph before a terminator is found, but takes no name that has a meaning", () => {
  assert.deepEqual(dotsOf(withGlyphs("{bell}"), ended("bell", HEART)), [HEART]);
  const beside = (label) => ended(label, HEART) + data("warm", THERMO);
  assert.deepEqual(dotsOf(withGlyphs("{love}{warm}"), beside("love"), 2), [HEART, THERMO]);
  assert.match(messagesOf(withGlyphs("{bell}"), beside("bell")), /shows the built-in icon/);
  assert.equal(messagesOf(withGlyphs("{love}", { messages: { love: "Hi" } }), beside("love")), "");
  const named = { glyph_files: [{ file: "a", names: ["first"] }], screens: { main: "{first}" } };
  assert.deepEqual(dotsOf(named, beside("love")), [THERMO]);
  assert.match(messagesOf(named, beside("love")), /"first" .* reads it otherwise/);
});

Deno.test("a font in CP437 or with an offset draws its letters", () => {
  const dos = bdfOf('CHARSET_REGISTRY "IBM"\nCHARSET_ENCODING "CP437"', [[0x82, HEART]]);
  const offset = bdfOf("FONTBOUNDINGBOX 5 8 1 -1", [[0xe9, HEART, "5 8 1 -1"]]);
  for (const font of [dos, offset]) {
    assert.deepEqual(dotsOf(withLetters("é"), font), [HEART]);
    assert.equal(messagesOf(withLetters("é"), font), "");
  }
});

Deno.test("a moved letter replaces no built-in one where the font has others that fit", () => {
  const font = bdfOf("", [[65, THERMO], [0xe9, HEART, "5 8 1 -1"], [0x2603, HEART, "5 8 1 -1"]]);
  assert.deepEqual(dotsOf(withLetters("☃é"), font, 2), [
    HEART,
    ...dotsOf({ screens: { main: "é" } }),
  ]);
  assert.match(messagesOf(withLetters("é"), font), /"é" shows the built-in letter/);
});

Deno.test("a font that gives no letter, or not one that is used, says why", () => {
  const unknown = bdfOf('CHARSET_REGISTRY "Acme"', [[1, HEART]]);
  assert.match(messagesOf(withLetters("a"), unknown), /Found 0 letters[^]*"Acme" is unknown/);
  const tall = [0xe9, Array(9).fill(31), "5 9 0 -1"];
  assert.match(messagesOf(withLetters("a"), bdfOf("", [tall])), /Found 0[^]*larger than 5x8/);
  assert.match(messagesOf(withLetters("é"), bdfOf("", [[65, HEART], tall])), /larger than 5x8/);
  assert.equal(messagesOf(withLetters("a"), bdfOf("", [[65, HEART], tall])), "");
});

Deno.test("legacy bytes refuse a file only if the project takes a name from them", () => {
  assert.deepEqual(dotsOf(withGlyphs("{love}"), latin1(`// 10 µF\n${SKETCH}`)), [HEART]);
  const table = latin1(`byte t[][8] = {\n{${HEART}}, // Tür\n};`);
  onlyFault(withGlyphs("{Tur}"), "encoding", reading(table));
  const named = { glyph_files: [{ file: "a", names: ["door"] }], screens: { main: "{door}" } };
  assert.deepEqual(dotsOf(named, table), [HEART]);
});
