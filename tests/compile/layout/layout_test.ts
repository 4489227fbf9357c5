import assert from "node:assert/strict";
import { emitJson } from "../../../mod.ts";
import { build, bytes, junkDisplay, onlyFault, ops, shown } from "../../support/display.ts";

const row = (text, size = "16x2") =>
  shown({ screens: { main: [text] } }, "main", { size }).text()[0];

Deno.test("{fill} shares the spare cells evenly, the odd ones to the last", () => {
  assert.equal(row("a{fill}b"), "a              b");
  assert.equal(row("{fill}abc{fill}"), "      abc       ");
  assert.equal(row("a{fill}b{fill}c{fill}de"), "a   b    c    de");
  assert.equal(row("12345678{fill}12345678"), "1234567812345678");
});

Deno.test("doubled braces are braces, and a raw code is sent as it is", () => {
  assert.equal(row("{{{0x41}}}{0xdf}", "8x1"), "{A}°    ");
  onlyFault({ screens: { main: ["{0x03}"] } }, "raw-code");
  onlyFault({ screens: { main: ["{0x100}"] } }, "raw-code");
});

Deno.test("width is counted in cells, and the error points at the first that spills (case 5)", () => {
  const fault = onlyFault("screens:\n  main: [カードガアリマセン]", "row-too-wide", {
    size: "8x2",
  });
  assert.match(fault.message, /11 cells wide, but the display has 8/);
  assert.deepEqual([fault.line, fault.column], [2, 16]);
});

Deno.test("a row too wide or too many is an error that names the screen (case 18)", () => {
  const wide = onlyFault({ screens: { prompt: ["", "", "x".repeat(24)] } }, "row-too-wide");
  assert.match(wide.message, /Row 3 of screen "prompt".* is 24 cells wide, but the display has 20/);
  assert.equal(
    onlyFault("screens:\n  main: |\n    1\n    2\n    3", "too-many-rows", { size: "16x2" }).line,
    5,
  );
});

Deno.test("a line break starts a row, and is never sent (case 6)", () => {
  const { rows } = shown({ screens: { main: "A\r\nB" } }, "main", { size: "8x2" }).state();
  assert.deepEqual(rows, [bytes("41 20 20 20 20 20 20 20"), bytes("42 20 20 20 20 20 20 20")]);
});

// The maps of the Electronic Assembly sheet: the N bit, and the address of each stretch of the rows.
const MAPS = {
  "8x1": [0, "00"],
  "8x2": [1, "00 40"],
  "16x1": [1, "00 40"],
  "16x1-linear": [0, "00"],
  "16x2": [1, "00 40"],
  "16x4": [1, "00 40 10 50"],
  "20x1": [0, "00"],
  "20x2": [1, "00 40"],
  "20x4": [1, "00 40 14 54"],
  "24x2": [1, "00 40"],
  "40x1": [0, "00"],
  "40x2": [1, "00 40"],
  "40x4": [1, "00 40 00 40"],
};

for (const [size, [twoLine, addresses]] of Object.entries(MAPS)) {
  Deno.test(`${size} puts each cell at the datasheet's address (cases 15 to 17)`, () => {
    const [columns, rowCount] = size.match(/\d+/g).map(Number);
    const rows = Array.from(
      { length: rowCount },
      (_, y) =>
        Array.from({ length: columns }, (_, x) => String.fromCharCode(0x30 + (x + y * 7) % 43))
          .join(""),
    );
    const lcd = shown({ screens: { main: rows } }, "main", { size });
    assert.deepEqual(lcd.text(), rows);
    const stretches = size === "16x1" ? rows[0].match(/.{8}/g) : rows;
    bytes(addresses).forEach((address, i) => {
      const state = lcd.state(size === "40x4" ? i >> 1 : 0);
      assert.equal(state.twoLine, Boolean(twoLine));
      const line = String.fromCharCode(...state.ddram[address >> 6]);
      assert.ok(line.startsWith(stretches[i], address & 0x3f), `stretch ${i}`);
    });
  });
}

Deno.test("a screen's sequence works on a display that is shifted, off and counting down", () => {
  const { screens } = JSON.parse(emitJson(build({ screens: { main: ["Hello"] } })));
  const lcd = junkDisplay().run(ops("D:58 58 C:18 18 05 0B 45")).run(screens.main);
  assert.deepEqual(lcd.dots(), shown({ screens: { main: ["Hello"] } }).dots());
});
