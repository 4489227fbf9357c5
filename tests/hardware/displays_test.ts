// Displays with I2C built in, OLEDs and the RGB shield: from the project file to the glass.
import assert from "node:assert/strict";
import { runFirmware } from "../../lib/emulator/avr/mod.ts";
import { MODULES } from "../../lib/hardware/modules.ts";
import { check, emitC, emitJson, emulate, encode, preview } from "../../mod.ts";
import { ARDUINO_TOOLS, buildSketch } from "../support/arduino.ts";
import { inC, inTypeScript } from "../support/calls.ts";
import { build, glyphRow, HEART, oddGlyphs, onlyFault, ops, yaml } from "../support/display.ts";
import { runMarked } from "../support/firmware.ts";
import { importGenerated } from "../support/module.ts";
import { testWith } from "../support/tools.ts";
import { callsOfC, Wire } from "../support/wire.ts";

const projectOn = (display) => ({
  display,
  glyphs: { heart: HEART },
  screens: { s: ["{heart} Hi", "21°C"] },
});
const CALLS = [["begin"], ["show", "s"], ["flush"]];
const PINS = { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 };
const SKETCH = '#define UI_IMPLEMENTATION\n#include "ui.h"\n';

function startOf(display) {
  return JSON.parse(emitJson(build(projectOn(display)))).init.map(({ byte }) => byte);
}

function assertShown({ lcd }, where) {
  const codes = lcd.glass.allCodes();
  assert.deepEqual(lcd.glass.allDots()[0][0], HEART, where);
  assert.deepEqual([codes[0].slice(1, 5), codes[1].slice(0, 2)], [[0x20, 0x48, 0x69, 0x20], [
    0x32,
    0x31,
  ]], where);
  for (const chip of lcd.chips) chip.finish(false);
  assert.deepEqual(lcd.findings.list(), [], where);
}

/** Gives a way to play the start in C, and one in TypeScript. */
async function playersOf(program) {
  const logs = await callsOfC(program, CALLS.map(inC));
  const ui = (await importGenerated(program)).createUi();
  const writes = CALLS.flatMap((call) => inTypeScript(ui, call) ?? []);
  return [(wire) => wire.call(logs.flat()), (wire) => wire.powerUp().write(writes)];
}

Deno.test("an ST7032 gets its module's contrast, and the booster only at 3.3 V", () => {
  const driveOf = (display) => startOf(display).slice(0, 7);
  const bytesOf = (text) => ops(`C:38 39 14 ${text} 38`).map(({ byte }) => byte);
  assert.deepEqual(driveOf({ module: "aqm1602", volts: "3.3 V" }), bytesOf("73 56 6C"));
  assert.deepEqual(driveOf({ module: "AQM1602XA-RN-GBW", volts: 5 }), bytesOf("73 52 6C"));
  assert.deepEqual(driveOf({ module: "AQM0802A" }), bytesOf("70 56 6C"));
  assert.deepEqual(driveOf({ module: "NHD-C0216CiZ-FSW-FBW-3V3" }), bytesOf("78 5E 6D"));
  assert.deepEqual(driveOf({ controller: "st7032", contrast: 63 }), bytesOf("7F 53 6C"));
  assert.equal(onlyFault(projectOn({ controller: "st7032" }), "supply").severity, "warning");
});

Deno.test("the slot proof takes its count from the module", () => {
  const withGlyphs = (count, display) => ({
    display,
    glyphs: oddGlyphs(count),
    screens: { s: [glyphRow(0, count)] },
  });
  assert.match(
    onlyFault(withGlyphs(7, { module: "aqm0802" }), "too-many-glyphs").message,
    /there are 6 slots/,
  );
  assert.match(preview(build(withGlyphs(6, { module: "aqm0802" }))), /6 of 6 slots/);
  assert.match(preview(build(withGlyphs(8, { module: "aqm1602" }))), /8 of 8 slots/);
  onlyFault(withGlyphs(7, { module: "aqm1602", volts: 5, slots: 6 }), "too-many-glyphs");
});

Deno.test("ROM 0d has symbols where others mirror the slots", () => {
  assert.deepEqual(encode("é°┌←", { rom: "0d" }).bytes, [0x82, 0xf2, 0x09, 0x7f]);
  assert.deepEqual(encode("↓", { module: "aqm0802" }).bytes, [0x06]);
  assert.equal(encode("↓", { module: "aqm1602" }).glyphs[0].slot, 1);
  assert.equal(encode("┌", { module: "nhd-c0216ciz" }).glyphs.length, 1);
});

