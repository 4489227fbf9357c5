import assert from "node:assert/strict";
import { builtInFont } from "../../../lib/glyph/built_in.ts";
import { findGlyphs } from "../../../mod.ts";
import { HEART, THERMO } from "../../support/display.ts";
import { byName, inBinary, inHex, rowsIn } from "../../support/glyph_sources.ts";

const NO_GLYPHS = {
  "an encoder's table": "const int8_t turns[16] = {0,1,0,0,0,1,0,-1,-1,0,1,0,0,0,1,0};",
  "a list that starts below zero": "t = [-4, 10, 10, 14, 14, 31, 31, 14]",
  "a minus at the start of a line": "char t[] = {4, 10, 10, 14,\n-14, 31, 31, 14};",
  "a macro that ends below zero": "#define T 4, 10, 10, 14, 14, 31, 31, 14, -1",
  "an expression": "byte t[] = {TOP | 4, 10, 10, 14, 14, 31, 31, 14};",
  "a row of a signed table": `t = [[${HEART}], [0, -1, 0, 9, 0, 0, 1, 0]]`,
  "a row among fractions": `t = [[${HEART}], [0, 0.5, 0, 9, 0, 0, 1, 0]]`,
  "floats": `float t[8] = {${HEART}};`,
  "signed bytes": `const int8_t t[][8] = {{${HEART}}};`,
  "a gamma table": "byte t[] = {0,0,1,1,2,3,4,6,\n8,10,13,16,19,23,27,31};",
  "a gamma table in hex": `byte t[] = {${inHex([0, 1, 2, 4, 7, 12, 20, 31])}};`,
  "a short gamma table by its name": "byte gamma3[] = {0,0,1,1,2,3,4,7};",
  "a sine table": "byte t[] = {16,22,27,30,31,30,27,22,\n16,9,4,1,0,1,4,9};",
  "half a sine": "t = (0, 12, 22, 29, 31, 29, 22, 12)",
  "pins": "byte rows[] = {2, 7, 19, 5, 13, 18, 12, 16};",
  "pins that count down": "leds = [13, 12, 11, 10, 9, 8, 7, 6]",
  "pins in hex": `byte ledPins[] = {${inHex([2, 4, 16, 17, 5, 18, 19, 21])}};`,
  "7-segment flags": "byte d[2][7] = {{1,1,1,1,1,1,0},\n{1,1,1,1,1,1,1}};",
  "7-segment codes": "byte d[] = {0xC0,0xF9,0xA4,0xB0,0x99,0x92,0x82,0xF8};",
  "a stepper's phases": `int t[8] = {${inBinary([8, 12, 4, 6, 2, 3, 1, 9])}};`,
  "a table of states": "byte t[] = {0,1,2,0,2,0,0,1,\n1,0,0,2,0,2,1,0};",
  "the lengths of notes": "int noteDurations[] = {4, 8, 8, 4, 4, 4, 4, 4};",
  "a narrow letter of a wide font": `f = [[${inHex(HEART)}]${
    `, [${inHex(HEART.map((row) => row << 2))}]`.repeat(2)
  }]`,
  "lines of ten": `byte t[] = {\n${`${inHex([...HEART, 0, 0])},\n`.repeat(4)}};`,
};

for (const [what, text] of Object.entries(NO_GLYPHS)) {
  Deno.test(`no glyph comes of ${what}, and a warning says why`, () => {
    const { glyphs, diagnostics } = findGlyphs(text);
    assert.deepEqual(glyphs, []);
    assert.match(diagnostics[0].message, /^Passed over/);
  });
}

Deno.test("a table is cut into eights in silence only where its layout breaks there", () => {
  const both = [...THERMO, ...HEART];
  const codesFor = (body) => {
    const text = `byte t[] = {${body}};`;
    assert.deepEqual(rowsIn(text), [THERMO, HEART]);
    return findGlyphs(text).diagnostics.map(({ code }) => code);
  };
  const column = (rows) => `${rows.join(",\n")},\n`;
  assert.deepEqual(codesFor(`${inHex(THERMO)},\n${inHex(HEART)}`), []);
  assert.deepEqual(codesFor(column(both)), []);
  assert.deepEqual(codesFor(inHex(both)), ["guessed"]);
  assert.deepEqual(codesFor(`{${both}}`), ["guessed"]);
  assert.deepEqual(codesFor(`${both.slice(0, 10)},\n${both.slice(10)}`), ["guessed"]);
  assert.deepEqual(codesFor(`${column(both.slice(0, 10))}\n${column(both.slice(10))}`), [
    "guessed",
  ]);
});

Deno.test("a letter that looks like a curve is found among other glyphs", () => {
  const delta = [0, 1, 3, 5, 9, 17, 31, 31];
  assert.deepEqual(rowsIn(`t = [[${HEART}], [${delta}]]`), [HEART, delta]);
});

Deno.test("a name alone does not make a glyph a curve", () => {
  const gamma = [0, 0, 17, 10, 4, 4, 4, 0];
  assert.deepEqual(byName(findGlyphs(`byte gamma[8] = {${gamma}};`)), { gamma });
});

Deno.test("every built-in icon and letter is found, in decimal as in hex", () => {
  const fonts = ["icons", "rom-a00", "letters/latin", "letters/cyrillic", "letters/symbols"];
  const drawings = fonts.flatMap(builtInFont).map(({ rows }) => rows.slice(0, 8));
  const missed = drawings.filter((rows) => rows.some(Boolean))
    .flatMap((rows) => [`${rows}`, inHex(rows)])
    .filter((list) => rowsIn(`byte g[8] = {${list}};`).length !== 1);
  assert.deepEqual(missed, []);
});
