import assert from "node:assert/strict";
import { compile, emitC, starter } from "../../mod.ts";
import { buildSketch } from "./arduino.ts";
import { FRAMES, GLYPHS, ROM_CODES } from "./dryer_frames.ts";
import { runMarked } from "./firmware.ts";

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

/** As in the README. */
const LIQUID_CRYSTAL = `#include <LiquidCrystal.h>
LiquidCrystal lcd(8, 9, 4, 5, 6, 7);
inline void LiquidCrystal::command(uint8_t value) { send(value, LOW); }
void ui_send(uint8_t is_data, uint8_t byte) { if (is_data) lcd.write(byte); else lcd.command(byte); }
static void connect() { lcd.begin(20, 4); }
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
  driver: { settings: "bus: driver", code: LIQUID_CRYSTAL },
  i2c100: { settings: "bus: pcf8574\n  i2c_khz: 100", code: wire(100), backpack: "pcf8574" },
  i2c400: { settings: "bus: pcf8574", code: wire(400), backpack: "pcf8574" },
  mcp23008: { settings: "bus: mcp23008", code: wire(400), backpack: "mcp23008" },
};

export function buildDryer({ settings, code }, pause) {
  const files = starter("dryer");
  const header = emitC(compile(files["lcd.yaml"].replace("bus: 4-bit", settings)));
  const sketch = files["sketch.ino"]
    .replace(/static void connect[^]*?(?=static void measure)/, (own) => code ?? own);
  return buildSketch(sketch, { "ui.h": header }, { flags: [`-DPAUSE(ms)=${pause}`] });
}

/** Runs the dryer on the slowest display, checks every frame, and measures all but the first. */
export async function runDryer(wiring) {
  const { hex } = await buildDryer(wiring, "GPIOR0=1");
  const { marks, stack } = runMarked(hex, FRAMES.length, wiring, ({ glass }, index) => {
    const dotsOf = (char) =>
      GLYPHS[char] ?? glass.rom.dots[ROM_CODES[char] ?? char.charCodeAt(0)].slice(0, 8);
    const wanted = FRAMES[index].map((row) => [...row].map(dotsOf));
    assert.deepEqual(glass.allDots(), wanted, `frame ${index}`);
  });
  const since = (key) => marks.at(-1)[key] - marks[0][key];
  return {
    lcdBytes: since("lcdBytes"),
    i2cBytes: since("i2cBytes"),
    ms: since("ms"),
    stack,
  };
}
