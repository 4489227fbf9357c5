import assert from "node:assert/strict";
import { applyEdits } from "../../cli/editor/apply_edits.ts";
import { outlineOf } from "../../cli/editor/outline.ts";
import { HEART, THERMO } from "../support/display.ts";

const withGlyph = (text, name) => applyEdits(text, { glyphs: [[name, THERMO]], screens: [] });

Deno.test("names that the user chose are told apart by their case", () => {
  const edited = withGlyph(`glyphs:\n  Ж: [${HEART}]\n`, "ж");
  assert.deepEqual(outlineOf(edited).glyphs, [["Ж", HEART], ["ж", THERMO]]);
});

Deno.test("a glyph can be redrawn in any form that is read", () => {
  const block = (row) => `|\n${`    ${row}\n`.repeat(7)}`;
  for (const form of [`{${HEART}}`, block("X O X O X"), block(".o.o."), block("■□■□■")]) {
    const edited = withGlyph(`glyphs:\n  a: ${form}\n`, "a");
    assert.deepEqual(outlineOf(edited).glyphs, [["a", THERMO]], form);
  }
});

Deno.test("a glyph can be added to a mapping that has a merge", () => {
  const edited = withGlyph(`x-a: &a\n  a: [${HEART}]\nglyphs:\n  b: [${HEART}]\n  <<: *a\n`, "c");
  assert.deepEqual(outlineOf(edited).glyphs, [["a", HEART], ["b", HEART], ["c", THERMO]]);
});
