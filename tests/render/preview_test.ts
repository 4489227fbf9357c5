import assert from "node:assert/strict";
import { glyphArt, preview } from "../../mod.ts";
import { build, THERMO } from "../support/display.ts";

const program = build({ glyphs: { thermo: THERMO }, screens: { main: ["{thermo}"] } }, {
  size: "8x1",
});
const firstCell = (style, width) =>
  preview(program, { style }).split("\n").slice(2, -2).map((line) => line.slice(2, 2 + width));

Deno.test("each terminal style shows every dot", () => {
  assert.equal(firstCell("ascii", 5).join("\n"), glyphArt(THERMO));
  assert.deepEqual(firstCell("blocks", 5), [" ▄▀▄ ", " █▄█ ", "▄███▄", "▀███▀"]);
  assert.deepEqual(firstCell("braille", 3), ["⢰⣱⠀", "⢾⣿⠆"]);
});

Deno.test("a project without screens shows its glyphs", () => {
  assert.match(
    preview(build({ glyphs: { thermo: THERMO } }), { style: "ascii" }),
    /thermo\n.*\n\| \.\.#\.\. \|/,
  );
});

Deno.test("as text, a no-break space reads as the blank that it shows", () => {
  const spaced = build({ screens: { main: ["5\u00A0V"] } }, { size: "8x1" });
  assert.match(preview(spaced, { style: "text" }), /\|5 V {5}\|/);
});
