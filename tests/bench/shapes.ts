// The cost of rows that change shape, for the table of docs/benchmarks.md.
import { compile, emitC } from "../../mod.ts";
import { buildSketch } from "../support/arduino.ts";
import { EXAMPLES } from "../../tasks/examples.ts";
import { inFolder, lcdsmith } from "../support/tools.ts";
import { medianMs, printTable } from "./support.ts";

const FERMENTER = `#define UI_IMPLEMENTATION
#include "ui.h"
void ui_send(uint8_t is_data, uint8_t byte) { GPIOR1 = is_data; GPIOR2 = byte; }
static int32_t reading() { return *(volatile int32_t *)0x700; }
void setup() { ui_begin(); ui_show(UI_SCREEN_FERMENTER); }
void loop() {
  ui_set_wort(reading()); ui_set_wort_goal(reading());
  ui_set_air(reading()); ui_set_air_goal(reading());
  ui_set_state(reading()); ui_set_timer(reading());
  ui_flush();
}
`;

/** Twenty choices of ten options: side by side, or each in every option of the next. */
function choices(isNested) {
  const fields = {};
  for (let n = 0; n < 20; n++) {
    const inner = isNested && n > 0 ? `{c${n - 1}}` : "";
    fields[`c${n}`] = { type: "choice", options: [..."abcdefghij"].map((char) => char + inner) };
  }
  const row = isNested ? "{c19}" : Object.keys(fields).map((name) => `{${name}}`).join("");
  return JSON.stringify({ fields, screens: { s: [row] } });
}

const { project } = EXAMPLES.find(({ title }) => title === "Fermenter");
const empty = await buildSketch("void setup() {}\nvoid loop() {}\n");
const fermenter = await buildSketch(FERMENTER, { "ui.h": emitC(compile(project)) });
const projects = { "nested.yaml": choices(true), "flat.yaml": choices(false) };
const [nestedMs, flatMs] = await inFolder(projects, async (cwd) => {
  const timeOf = (file) => medianMs(15, () => lcdsmith(["build", file, "-o", "ui.h"], { cwd }));
  return [await timeOf("nested.yaml"), await timeOf("flat.yaml")];
});

const row = (what, figure, target) => [what, +figure.toFixed(1), target, figure <= target];
printTable(["Rows that change shape", "lcdsmith", "Target", ""], [
  row("Fermenter: flash above an empty sketch, B", fermenter.flash - empty.flash, 2400),
  row("Fermenter: static RAM, B", fermenter.ram - empty.ram, 50),
  row("`build` of 20 nested choices, in times 20 flat ones", nestedMs / flatMs, 2),
]);