Deno.test("a combination that does not exist is an error that names one that does", () => {
  const cases = [
    [{ bus: "i2c" }, /bus: pcf8574[^]*controller: aip31068/],
    [{ bus: "i2c", controller: "ws0010" }, /no I2C of its own/],
    [{ bus: "4-bit", controller: "aip31068" }, /bus: i2c/],
    [{ module: "grove-rgb", bus: "pcf8574" }, /bus: i2c/],
    [{ module: "adafruit-rgb-shield", bus: "mcp23008" }, /bus: mcp23017/],
    [{ controller: "st7032", rom: "a02" }, /use 0d/],
    [{ bus: "4-bit", rom: "0d" }, /controller: st7032/],
    [{ module: "aqm0802", volts: 5 }, /takes 3.3 V/],
    [{ module: "grove-lcd", address: 0x27 }, /0x3E/],
    [{ bus: "pcf8574", contrast: 9 }, /Only an st7032/],
    [{ bus: "pcf8574", backlight: "pca9633" }, /bus: i2c/],
    [{ slots: 6 }, /st7032 have 8 or 6/],
    ...["KS0073", "US2066", "SSD1311", "ST7036"].map((
      controller,
    ) => [{ controller }, /does not support[^?]*$/]),
  ];
  for (const [display, hint] of cases) {
    assert.match(onlyFault(projectOn(display), "bad-value").message, hint);
  }
});

Deno.test("every module builds with no warning, once its supply is known", () => {
  for (const [module, { volts = 5 }] of Object.entries(MODULES)) {
    assert.deepEqual(check(yaml(projectOn({ module, volts }))), [], module);
  }
});

testWith(
  ["gcc"],
  "a WS0010 and an ST7032 on pins start from every state of the nibbles",
  async () => {
    const nibble = (value) => ({ rs: 0, byte: value << 4, waitUs: 7000, nibble: true });
    const states = [[], [2], ...Array.from({ length: 16 }, (_, pending) => [2, pending])];
    for (const controller of ["ws0010", "st7032"]) {
      for (const bus of ["4-bit", "8-bit"]) {
        const program = build(projectOn({ controller, bus, volts: 3.3, size: "16x2" }));
        for (const play of await playersOf(program)) {
          for (const state of states) {
            const wire = new Wire(program).powerUp();
            for (const { rs, byte } of ops("C:38 0F 05 D:58 C:3B 1F")) {
              wire.lcd.chips[0].controller
                .write(rs, byte);
            }
            wire.write(state.map(nibble));
            play(wire);
            assertShown(wire, `${controller} ${bus} ${state}`);
          }
        }
      }
    }
  },
);

testWith(["gcc"], "displays on I2C start from what other firmware left", async () => {
  const leftBy = {
    aqm1602: [[], [[0x00, 0x3d]], [[0x00, 0x39], [0x00, 0x41]], [[0x00, 0x07], [0x00, 0x01]]],
    "grove-rgb-v5": [[], [[0x80, 0x20], [0x80, 0x07], [0x40, 0x58]], [[0x80, 0x01]]],
    "adafruit-rgb-shield": [
      [],
      [[0x0a, 0x20], [0x01, 0x00]],
      [[0x0a, 0xa0], [0x10, 0x00], [0x19, 0x28, 0x08]],
      [[0x0a, 0x80]],
    ],
  };
  for (const [module, states] of Object.entries(leftBy)) {
    const program = build(projectOn({ module, volts: 3.3 }));
    for (const play of await playersOf(program)) {
      for (const transfers of states) {
        const wire = new Wire(program);
        wire.host.nowNs += 50e6;
        const { address } = program.bus.backpack;
        wire.write(transfers.map((bytes) => ({ address, bytes, waitUs: 100 })));
        play(wire);
        assertShown(wire, `${module} ${transfers}`);
      }
    }
  }
});

testWith(ARDUINO_TOOLS, "each runs from a sketch with no glue, with its colour", async () => {
  const colours = {
    "grove-rgb": [255, 99, 0],
    "grove-rgb-v5": [255, 99, 0],
    "adafruit-rgb-shield": [255, 0, 0],
  };
  for (const module of [...Object.keys(colours), "aqm0802", "weh001602"]) {
    const pins = module === "weh001602" ? PINS : undefined;
    const setUp = `${pins ? "" : "Wire.setClock(400000);"} ${
      colours[module] ? "ui_backlight_rgb(255, 99, 0);" : ""
    }`;
    const sketch =
      `${SKETCH}void setup() { ui_begin(); ${setUp} ui_show(0); }\nvoid loop() { ui_flush(); }`;
    const header = emitC(build(projectOn({ module, platform: "arduino", pins })));
    const { hex } = await buildSketch(sketch, { "ui.h": header });
    const oscillatorKhz = module === "aqm0802" ? 350 : 190;
    const { text, findings, backlightRgb } = runFirmware(hex, {
      module,
      pins,
      oscillatorKhz,
      timeMs: 700,
    });
    assert.deepEqual(
      [text[1].trim(), findings, backlightRgb],
      ["21°C", [], colours[module]],
      module,
    );
    if (module !== "grove-rgb") continue;
    const onAnotherBoard = runFirmware(hex, { module: "grove-rgb-v5", timeMs: 200 });
    assert.deepEqual([onAnotherBoard.text[1].trim(), onAnotherBoard.backlight], ["21°C", false]);
  }
});

