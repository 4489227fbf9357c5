import assert from "node:assert/strict";
import { runFirmware } from "../../../lib/emulator/avr/mod.ts";
import { buildHex } from "../../support/avr.ts";
import { inFolder, lcdsmith, ROOT, testWith } from "../../support/tools.ts";

const SKETCHES = `${ROOT}tests/emulator/avr`;
const PINS = "rs=12,e=11,rw=10,d4=4,d5=5,d6=6,d7=7";
const SCREENS = { "right.txt": "\n  Oven 180°C\n", "wrong.txt": "\n  Oven 190°C\n" };

testWith(
  ["avr-gcc"],
  "a sketch on pins runs to its screen, and --expect shows a difference",
  () =>
    inFolder(SCREENS, async (cwd) => {
      await buildHex(cwd, [`${SKETCHES}/pins.c`]);
      const run = (file) =>
        lcdsmith(["emulate", "sketch.hex", "--pins", PINS, "--strict", "--expect", file], { cwd });
      const [right, wrong] = await Promise.all([run("right.txt"), run("wrong.txt")]);
      assert.deepEqual([right.code, right.stderr], [0, ""]);
      assert.match(right.stdout, /Oven 180°C[^]*No findings/);
      assert.equal(wrong.code, 1);
      assert.match(wrong.stderr, /^wrong.txt:2:9: error: [^]*Oven 190°C\n.*Oven 180°C\n {20}\^\n/);
    }),
);

testWith(["avr-gcc"], "a sketch that does not wait is told so", () =>
  inFolder({}, async (cwd) => {
    await buildHex(cwd, ["-DIMPATIENT", `${SKETCHES}/pins.c`]);
    const run = await lcdsmith(["emulate", "sketch.hex", "--pins", PINS, "--strict"], { cwd });
    assert.equal(run.code, 1);
    assert.match(run.stdout, /busy at [\d.]+ ms.*required 37 µs/);
  }));

testWith(
  ["avr-gcc"],
  "a sketch on an I2C backpack runs to its screen",
  () =>
    inFolder({}, async (cwd) => {
      const hex = await buildHex(cwd, [`${SKETCHES}/backpack.c`]);
      const { text, findings, backlight } = runFirmware(hex, { size: "16x2" });
      assert.deepEqual([text[1], findings, backlight], ["  Oven 180°C    ", [], true]);
      assert.throws(() => runFirmware(hex, { address: 0x3f }), /Nothing reached the display/);
    }),
);

Deno.test("a damaged image is an error on its line", () => {
  assert.throws(() => runFirmware(":02000000FFCF30\n:02000200FFCF30\n"), /:2:1: .*checksum/);
  assert.throws(() => runFirmware(":02000000FFCF30\n"), /cut short/);
});
