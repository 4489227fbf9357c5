import assert from "node:assert/strict";
import { check, compile, emitC } from "../../mod.ts";
import { onlyFault } from "../support/display.ts";

const SCREENS = "\nscreens: { a: [Hi] }";
const header = (project, options) => emitC(compile(project, options));

Deno.test("a value means the same however it is spelt, in the file and as an option", () => {
  const spellings = [
    ["size", "16x2", ["1602", "1602A", "LCD1602", "16 x 2", "16×2", "2x16", "１６ｘ２", "“16x2”"]],
    ["size", "8x2", ["0802", "8X02"]],
    ["size", "16x1-linear", ["1601 Linear", "16x1_linear"]],
    ["bus", "4-bit", ["4bit", "4 Bit", "4_bits", "4–bit", "4"]],
    ["bus", "pcf8574", ["PCF8574T", "PCF 8574"]],
    ["bus", "mcp23008", ["MCP23008-E/P"]],
    ["controller", "hd44780u", ["HD44780"]],
    ["module", "dem16217", ["DEM 16217"]],
    ["rom", "a02", ["A-02"]],
  ];
  for (const [key, ours, others] of spellings) {
    const expected = header(SCREENS, { [key]: ours });
    for (const other of others) {
      assert.equal(header(`display:\n  ${key}: ${other}${SCREENS}`), expected, other);
      assert.equal(header(SCREENS, { [key]: other }), expected, other);
    }
  }
});

Deno.test("keys, words and units may be spelt as people type them", () => {
  const typed = `Display: { BUS: pcf8574, i2c-khz: 100 kHz, waitPercent: 150% }
FIELDS:
  a: { Type: Number, Width: 6, Align: Centre, Sign: on, Cursor: Off, Decimals: 1, Separator: comma }
Screens\u00A0: { s: ["{a}"] }`;
  const clean = `display: { bus: pcf8574, i2c_khz: 100, wait_percent: 150 }
fields:
  a: { type: number, width: 6, align: center, sign: true, decimals: 1, separator: "," }
screens: { s: ["{a}"] }`;
  assert.equal(header(typed), header(clean));
});

Deno.test("a spelling that could mean something else is refused", () => {
  assert.match(onlyFault("display: { bus: PCF8574AT }", "bad-value").message, /0x3F/);
  assert.throws(() => check(SCREENS, { bus: "PCF8574A" }), /0x3F/);
  for (const setting of ["size: 2404", "size: 12864", "i2c_khz: 1 MHz", "bus: 16bit"]) {
    onlyFault(`display: { ${setting} }`, "bad-value");
  }
  onlyFault("display: { size: 16x2, Size: 20x4 }", "duplicate-key");
});
