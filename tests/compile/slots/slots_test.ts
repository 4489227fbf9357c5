import assert from "node:assert/strict";
import * as fc from "fast-check";
import { emitJson } from "../../../mod.ts";
import {
  BLANK,
  build,
  bytes,
  glyphRow,
  HEART,
  junkDisplay,
  oddGlyph,
  oddGlyphs,
  onlyFault,
  shown,
} from "../../support/display.ts";

Deno.test("a ninth glyph is an error that names the screen and all nine (case 12)", () => {
  const { message } = onlyFault(
    { glyphs: oddGlyphs(8), screens: { busy: [glyphRow(0, 8), "~"] } },
    "too-many-glyphs",
  );
  for (const name of ['"busy"', "~", ...Object.keys(oddGlyphs(8))]) {
    assert.ok(message.includes(name), name);
  }
});

Deno.test("twelve glyphs fit on two screens, in either order from junk (cases 12 and 14)", () => {
  const project = { glyphs: oddGlyphs(12), screens: { a: [glyphRow(0, 6)], b: [glyphRow(6, 12)] } };
  const { screens } = JSON.parse(emitJson(build(project)));
  const lcd = junkDisplay();
  for (const name of ["b", "a", "b"]) {
    const first = name === "a" ? 0 : 6;
    assert.deepEqual(
      lcd.run(screens[name]).dots()[0].slice(0, 6),
      [0, 1, 2, 3, 4, 5].map((n) => oddGlyph(first + n)),
    );
  }
});

Deno.test("equal bitmaps share a slot, and one that the ROM has takes none", () => {
  const glyphs = {
    ...oddGlyphs(8),
    twin: oddGlyph(0),
    gap: BLANK,
    block: Array(8).fill(31),
    tee: [31, 4, 4, 4, 4, 4, 4],
  };
  const { rows } = shown({ glyphs, screens: { main: [glyphRow(0, 8), "{twin}{gap}{block}{tee}"] } })
    .state();
  assert.deepEqual(rows[1].slice(0, 4), [rows[0][0], 0x20, 0xff, 0x54]);
});

Deno.test("dots that differ between chips come from the ROM only when the chip is known", () => {
  const project = {
    glyphs: { seven: bytes("1F 01 02 04 08 08 08 00") },
    screens: { main: ["{seven}"] },
  };
  const code = (options) => shown(project, "main", options).state().rows[0][0];
  assert.deepEqual([code({}), code({ module: "lc2041" }), code({ controller: "hd44780u" })], [
    0,
    0x37,
    0,
  ]);
});

Deno.test("a glyph whose key is a character draws it wherever text has it", () => {
  const lcd = shown({
    glyphs: { "ż": HEART, g: oddGlyph(1) },
    screens: { main: ["żz\u0307{ż}g"] },
  });
  assert.deepEqual(lcd.dots()[0].slice(0, 4), [HEART, HEART, HEART, oddGlyph(1)]);
});

Deno.test("a glyph keeps its slot from screen to screen", () => {
  const project = { glyphs: oddGlyphs(15), screens: { a: [glyphRow(0, 8)], b: [glyphRow(7, 15)] } };
  assert.equal(shown(project, "a").state().rows[0][7], shown(project, "b").state().rows[0][0]);
});

Deno.test("each half of a 40x4 has eight slots of its own (case 17)", () => {
  const project = {
    glyphs: oddGlyphs(15),
    screens: { main: [glyphRow(0, 8), "", glyphRow(7, 15)] },
  };
  const dots = shown(project, "main", { size: "40x4" }).dots();
  assert.deepEqual([dots[0][7], dots[2][0], dots[2][7]], [oddGlyph(7), oddGlyph(7), oddGlyph(14)]);
  project.screens.main.push("{g0}");
  assert.match(onlyFault(project, "too-many-glyphs", { size: "40x4" }).message, /lower half/);
});

Deno.test("any screens of up to eight glyphs each draw right", () => {
  const screensOfGlyphs = fc.array(fc.uniqueArray(fc.nat(13), { maxLength: 8 }), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(screensOfGlyphs, (lists) => {
      const named = lists.map((list, i) => [`s${i}`, [list.map((n) => `{g${n}}`).join("")]]);
      const { screens } = JSON.parse(
        emitJson(build({ glyphs: oddGlyphs(14), screens: Object.fromEntries(named) })),
      );
      const lcd = junkDisplay();
      lists.forEach((list, i) =>
        assert.deepEqual(
          lcd.run(screens[`s${i}`]).dots()[0].slice(0, list.length),
          list.map(oddGlyph),
        )
      );
    }),
    { seed: 2, numRuns: 40 },
  );
});
