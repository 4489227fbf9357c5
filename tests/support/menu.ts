// The menu workload: 103 steps on the `menu` starter. Its frames are model-labelled.
import assert from "node:assert/strict";
import { compile, emitC, starter } from "../../mod.ts";
import { buildSketch } from "./arduino.ts";
import { runMarked } from "./firmware.ts";
import { ROOT } from "./tools.ts";

/** `key` is U, D, S or B, or + for a rise of the chamber's temperature. */
export const MENU_STEPS = Deno.readTextFileSync(`${ROOT}tests/support/menu_frames.txt`)
  .trimEnd().split("\n").map((line) => ({ key: line[0], rows: line.split("|").slice(1, -1) }));

export const KEY_NAMES = { U: "up", D: "down", S: "select", B: "back" };

/** The starter's wiring, with the script in place of its encoder. */
function scriptedSketch(mark) {
  const script = MENU_STEPS.map(({ key }) => `UI_KEY_${KEY_NAMES[key]?.toUpperCase() ?? "NONE"}`);
  const [wiring] = starter("menu")["sketch.ino"].split("static void save");
  return `${wiring}
static const uint8_t SCRIPT[] PROGMEM = {${script}};
void setup() {
  uint8_t chamber = 23;
  ui_begin();
  ui_show(UI_SCREEN_STATUS);
  for (uint8_t step = 0;; step++) {
    ui_flush();
    ${mark};
    if (step == sizeof SCRIPT) break;
    uint8_t key = pgm_read_byte(SCRIPT + step);
    if (key) GPIOR1 = ui_press(key);
    else ui_set_chamber(++chamber);
  }
}
void loop() {}
`;
}

export function buildMenu(mark = "") {
  const header = emitC(compile(starter("menu")["lcd.yaml"]));
  return buildSketch(scriptedSketch(mark), { "ui.h": header });
}

/** Checks every frame, and measures all but the start. */
export async function runMenu() {
  const { hex } = await buildMenu("GPIOR0 = 1");
  const frames = [MENU_STEPS.at(-1), ...MENU_STEPS].map(({ rows }) => rows);
  const { marks, stack } = runMarked(hex, frames.length, {}, ({ glass }, index) => {
    const dotsOf = (char) => glass.rom.dots[char.charCodeAt(0)].slice(0, 8);
    assert.deepEqual(
      glass.allDots(),
      frames[index].map((row) => [...row].map(dotsOf)),
      `step ${index}`,
    );
  });
  const times = marks.slice(1).map(({ ms }, index) => ms - marks[index].ms);
  return {
    lcdBytes: marks.at(-1).lcdBytes - marks[0].lcdBytes,
    ms: marks.at(-1).ms - marks[0].ms,
    slowestMs: Math.max(...times),
    stack,
  };
}
