import assert from "node:assert/strict";
import { encode } from "fast-png";
import { check, compile, findGlyphs, glyphArt } from "../../../mod.ts";
import { HEART, oddGlyph, onlyFault, shown, THERMO, yaml } from "../../support/display.ts";
import { rowsIn } from "../../support/glyph_sources.ts";
import { pngOf } from "../../support/png.ts";

const beside = (glyphs, gap = "") =>
  Array.from({ length: 8 }, (_, y) => glyphs.map((rows) => glyphArt([rows[y]])).join(gap));

Deno.test("a sprite sheet is read at any scale, in either polarity and with transparency", () => {
  const colours = [
    {},
    { on: [255], off: [0] },
    { on: [240, 240, 255], off: [20, 40, 220] },
    { on: [255, 255, 255, 255], off: [0, 0, 0, 0] },
    { on: [0, 255], off: [0, 0] },
    { on: [0], off: [65535], depth: 16 },
    { on: [1], off: [0], palette: [[9, 9, 9, 0], [9, 9, 9, 255]] },
  ];
  for (const colour of colours) {
    for (const [scale, gap] of [[1, ""], [3, "."], [10, "..."]]) {
      const lines = [...beside([THERMO, HEART], gap), ...beside([HEART, THERMO], gap)];
      assert.deepEqual(rowsIn(pngOf(lines, { scale, ...colour })), [THERMO, HEART, HEART, THERMO]);
    }
  }
});

Deno.test("grid lines and the margins of 8x8 tiles are no part of a glyph", () => {
  const rule = "#".repeat(13);
  const grid = [rule, ...beside([THERMO, HEART], "#").map((line) => `#${line}#`), rule];
  const tiles = beside([THERMO, HEART], "...").map((line) => `.${line}..`);
  for (const lines of [grid, tiles]) {
    assert.deepEqual(rowsIn(pngOf(lines, { scale: 2 })), [THERMO, HEART]);
  }
});

Deno.test("a build tells of a named glyph that was passed over, and of a doubtful scale", () => {
  const files = {
    "a.c": `byte bell[8] = {63, 1, 1, 1, 1, 1, 1, 1};\nbyte b[8] = {${HEART}};`,
    "a.png": pngOf(["#.", ".#"], { scale: 2 }),
  };
  const options = { readFile: (path) => files[path] };
  onlyFault({ glyph_files: "a.c", screens: { a: "{bell}" } }, "skipped", options);
  onlyFault({ pictures: { p: "a.png" }, screens: { a: "{p}" } }, "picture-size", options);
  assert.throws(() => findGlyphs(Uint8Array.of(0x42, 0x4d, 0xf0, 0)), /Save it as PNG/);
});

Deno.test("a one-bit image and a glyph that is mostly ink are read right", () => {
  const data = Uint8Array.from(HEART, (row) => ~row << 3);
  assert.deepEqual(rowsIn(encode({ width: 5, height: 8, data, depth: 1, channels: 1 })), [HEART]);
  const full = [14, 31, 31, 31, 31, 31, 31, 0];
  assert.deepEqual(rowsIn(pngOf(beside([full]))), [full]);
  assert.deepEqual(rowsIn(pngOf(beside([full])), { ink: "light" }), [full.map((row) => row ^ 31)]);
});

Deno.test("an image that is damaged, huge or has no cells is refused", () => {
  const png = pngOf(beside([HEART]));
  assert.throws(() => findGlyphs(png.slice(0, -20)), /damaged/);
  assert.throws(() => findGlyphs(png.with(17, 0x7f)), /limit is/);
  assert.throws(() => findGlyphs(pngOf(["#.#", ".#."])), /Cannot find 5x8 cells/);
  const bomb = pngOf(Array(900).fill(".".repeat(900)));
  bomb.set(png.subarray(8, 33), 8);
  assert.throws(() => findGlyphs(bomb), /damaged/);
});

Deno.test("a project takes glyphs and letters from the files that it names", () => {
  const files = {
    "old.h": `byte a[8] = {${THERMO}};`,
    "sheet.png": pngOf(beside([HEART, oddGlyph(1)]), { scale: 2 }),
    "font.bdf": [380, 65].map((code) =>
      `STARTCHAR x\nENCODING ${code}\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n`
    ).join(""),
  };
  const project = {
    glyph_files: ["old.h", { file: "sheet.png", names: ["love"] }],
    letter_files: ["font.bdf", { file: "sheet.png", chars: "ż☃" }],
    screens: { main: ["{a}{love}ż☃Aa"] },
  };
  const lcd = shown(project, "main", { readFile: (path) => files[path] });
  assert.deepEqual(lcd.dots()[0].slice(0, 4), [
    THERMO,
    HEART,
    [0, 0, 0, 0, 0, 0, 16, 0],
    oddGlyph(1),
  ]);
  assert.equal(lcd.text()[0].trim().slice(-2), "Aa");
  onlyFault({ glyph_files: "none.h", screens: { a: "x" } }, "cannot-read");
  onlyFault({ letter_files: "old.h", screens: { a: "x" } }, "no-glyphs", {
    readFile: (path) => files[path],
  });
});

