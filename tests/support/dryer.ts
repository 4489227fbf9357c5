import assert from "node:assert/strict";
import { compile, emitC, starter } from "../../mod.ts";
import { buildSketch } from "./arduino.ts";
import { FRAMES, GLYPHS, ROM_CODES } from "./dryer_frames.ts";
import { runMarked } from "./firmware.ts";

const LIQUID_CRYSTAL = `#include <LiquidCrystal.h>
LiquidCrystal lcd(8, 9, 4, 5, 6, 7);
inline void LiquidCrystal::command(uint8_t value) { send(value, LOW); }
void ui_send(uint8_t is_data, uint8_t byte) { if (is_data) lcd.write(byte); else lcd.command(byte); }
static void connect() { lcd.begin(20, 4); }
`;

const PINS = { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 };
const WITH_RW = { ...PINS, rw: 10 };
const noGlue = (more) => ({ display: { platform: "arduino", ...more } });
const AT_400_KHZ = { setUp: "Wire.setClock(400000);" };

/** Each has the project's display, and what the sketch needs for it. */
export const WIRINGS = {
  ports: noGlue({ pins: PINS }),
  busyFlag: {
    ...noGlue({ pins: WITH_RW }),
    pins: WITH_RW,
    controller: "hd44780u",
    oscillatorKhz: 270,
  },
  slowBusyFlag: { ...noGlue({ pins: WITH_RW }), pins: WITH_RW },
  portable: { ...noGlue({ pins: PINS }), flags: ["-DUI_PORTABLE_PINS"] },
  driver: { display: { bus: "driver" }, code: LIQUID_CRYSTAL },
  i2c100: { ...noGlue({ bus: "pcf8574", i2c_khz: 100 }), backpack: "pcf8574" },
  i2c400: { ...noGlue({ bus: "pcf8574" }), ...AT_400_KHZ, backpack: "pcf8574" },
  mcp23008: { ...noGlue({ bus: "mcp23008" }), ...AT_400_KHZ, backpack: "mcp23008" },
};

function dryerOn(display) {
  return starter("dryer")["lcd.yaml"].replace(
    /^display:\n( .*\n)*/m,
    `display: ${JSON.stringify(display)}\n`,
  );
}

export function assertDryerFrame({ glass }, index) {
  const dotsOf = (char) =>
    GLYPHS[char] ?? glass.rom.dots[ROM_CODES[char] ?? char.charCodeAt(0)].slice(0, 8);
  const wanted = FRAMES[index].map((row) => [...row].map(dotsOf));
  assert.deepEqual(glass.allDots(), wanted, `frame ${index}`);
}

export function buildDryer({ display, code = "", setUp = "", flags = [] }, pause) {
  const files = starter("dryer");
  const sketch = files["sketch.ino"]
    .replace("static void measure", `${code}$&`)
    .replace("ui_begin();", `${code && "connect();"} $& ${setUp}`);
  const header = emitC(compile(dryerOn(display)));
  return buildSketch(sketch, { "ui.h": header }, { flags: [`-DPAUSE(ms)=${pause}`, ...flags] });
}

/** Runs the dryer on the slowest display, checks every frame, and measures all but the first. */
export async function runDryer(wiring) {
  const { hex } = await buildDryer(wiring, "GPIOR0=1");
  const { marks, stack } = runMarked(hex, FRAMES.length, wiring, assertDryerFrame);
  const since = (key) => marks.at(-1)[key] - marks[0][key];
  return {
    lcdBytes: since("lcdBytes"),
    i2cBytes: since("i2cBytes"),
    ms: since("ms"),
    stack,
  };
}

/** The dryer's module on a bus, and its workload as steps that each end in a flush. */
export function dryerInPython(display) {
  const program = compile(dryerOn(display));
  const stepOf = (screen, t) =>
    `ui.show("${screen}"); ui.set("percent", ${t}); ui.set("bar", ${t}); ` +
    `ui.set("chamber", ${(215 + 4 * t - t % 3) / 10}); ui.set("exhaust", ${
      20 + Math.floor(t / 4)
    }); ui.flush()`;
  const ticks = Array.from({ length: 101 }, (_, t) => stepOf("status", t));
  return {
    program,
    steps: ["ui.begin()", ...program.screens.map((name) => stepOf(name, 0)), ...ticks],
  };
}
