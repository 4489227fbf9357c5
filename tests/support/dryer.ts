import assert from "node:assert/strict";
import { Source } from "../../lib/base/source.ts";
import { Board } from "../../lib/emulator/avr/board.ts";
import { connectI2c, connectPins } from "../../lib/emulator/avr/connect.ts";
import { readIntelHex } from "../../lib/emulator/avr/intel_hex.ts";
import { namedPins } from "../../lib/emulator/bus/wiring.ts";
import { attachBackpack, createLcdModule } from "../../lib/emulator/emulation.ts";
import { compile, emitC, starter } from "../../mod.ts";
import { buildSketch } from "./arduino.ts";
import { FRAMES, GLYPHS, ROM_CODES } from "./dryer_frames.ts";

const PINS = { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 };
const GPIOR0 = 0x3e;
const RAM_END = 0x8ff;
const DELAY = "void ui_delay_us(uint16_t us) { delayMicroseconds(us); }";

const DIGITAL_WRITE =
  `static void connect() { for (uint8_t p = 4; p < 10; p++) pinMode(p, OUTPUT); }
void ui_write_pins(uint8_t is_data, uint8_t bits) {
  digitalWrite(8, is_data);
  for (uint8_t bit = 0; bit < 4; bit++) digitalWrite(4 + bit, bits >> bit & 1);
}
void ui_write_enable(uint8_t level) { digitalWrite(9, level); }
${DELAY}
`;

/** The least that a library does: 4-bit writes, with its own initialisation and waits. */
const LIBRARY = `static void nibble(uint8_t bits) {
  PORTD = bits & 0xF0;
  delayMicroseconds(2); PORTB |= 2; delayMicroseconds(2); PORTB &= ~2; delayMicroseconds(100);
}
void ui_send(uint8_t is_data, uint8_t byte) { PORTB = is_data; nibble(byte); nibble(byte << 4); }
static void connect() {
  DDRB = 0x03; DDRD = 0xF0;
  for (uint8_t n = 0; n < 4; n++) { delay(50); nibble(n < 3 ? 0x30 : 0x20); }
  ui_send(0, 0x28);
}
`;

const wire = (khz) =>
  `#include <Wire.h>
static void connect() { Wire.begin(); ${khz === 100 ? "" : `Wire.setClock(${khz}000);`} }
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
  Wire.beginTransmission(address);
  Wire.write(bytes, count);
  Wire.endTransmission();
}
${DELAY}
`;

/** Each has the project's display settings, and what replaces the sketch's own pin functions. */
export const WIRINGS = {
  ports: { settings: "bus: 4-bit" },
  digitalWrite: { settings: "bus: 4-bit", code: DIGITAL_WRITE },
  driver: { settings: "bus: driver", code: LIBRARY },
  i2c100: { settings: "bus: pcf8574\n  i2c_khz: 100", code: wire(100), backpack: "pcf8574" },
  i2c400: { settings: "bus: pcf8574", code: wire(400), backpack: "pcf8574" },
  mcp23008: { settings: "bus: mcp23008", code: wire(400), backpack: "mcp23008" },
};

export function buildDryer({ settings, code }, pause) {
  const files = starter("dryer");
  const header = emitC(compile(files["lcd.yaml"].replace("bus: 4-bit", settings)));
  const sketch = files["sketch.ino"]
    .replace(/static void connect[^]*?(?=static void measure)/, (own) => code ?? own);
  return buildSketch(sketch, { "ui.h": header }, [`-DPAUSE(ms)=${pause}`]);
}

/** Runs the dryer on the slowest display, checks every frame, and measures all but the first. */
export async function runDryer(wiring) {
  const { hex } = await buildDryer(wiring, "GPIOR0=1");
  const board = new Board(readIntelHex(new Source("dryer.hex", hex)), 16e6);
  const total = { lcdBytes: 0, i2cBytes: 0 };
  const rig = createLcdModule({
    controller: "ks0070b",
    oscillatorKhz: 190,
    onTransfer: () => total.lcdBytes++,
  });
  if (wiring.backpack) {
    connectI2c(board, attachBackpack(rig, wiring));
    for (const event of ["connectToSlave", "writeByte"]) {
      const handle = board.twi.eventHandler[event];
      board.twi.eventHandler[event] = (...args) => (total.i2cBytes++, handle(...args));
    }
  } else connectPins(board, rig, namedPins(PINS));

  const dotsOf = (char) =>
    GLYPHS[char] ?? rig.glass.rom.dots[ROM_CODES[char] ?? char.charCodeAt(0)].slice(0, 8);
  const marks = [];
  board.cpu.writeHooks[GPIOR0] = () => {
    const wanted = FRAMES[marks.length].map((row) => [...row].map(dotsOf));
    assert.deepEqual(rig.glass.allDots(), wanted, `frame ${marks.length}`);
    marks.push({ ...total, ms: board.nowNs / 1e6 });
  };
  let lowestStack = RAM_END;
  while (marks.length < FRAMES.length && board.nowNs < 10e9) {
    board.runFor(1);
    // Between the writes of its two halves, the stack pointer is off by 256 with interrupts masked.
    if (board.cpu.interruptsEnabled) lowestStack = Math.min(lowestStack, board.cpu.SP);
  }
  assert.equal(marks.length, FRAMES.length);
  assert.deepEqual(rig.findings.list(), []);
  const since = (key) => marks.at(-1)[key] - marks[0][key];
  return {
    lcdBytes: since("lcdBytes"),
    i2cBytes: since("i2cBytes"),
    ms: since("ms"),
    stack: RAM_END - lowestStack,
  };
}
