// The header with `platform: arduino`, built as the IDE builds it and run on a simulated Uno.
import assert from "node:assert/strict";
import { Source } from "../../../lib/base/source.ts";
import { Board } from "../../../lib/emulator/avr/board.ts";
import { connectPins } from "../../../lib/emulator/avr/connect.ts";
import { readIntelHex } from "../../../lib/emulator/avr/intel_hex.ts";
import { runFirmware } from "../../../lib/emulator/avr/mod.ts";
import { namedPins } from "../../../lib/emulator/bus/wiring.ts";
import { conclude, createLcdModule } from "../../../lib/emulator/emulation.ts";
import { emitC } from "../../../mod.ts";
import { ARDUINO, ARDUINO_TOOLS, buildSketch } from "../../support/arduino.ts";
import { withShell } from "../../support/command.ts";
import { build, onlyFault } from "../../support/display.ts";
import { Dice } from "../../support/random_project.ts";
import { ROOT, testWith, writeFiles } from "../../support/tools.ts";

const SLOW = { controller: "ks0070b", oscillatorKhz: 190, volts: 3.3 };
const PINS = { rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2 };
const projectOf = (display) => ({
  display: { size: "20x4", platform: "arduino", ...display },
  fields: { n: { type: "number", width: 4 } },
  screens: { s: ["ż{n}", "", "", "Last"] },
});

function sketchOn(display, { before = "", after = "", top = "", ...options } = {}) {
  const sketch = `#define UI_IMPLEMENTATION
#include "ui.h"
${top}
void setup() {
  ${before}
  ui_begin();
  ui_show(UI_SCREEN_S);
  for (int n = 0; n <= 1000; n += 37) { ui_set_n(n); ui_flush(); }
  ${after}
  ui_flush();
  cli();
  for (;;);
}
void loop() {}`;
  return buildSketch(sketch, { "ui.h": emitC(build(projectOf(display))) }, options);
}

function assertShown({ text, findings }, number = " 999", where) {
  assert.deepEqual(
    [text[0].trim(), text[3].trim(), findings],
    [`{0x00}${number}`, "Last", []],
    where,
  );
}

testWith(
  ARDUINO_TOOLS,
  "a sketch on any pins runs with no finding, however it is built",
  async () => {
    const tryOn = async (seed) => {
      const dice = new Dice(seed);
      const free = [...Array(14).keys(), "A0", "A1", "A2", "A3", "A4", "A5"];
      const size = dice.pick(["20x4", "20x4", "40x4"]);
      const names = ["rs", "e", "d4", "d5", "d6", "d7"];
      if (dice.int(0, 1)) names.push("d0", "d1", "d2", "d3");
      if (dice.int(0, 1)) names.push("rw");
      if (size === "40x4") names.push("e2");
      const take = () => free.splice(dice.int(0, free.length - 1), 1)[0];
      const pins = Object.fromEntries(names.map((name) => [name, take()]));
      const options = {
        level: seed & 1 ? "-O2" : "-Os",
        mhz: [16, 8, 16, 8, 20, 12][(seed >> 1) % 6],
        lto: dice.int(0, 3) > 0,
        flags: dice.int(0, 3) ? [] : ["-DUI_PORTABLE_PINS"],
      };
      const { hex } = await sketchOn({ size, pins: { ...pins, backlight: take() } }, options);
      const shown = runFirmware(hex, { ...SLOW, size, pins, clockMhz: options.mhz });
      assertShown(shown, " 999", JSON.stringify({ seed, pins, options }));
    };
    const count = Number(Deno.env.get("LCDSMITH_PROJECTS") ?? 12);
    for (let seed = 0; seed < count; seed += 2) await Promise.all([tryOn(seed), tryOn(seed + 1)]);
  },
);

testWith(ARDUINO_TOOLS, "an interrupt may change the port's other pins", async () => {
  const top = `volatile uint8_t wanted, lost;
ISR(TIMER2_COMPA_vect) {
  if ((PORTD & 0xC0) != wanted) lost = 1;
  wanted = (wanted + 0x40) & 0xC0;
  PORTD = (PORTD & 0x3F) | wanted;
}`;
  const before = "TCCR2A = _BV(WGM21); TCCR2B = 1; OCR2A = 130; TIMSK2 = _BV(OCIE2A);";
  const { hex } = await sketchOn({ pins: PINS }, { top, before, after: "ui_set_n(lost);" });
  assertShown(runFirmware(hex, { ...SLOW, pins: PINS }), "   0");
});

testWith(ARDUINO_TOOLS, "the waits hold if the sketch has changed or stopped timer 0", async () => {
  for (const before of ["TCCR0B = 1;", "TCCR0B = 0;", "TCCR0A = 1;", "cli();"]) {
    const { hex } = await sketchOn({ pins: PINS }, { before });
    assertShown(runFirmware(hex, { ...SLOW, pins: PINS }), " 999", before);
  }
});

