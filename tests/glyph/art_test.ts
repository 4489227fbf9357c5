import assert from "node:assert/strict";
import * as fc from "fast-check";
import { glyphArt, parseGlyph } from "../../mod.ts";
import { bytes, onlyFault, shown } from "../support/display.ts";

const MUG_ART = ".#...\n..#..\n.....\n####.\n#..##\n#..##\n.##..";
const MUG = bytes("08 04 00 1E 13 13 0C 00");

Deno.test("every dot character reads alike, and seven rows get a blank eighth", () => {
  for (const on of "#*X@1█") {
    for (const off of ".-_0") {
      assert.deepEqual(parseGlyph(MUG_ART.replace(/./g, (dot) => dot === "#" ? on : off)), MUG);
    }
  }
});

Deno.test("art may be drawn with the signs that people have at hand", () => {
  const pairs = ["x .", "O .", "o -", "+ .", "X O", "# o", "● ○", "■ □", "█ ░", "⬛️ ⬜️", "• ·"];
  for (const [on, off] of [...pairs.map((pair) => pair.split(" ")), ["# ", ". "]]) {
    assert.deepEqual(parseGlyph(MUG_ART.replace(/./g, (dot) => dot === "#" ? on : off)), MUG, on);
  }
  assert.deepEqual(parseGlyph(MUG_ART.replaceAll("...", "…")), MUG);
});

Deno.test("art whose signs could be read either way is refused", () => {
  for (const art of [MUG_ART.replaceAll("#", "o").replaceAll(".", "O"), "# # # # #\n".repeat(7)]) {
    assert.throws(() => parseGlyph(art), /is not a dot/);
  }
});

Deno.test("row values may be pasted from C, with their braces", () => {
  const lists = [
    "{0x08,0x04,0x00,0x1E,0x13,0x13,0x0C,0x00}",
    "{\n    B01000,\n    B00100,\n    B00000, B11110, B10011, B10011, B01100,\n}",
    "[$08, 04h, 0x000, 0b1_1110, b10011, 0x13u, 12U]",
    "[.O..., ..O.., ....., OOOO., O..OO, O..OO, .OO..]",
  ];
  for (const list of lists) {
    const project = `glyphs:\n  mug: ${list}\nscreens:\n  main: ["{mug}"]`;
    assert.deepEqual(shown(project).dots()[0][0], MUG, list);
  }
});

Deno.test("bytes survive a round trip through art", () => {
  const rows = fc.array(fc.nat(31), { minLength: 8, maxLength: 8 });
  fc.assert(fc.property(rows, (glyph) => assert.deepEqual(parseGlyph(glyphArt(glyph)), glyph)), {
    seed: 1,
  });
});

Deno.test("row values may be in any base, Arduino's B01010 included (case 10)", () => {
  const project =
    'glyphs:\n  mug: [8, 0x04, 0b0, B11110, 0X13, "#..##", 01100]\nscreens:\n  main: ["{mug}"]';
  assert.deepEqual(shown(project).dots()[0][0], MUG);
});

Deno.test("a faulty glyph is reported at the dot or row that is wrong", () => {
  const block = (art) => `glyphs:\n  mug: |\n${art.replace(/^/gm, "    ")}\n`;
  const cases = [
    [block(MUG_ART.replace(".....", "......")), "glyph-width", 5, 10],
    [block(MUG_ART.replace(".....", "..o..")), "glyph-dot", 5, 7],
    [block(MUG_ART.slice(6)), "glyph-height", 2, 3],
    [block(`${MUG_ART}\n.....\n.....`), "glyph-height", 2, 3],
    ["glyphs:\n  mug: [1, 2, 32, 4, 5, 6, 7]", "glyph-value", 2, 15],
    ["glyphs:\n  mug: [1, 2, -1, 4, 5, 6, 7]", "glyph-value", 2, 15],
    ["glyphs:\n  mug: [1, 2, 010, 4, 5, 6, 7]", "glyph-value", 2, 15],
    [`glyphs:\n  mug:\n${"    - .....\n".repeat(6)}    - #....`, "needs-quotes", 9, 7],
    [`glyphs:\n  mug:\n${"    .....\n".repeat(8)}`, "wrong-type", 3, 5],
  ];
  for (const [project, code, line, column] of cases) {
    const fault = onlyFault(project, code);
    assert.deepEqual([fault.line, fault.column], [line, column], project);
  }
});