testWith(ARDUINO_TOOLS, "the shield's five buttons are a menu's keys", async () => {
  const program = build({
    display: { module: "adafruit-rgb-shield", platform: "arduino" },
    screens: {
      a: {
        menu: {
          one: "One",
          two: { text: "Two", menu: { deep: { text: "Deep", menu: { end: "End" } } } },
        },
      },
    },
  });
  const { hex } = await buildSketch(
    `${SKETCH}void setup() { ui_begin(); ui_show(0); }
void loop() {
  for (uint32_t start = millis(); millis() - start < 60;) ui_press(ui_buttons(ui_read_keys(), millis()));
  ui_flush();
  GPIOR0 = 1;
}`,
    { "ui.h": emitC(program) },
  );
  const [select, right, down, up, left] = [1, 2, 4, 8, 16];
  const presses = [down, up, down, select, 0, right, left];
  const marked = [];
  runMarked(hex, presses.length + 1, { backpack: "mcp23017" }, ({ glass }, step, bus) => {
    marked.push(String.fromCharCode(...glass.allCodes().find(([code]) => code === 0x3e)).trim());
    bus.display.press(presses[step] ?? 0);
  });
  assert.deepEqual(marked, [">One", ">Two", ">One", ">Two", ">Deep", ">Deep", ">End", ">Deep"]);
  const ui = (await importGenerated(program)).createUi();
  assert.deepEqual([0x1f, 0x1d, 0x07, 0].map((levels) => ui.shieldKeys(levels)), [[], ["select"], [
    "up",
    "back",
  ], []]);
});

/** A log with a transfer each 3 ms, from 50 ms on. */
function logOf(address, transfers) {
  const hexOf = (text) => text.split(" ").map((byte) => `0x${byte}`).join(" ");
  return transfers.map((bytes, n) => `${50_000 + 3000 * n} ${hexOf(`${address} ${bytes}`)}`).join(
    "\n",
  );
}

const rulesOf = (trace, options) => emulate(trace, options).findings.map(({ rule }) => rule);

Deno.test("the emulator reports a setting that harms or blanks, and a stream that is too fast", () => {
  const st7032 = (power, ...more) =>
    logOf("3E", [`00 38 39 14 73 ${power} 6C`, ...more, "00 38 0C", "40 48 69"]);
  const controller = "st7032";
  assert.deepEqual(rulesOf(st7032("56"), { controller, volts: 3.3 }), []);
  assert.deepEqual(rulesOf(st7032("56"), { controller, volts: 5 }), ["harmfulSetting"]);
  assert.deepEqual(rulesOf(st7032("52"), { controller, volts: 3.3 }), ["blankSetting"]);
  assert.deepEqual(rulesOf(st7032("56", "80 40 40 0A"), { controller }), ["wrongTable"]);
  assert.deepEqual(rulesOf(st7032("56"), { controller, oscillatorKhz: 350, i2cKhz: 315 }), []);
  assert.ok(rulesOf(st7032("56"), { controller, i2cKhz: 400 }).includes("busy"));
  const grove = logOf("3E", ["80 28", "80 0C", "40 48 69"]);
  assert.deepEqual(rulesOf(grove, { backpack: "i2c", oscillatorKhz: 190, i2cKhz: 145 }), []);
  assert.deepEqual(rulesOf(grove, { backpack: "i2c", oscillatorKhz: 190, i2cKhz: 150 }), ["busy"]);
  assert.deepEqual(rulesOf("C:38 1F 0C 01 W:2200 D:41", { controller: "ws0010" }), [
    "blankSetting",
    "busy",
  ]);
  assert.deepEqual(rulesOf("C:3A 0C 03", { controller: "ws0010" }), ["wrongTable", "wrongTable"]);
});

Deno.test("it says what a log looks like, if that is not what it was told", () => {
  const hintOf = (trace, options) => emulate(trace, options).findings[0].message;
  const st7032 = logOf("3E", ["00 38", "00 39", "00 14", "00 6C", "00 38", "00 0C", "40 48 69"]);
  assert.match(hintOf(st7032, {}), /--backpack i2c --controller st7032/);
  assert.match(hintOf(st7032, { module: "grove-lcd" }), /--controller st7032/);
  assert.throws(
    () => emulate(st7032, { module: "grove-lcd", backpack: "mjkdz" }),
    /--backpack i2c/,
  );
});

Deno.test("an MCP23017's pointer alternates between its ports, unless they are in two banks", () => {
  const colourAfter = (...transfers) =>
    emulate(logOf("20", ["00 1F 00", "13 20", "13 00", ...transfers]), { backpack: "mcp23017" })
      .backlightRgb;
  assert.deepEqual(colourAfter("0A 20", "13 01 40 00"), [0, 255, 255]);
  assert.deepEqual(colourAfter("0A A0", "19 00 00 01"), [255, 255, 0]);
});
