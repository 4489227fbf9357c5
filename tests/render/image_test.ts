import assert from "node:assert/strict";
import { decode } from "fast-png";
import { previewImage } from "../../mod.ts";
import { build, THERMO } from "../support/display.ts";

const PIXELS_PER_MM = 20;
const FIRST_DOT = 56;

Deno.test("a PNG has each dot where the module's datasheet puts it", () => {
  for (
    const [module, dotPitch, cellPitch, brighter] of [
      ["lc2041", [0.6, 0.6], [3.55, 5.35], true],
      ["dem16217", [0.6, 0.7], [3.55, 5.95], false],
    ]
  ) {
    const program = build({
      display: { module },
      glyphs: { t: THERMO },
      screens: { a: ["", "   {t}"] },
    });
    const { data, width, palette } = decode(previewImage(program, "png"));
    const at = (axis, cell, dot) =>
      FIRST_DOT + Math.round((cell * cellPitch[axis] + dot * dotPitch[axis]) * PIXELS_PER_MM);
    const green = (x, y) => palette[data[at(1, 1, y) * width + at(0, 3, x)]][1];
    const isLit = (x, y) => green(x, y) !== green(0, 0);
    assert.deepEqual(
      THERMO.map((_, y) => [0, 1, 2, 3, 4].reduce((row, x) => row * 2 + isLit(x, y), 0)),
      THERMO,
    );
    assert.equal(green(2, 0) > green(0, 0), brighter);
  }
});

Deno.test("a sheet has every screen in every language, and the user's text stays text", () => {
  const program = build({
    languages: ["en", "de"],
    messages: { m: { en: "<script>&", de: "</pre>Ä" }, lost: { en: "x" } },
    screens: { a: "{m}", b: "{lost}" },
  }, { file: "<img>.yaml" });
  const [html, svg] = ["html", "svg"].map((format) =>
    new TextDecoder().decode(previewImage(program, format))
  );
  assert.deepEqual(html.match(/(?<=<b>).*?(?=<)/g), ["a (en)", "a (de)", "b (en)", "b (de)"]);
  assert.match(html, /1 of 8 slots \(0=Ä\)/);
  assert.match(html, /&#60;script&#62;/);
  assert.doesNotMatch(html + svg, /<script|<img|<\/pre>Ä|(src|href)="[^#]/);
});