Deno.test("a picture is cut into cells, which share slots and ROM shapes", () => {
  const full = Array(8).fill(31);
  const cells = [[HEART, full, HEART], [THERMO, HEART, full]];
  const lines = cells.flatMap((row) => beside(row));
  const art = `pictures:\n  logo: |\n${lines.map((line) => `    ${line}\n`).join("")}`;
  const options = { readFile: () => pngOf(lines, { scale: 4, on: [0, 255], off: [0, 0] }) };
  for (const pictures of [art, "pictures: { logo: logo.png }\n"]) {
    const project = `${pictures}screens: { main: ["", "a{logo}b"] }`;
    assert.deepEqual(
      shown(project, "main", options).dots().slice(1, 3).map((row) => row.slice(1, 4)),
      cells,
    );
    assert.equal(compile(project, options).views[0].slots.flat().length, 2);
  }
});

Deno.test("a picture that needs too many slots says how many", () => {
  const readFile = () => pngOf(beside(Array.from({ length: 11 }, (_, n) => oddGlyph(n))));
  const [{ message }] = check(yaml({ pictures: { logo: "a.png" }, screens: { a: "{logo}" } }), {
    readFile,
  });
  assert.match(message, /needs 11 glyphs, but there are 8 slots: 11 for \{logo}/);
});

const CLEAR = [0, 0, 0, 0];
const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];
const BOX = [14, 31, 31, 31, 31, 31, 14, 0];
const CORE = [0, 0, 4, 14, 4, 0, 0, 0];

/** `CORE` in the third colour, on `BOX` in the second, on the first. */
function outlined(colours, hasPalette = false) {
  const dot = (rows, at) => rows[Math.floor(at / 5)] >> 4 - at % 5 & 1;
  const indexes = Array.from({ length: 40 }, (_, at) => dot(BOX, at) + dot(CORE, at));
  const pixels = hasPalette
    ? { data: Uint8Array.from(indexes), channels: 1, palette: colours }
    : { data: Uint8Array.from(indexes.flatMap((index) => colours[index])) };
  return encode({ width: 5, height: 8, ...pixels });
}

Deno.test("an image with a third colour gets a warning, which ink settles", () => {
  const images = [
    outlined([CLEAR, WHITE, BLACK]),
    outlined([CLEAR, WHITE, BLACK], true),
    outlined([CLEAR, [0, 0, 0, 100], BLACK]),
    outlined([CLEAR, [255, 0, 0, 255], [0, 130, 0, 255]]),
  ];
  for (const png of images) {
    assert.deepEqual(findGlyphs(png).diagnostics.map(({ code }) => code), ["guessed"]);
    assert.deepEqual(rowsIn(png, { ink: "all" }), [BOX]);
    assert.deepEqual(findGlyphs(png, { ink: "all" }).diagnostics, []);
  }
  assert.match(findGlyphs(images[0]).diagnostics[0].message, /transparent and #FFFFFF.*unlit/);
  assert.deepEqual(rowsIn(images[0], { ink: "dark" }), [CORE]);
  const readFile = () => images[0];
  onlyFault({ glyph_files: "p.png", screens: { a: "{p}" } }, "guessed", { readFile });
  onlyFault({ pictures: { p: "p.png" }, screens: { a: "{p}" } }, "guessed", { readFile });
});

Deno.test("with no transparency, the commonest colour is the background of ink: all", () => {
  const png = outlined([[255, 255, 0, 255], WHITE, BLACK]);
  assert.match(findGlyphs(png).diagnostics[0].message, /#FFFF00 and #FFFFFF/);
  assert.deepEqual(rowsIn(png, { ink: "all" }), [BOX.map((row, y) => row ^ 31 | CORE[y])]);
});

Deno.test("two colours get no warning, whatever colour the gaps between cells have", () => {
  const colours = { "#": BLACK, ".": WHITE, " ": CLEAR };
  const dots = [...beside([THERMO, HEART], " ").join("")];
  const png = encode({
    width: 11,
    height: 8,
    data: Uint8Array.from(dots.flatMap((d) => colours[d])),
  });
  assert.deepEqual(rowsIn(png), [THERMO, HEART]);
  assert.deepEqual(findGlyphs(png).diagnostics, []);
});
