import assert from "node:assert/strict";
import { Emulator } from "../../mod.ts";
import { inFolder } from "../support/tools.ts";
import { measureProcess, medianMs, printTable, random } from "./support.ts";

const BYTES = 50e6;
/** Commands: their share of all bytes, their first code and how many codes they have. */
const MIX = [
  [0.15, 0x80, 0x28],
  [0.01, 0x40, 0x40],
  [0.015, 0x08, 8],
  [0.015, 0x10, 16],
  [0.008, 0x04, 4],
  [0.001, 0x02, 1],
  [0.001, 0x01, 1],
];

async function bytesPerSecond() {
  const next = random(1);
  const stream = new Uint16Array(BYTES).map(() => {
    let share = next();
    const command = MIX.find(([part]) => (share -= part) < 0);
    return command ? command[1] + next() * command[2] : 0x100 + next() * 256;
  });
  const lcd = new Emulator();
  lcd.write(0, 0x38);
  const ms = await medianMs(5, () => {
    for (let i = 0; i < BYTES; i++) lcd.write(stream[i] >> 8, stream[i]);
  });
  assert.ok(lcd.state().twoLine);
  return BYTES / ms * 1000;
}

/** A 4-bit bus that writes letters for ever, one change to a line as simulators dump it. */
function writeVcd(path, megabytes) {
  using file = Deno.createSync(path);
  const write = (text) => file.writeSync(new TextEncoder().encode(text));
  const names = ["D4", "D5", "D6", "D7", "RS", "E"];
  write(`$timescale 1ns $end\n${names.map((n, i) => `$var wire 1 s${i} ${n} $end\n`).join("")}`);
  write("$enddefinitions $end\n#0\n1s4\n");
  for (let size = 0, atNs = 0, count = 0; size < megabytes * 1e6;) {
    let text = "";
    for (let i = 0; i < 1000; i++) {
      for (const nibble of [4, count++ % 16]) {
        const data = [0, 1, 2, 3].map((bit) => `${nibble >> bit & 1}s${bit}\n`).join("");
        text += `#${atNs += 50000}\n${data}#${atNs + 1000}\n1s5\n#${atNs + 2000}\n0s5\n`;
      }
    }
    size += write(text);
  }
}

const [small, large] = await inFolder({}, async (cwd) => {
  const runs = [];
  for (const megabytes of [10, 100]) {
    writeVcd(`${cwd}/trace.vcd`, megabytes);
    runs.push(await measureProcess(["emulate", "trace.vcd", "--running", "--strict"], cwd));
    assert.equal(runs.at(-1).code, 0, runs.at(-1).text);
  }
  return runs;
});
const rate = await bytesPerSecond() / 1e6;
printTable(["Emulator", "Measured", "Target", ""], [
  ["Million bytes a second, at byte level", rate.toFixed(0), 50, rate >= 50],
  ["MB of VCD a second", (100 / large.seconds).toFixed(0), 20, 100 / large.seconds >= 20],
  [
    "Peak MB for 10 MB and 100 MB of VCD",
    `${small.megabytes}, ${large.megabytes}`,
    "flat",
    large.megabytes < small.megabytes * 1.5,
  ],
]);
