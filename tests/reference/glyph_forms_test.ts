import assert from "node:assert/strict";
import { findGlyphs } from "../../mod.ts";
import { bytes } from "../support/display.ts";
import { testWithReference } from "../support/tools.ts";

const MUG = bytes("08 04 00 1E 13 13 0C 00");
const FLAG = bytes("10 1C 17 1C 10 10 18 00");
const BOTH = [6, 7, 8, 10, 11, 18, 24];
const UNNAMED = [7, 10, 19, 20, 21, 23, 24, 35];
const NOT_READ = [26, 27, 30, 31, 32, 33];

testWithReference("each surveyed form gives its glyphs, or none", (path) => {
  const forms = [
    ...Deno.readTextFileSync(path("glyph-forms.md")).matchAll(
      /^## (\d+)\.[^]*?```\w*\n([^]*?)```/gm,
    ),
  ];
  assert.equal(forms.length, 35);
  for (const [, number, text] of forms) {
    const { glyphs } = findGlyphs(text);
    const form = Number(number);
    const expected = NOT_READ.includes(form) ? [] : BOTH.includes(form) ? [MUG, FLAG] : [MUG];
    assert.deepEqual(glyphs.map(({ rows }) => rows), expected, `form ${form}`);
    if (glyphs[0] && !UNNAMED.includes(form)) assert.equal(glyphs[0].name, "mug", `form ${form}`);
  }
});
