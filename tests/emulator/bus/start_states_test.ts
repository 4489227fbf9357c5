import assert from "node:assert/strict";
import { ParallelHost } from "../../../lib/emulator/bus/host.ts";
import { conclude, createLcdModule } from "../../../lib/emulator/emulation.ts";
import { Painter } from "../../../lib/runtime/painter.ts";
import { build, HEART, ops } from "../../support/display.ts";

const PROJECT = { glyphs: { heart: HEART }, screens: { main: ["{heart} up", "again"] } };
const nibble = (value) => ({ rs: 0, byte: value << 4, waitUs: 5000, nibble: true });

/** 8-bit mode; 4-bit mode between bytes; and 4-bit mode holding each high nibble. */
const START_STATES = [
  [],
  [nibble(2)],
  ...Array.from({ length: 16 }, (_, pending) => [nibble(2), nibble(pending)]),
];

Deno.test("initialisation recovers from all 18 start states, on every chip (case 22)", () => {
  for (const controller of ["hd44780u", "splc780d1", "ks0070b", "st7066u"]) {
    for (const dataLines of [4, 8]) {
      const { tables } = build({ ...PROJECT, display: { bus: `${dataLines}-bit` } });
      for (const start of START_STATES) {
        const lcd = createLcdModule({ controller, oscillatorKhz: 190, volts: 3 });
        const host = new ParallelHost(lcd, dataLines, 50e6);
        for (const { rs, byte } of ops("C:38 0F 05 D:58 58 C:1C")) {
          lcd.glass.controllers[0].write(rs, byte);
        }
        const painter = new Painter(tables);
        host.send([...start, ...painter.initialise(), ...painter.paint({ view: 1, values: [] })]);
        const { text, dots, findings, interfaceBits } = conclude(lcd, host.nowNs);
        assert.deepEqual(
          [text[1].trim(), dots[0][0], findings, interfaceBits],
          ["again", HEART, [], dataLines],
          JSON.stringify({ controller, dataLines, start }),
        );
      }
    }
  }
});
