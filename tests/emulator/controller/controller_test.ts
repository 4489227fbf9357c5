import assert from "node:assert/strict";
import { Emulator } from "../../../mod.ts";
import { BLANK, bytes, HEART, ops } from "../../support/display.ts";

const after = (text, size = "20x4") => new Emulator({ size }).run(ops(text));
const ready = (text, size) => after(`C:38 0C ${text}`, size);
const LOAD_HEART = "D:00 0A 1F 1F 0E 04 00 00";

Deno.test("power-on leaves one line, 8 bits, display off and CGRAM unset", () => {
  const { cgram, ddram, rows: _, ...registers } = new Emulator().state();
  assert.deepEqual([cgram, ddram], [Array(64).fill(null), [Array(80).fill(0x20)]]);
  assert.deepEqual(registers, {
    addressCounter: 0,
    addressTarget: "ddram",
    displayShift: 0,
    display: false,
    cursor: false,
    blink: false,
    increment: true,
    entryShift: false,
    interfaceBits: 8,
    twoLine: false,
  });
});

Deno.test("the address counter steps, wraps and folds as documented", () => {
  const cases = [
    ["C:38 A7 D:41", 0x40],
    ["C:38 E7 D:41", 0x00],
    ["C:38 04 C0 D:41", 0x27],
    ["C:38 04 80 D:41", 0x67],
    ["C:30 CF D:41", 0x00],
    ["C:30 A7 D:41", 0x28],
    ["C:30 10", 0x4f],
    ["C:38 A7 14", 0x40],
    ["C:7F D:01", 0x00],
    ["C:04 40 D:01", 0x3f],
    ["C:38 A8", 0x40],
    ["C:38 E8", 0x00],
    ["C:30 D0", 0x00],
    ["C:38 85 18 1C 18", 0x05],
    ["C:48 02", 0x00],
  ];
  for (const [text, address] of cases) assert.equal(after(text).read(0), address, text);
});

Deno.test("Clear resets the direction and the shift, and keeps S; Home keeps the text", () => {
  const cleared = ready("05 D:41 C:48 01").state();
  assert.deepEqual([
    cleared.increment,
    cleared.entryShift,
    cleared.displayShift,
    cleared.addressTarget,
  ], [true, true, 0, "ddram"]);
  assert.ok(cleared.ddram.flat().every((code) => code === 0x20));
  const home = ready("D:41 C:04 18 03").state();
  assert.deepEqual([home.rows[0][0], home.increment, home.addressCounter], [0x41, false, 0]);
});

Deno.test("80 bytes fill a 20x4 in the order 0, 2, 1, 3 (case 15)", () => {
  const lcd = ready(["41", "42", "43", "44"].map((code) => `D:${code} `.repeat(20)).join(""));
  assert.deepEqual(lcd.text(), [..."ACBD"].map((letter) => letter.repeat(20)));
});

Deno.test("a shifted 20x4 shows the addresses of the LC2041's tables", () => {
  const ends = (shift) => {
    const lcd = ready("80");
    for (let cell = 0; cell < 80; cell++) lcd.write(1, lcd.read(0));
    return lcd.run(ops(shift)).state().rows.flatMap((row) => [row[0], row[19]]);
  };
  assert.deepEqual(ends("C:18"), bytes("01 14 41 54 15 00 55 40"));
  assert.deepEqual(ends("C:1C"), bytes("27 12 67 52 13 26 53 66"));
});

Deno.test("with S set only DDRAM writes shift the display", () => {
  assert.equal(ready("07 D:41 41").state().displayShift, 2);
  assert.equal(ready("05 D:41").state().displayShift, 39);
  assert.equal(after("C:30 05 D:41").state().displayShift, 79);
  const lcd = ready("07 40 D:01 C:80");
  lcd.read(1);
  assert.equal(lcd.state().displayShift, 0);
});

Deno.test("text after a glyph lands in CGRAM until an address is set (case 11)", () => {
  assert.deepEqual(ready(`48 ${LOAD_HEART} C:8F D:01`).dots()[0][15], HEART);
  const lost = ready(`48 ${LOAD_HEART} 01`);
  assert.equal(lost.state().cgram[16], 1);
  assert.deepEqual(lost.dots(), ready("").dots());
});

Deno.test("rewriting a slot redraws every cell that shows it or its mirror (case 13)", () => {
  const dots = ready("D:01 09 C:48 D:E0 EA 1F 1F 0E 04 00 00").dots();
  assert.deepEqual(dots[0].slice(0, 2), [HEART, HEART]);
});

Deno.test("the cursor lights row 8, blink the whole cell, and Display Off nothing", () => {
  assert.deepEqual(ready("0E").dots()[0][0], [0, 0, 0, 0, 0, 0, 0, 31]);
  assert.deepEqual([ready("0D").dots()[0][0], ready("0D").dots(true)[0][0]], [
    BLANK,
    Array(8).fill(31),
  ]);
  assert.deepEqual(ready("D:41 C:80 0B").dots(true)[0][0], BLANK);
});

Deno.test("one-line mode leaves the second line of glass dark", () => {
  const lcd = after("C:30 0C 80 D:41 C:94 D:42 C:C0 D:43");
  assert.deepEqual(lcd.text().map((row) => row.trim()), ["A", "", "B", ""]);
  assert.deepEqual(lcd.dots()[1][0], BLANK);
});

Deno.test("the 5x10 font has four glyphs of eleven rows, and gives way to two-line mode", () => {
  const tall = bytes("01 02 03 04 05 06 07 08 09 0A 0B");
  const lcd = after(
    "C:34 0C 50 D:01 02 03 04 05 06 07 08 09 0A 0B 1F C:80 D:02 03 0A 0B F0",
    "8x1",
  );
  assert.deepEqual(lcd.dots()[0].slice(0, 4), [tall, tall, tall, tall]);
  assert.deepEqual(lcd.dots()[0][4].slice(7), [0x10, 0x10, 0x10, 0]);
  assert.equal(lcd.run(ops("C:3C")).dots()[0][0].length, 8);
});

Deno.test("the first read after a write is stale, and later ones are right", () => {
  const lcd = ready("D:41 42 43 44 C:80 D:58");
  assert.deepEqual([lcd.read(1), lcd.read(1)], [0x58, 0x43]);
  assert.deepEqual([lcd.run(ops("C:81")).read(1), lcd.run(ops("C:14")).read(1)], [0x42, 0x44]);
});
