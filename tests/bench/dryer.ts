// Builds the dryer starter as an Arduino sketch, runs it, and prints the table of docs/benchmarks.md.
import { buildSketch } from "../support/arduino.ts";
import { buildDryer, runDryer, WIRINGS } from "../support/dryer.ts";
import { printTable } from "./support.ts";

const empty = await buildSketch("void setup() {}\nvoid loop() {}\n");
const runs = {};
for (const [name, wiring] of Object.entries(WIRINGS)) {
  const { flash, ram } = await buildDryer(wiring, "");
  runs[name] = { ...await runDryer(wiring), flash: flash - empty.flash, ram: ram - empty.ram };
}

const row = (what, figure, target) => [what, +figure.toFixed(1), target, figure <= target];
printTable(["Screen changes and 100 ticks", "lcdsmith", "Target", ""], [
  row("LCD bytes, glyphs included, `bus: driver`", runs.driver.lcdBytes, 1380),
  row("Time on a 4-bit bus with R/W tied low, ms", runs.ports.ms, 105),
  row("With the busy flag, an HD44780U at 270 kHz, ms", runs.busyFlag.ms, 80),
  row("With portable pins, ms", runs.portable.ms, 160),
  row("Bytes on the I2C wire, 100 kHz", runs.i2c100.i2cBytes, 6320),
  row("Flash above an empty sketch, R/W tied low, B", runs.ports.flash, 2100),
  row("Static RAM above an empty sketch, B", runs.ports.ram, 28),
]);
printTable(
  ["Wiring", "LCD bytes", "I2C bytes", "ms", "Flash, B", "RAM, B", "Peak stack, B"],
  Object.entries(runs).map((
    [name, { lcdBytes, i2cBytes, ms, flash, ram, stack }],
  ) => [name, lcdBytes, i2cBytes, ms.toFixed(1), flash, ram, stack]),
);
