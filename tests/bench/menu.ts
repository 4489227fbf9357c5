// Runs the menu workload on the `menu` starter, and prints the table of docs/benchmarks.md.
import { buildSketch } from "../support/arduino.ts";
import { buildMenu, runMenu } from "../support/menu.ts";
import { printTable } from "./support.ts";

const empty = await buildSketch("void setup() {}\nvoid loop() {}\n");
const { flash, ram } = await buildMenu();
const { lcdBytes, slowestMs, ms, stack } = await runMenu();

const row = (what, figure, target) => [what, +figure.toFixed(2), target, figure <= target];
printTable(["103 steps in a menu, 4-bit", "lcdsmith", "Target", ""], [
  row("Flash above an empty sketch, B", flash - empty.flash, 3600),
  row("Static RAM above an empty sketch, B", ram - empty.ram, 80),
  row("LCD bytes", lcdBytes, 1260),
  row("Slowest key, ms", slowestMs, 5),
  ["All steps, ms", ms.toFixed(1), "", ""],
  ["Peak stack, B", stack, "", ""],
]);