testWith(
  ARDUINO_TOOLS,
  "with a busy flag that is stuck or not wired, it falls back on waits",
  async () => {
    const pins = { ...PINS, rw: 10 };
    const { hex } = await sketchOn({ pins }, { after: "ui_set_n(ui_is_answering());" });
    assertShown(runFirmware(hex, { ...SLOW, pins }), "   1");
    const grounded = runFirmware(hex, { ...SLOW, pins: PINS });
    assertShown({ ...grounded, findings: [] }, "   0");
    for (const stuck of [0x00, 0xff]) {
      const board = new Board(readIntelHex(new Source("", hex)), 16e6);
      const lcd = createLcdModule(SLOW);
      const output = lcd.bus.output.bind(lcd.bus);
      lcd.bus.output = (atNs) => output(atNs) === undefined ? undefined : stuck;
      connectPins(board, lcd, namedPins(pins));
      board.runFor(200e6);
      assert.ok(board.halted);
      assertShown(conclude(lcd, board.nowNs), "   0", `stuck at ${stuck}`);
    }
  },
);

testWith(
  ARDUINO_TOOLS,
  "it finds a backpack at either factory address, and keeps Wire's clock",
  async () => {
    const before = "Wire.begin(); Wire.setClock(400000);";
    const { hex } = await sketchOn({ bus: "pcf8574" }, { before, after: "ui_set_n(TWBR);" });
    for (const address of [0x27, 0x3f]) assertShown(runFirmware(hex, { ...SLOW, address }), "  12");
    assert.throws(() => runFirmware(hex, { address: 0x20 }), /Nothing reached the display/);
  },
);

testWith([ARDUINO], "the ports of each board are those of its variant in the Arduino core", () => {
  const boards = Deno.readTextFileSync(`${ROOT}templates/c/arduino/boards.h`);
  const ours = [...boards.matchAll(/_PORTS +"(\w+)"\n.*"(\w+)"/g)].map((match) => match.slice(1));
  const theirs = ["standard", "mega", "leonardo"].map((variant) => {
    const text = Deno.readTextFileSync(`${ARDUINO}/variants/${variant}/pins_arduino.h`).replace(
      /\/\/.*|\/\*.*\*\//g,
      "",
    );
    const table = (name, item) =>
      text.split(`digital_pin_to_${name}_PGM[] =`)[1].split("}")[0].match(item).join("");
    return [table("port", /(?<=\bP)[A-L]\b/g), table("bit_mask", /\d/g)];
  });
  assert.deepEqual(ours, theirs);
});

testWith(
  ARDUINO_TOOLS,
  "it builds for a Mega and a Leonardo, and refuses a pin that a board lacks",
  async () => {
    const pins = { rs: 6, e: 42, d4: "A8", d5: 14, d6: 22, d7: 2, rw: 3 };
    await sketchOn({ pins }, { mcu: "atmega2560", variant: "mega" });
    await sketchOn({ pins: PINS }, { mcu: "atmega32u4", variant: "leonardo" });
    await assert.rejects(sketchOn({ pins: { ...PINS, e: 42 } }), /no such pin for e/);
    await assert.rejects(sketchOn({ pins: { ...PINS, rs: 14, e: "A0" } }), /named twice/);
  },
);

Deno.test("a pin that is named twice or missing is an error with its place", () => {
  for (
    const [pins, code, message, column] of [
      ["rs: 12, e: 12, d4: 5, d5: 4, d6: 3, d7: 2", "duplicate-key", /12 is named twice/, 22],
      ["rs: 12, e: 11, d4: 5, d5: 4, d7: 2", "missing-key", /no pin for "d6"/, 9],
      ["rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2.5", "bad-value", /not a pin/, 51],
      ["rs: 12, e: 11, e2: 9, d4: 5, d5: 4, d6: 3, d7: 2", "bad-value", /has no "e2"/, 9],
    ]
  ) {
    const fault = onlyFault(
      `display:\n  platform: arduino\n  pins: { ${pins} }\nscreens: { a: x }`,
      code,
    );
    assert.match(fault.message, message);
    assert.deepEqual([fault.line, fault.column], [3, column]);
  }
  onlyFault("display: { platform: arduino }\nscreens: { a: x }", "bad-value");
  onlyFault("display: { bus: pcf8574, busy_flag: true }\nscreens: { a: x }", "bad-value");
});

testWith(
  ARDUINO_TOOLS,
  "emulate takes its size and wiring from the project",
  () =>
    withShell({}, async (sh, cwd) => {
      for (const display of [{ size: "16x4", pins: PINS }, { size: "16x4", backpack: "mjkdz" }]) {
        const { hex } = await sketchOn(display);
        writeFiles(cwd, { "a.hex": hex, "lcd.yaml": JSON.stringify(projectOf(display)) });
        const { text } = JSON.parse(
          await sh("lcdsmith emulate a.hex --project lcd.yaml --strict --json"),
        );
        assert.equal(text[3], "Last            ");
      }
    }),
);
