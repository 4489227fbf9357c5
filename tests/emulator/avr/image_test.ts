import assert from "node:assert/strict";
import { runFirmware } from "../../../lib/emulator/avr/mod.ts";
import { buildHex } from "../../support/avr.ts";
import { inFolder, ROOT, testWith } from "../../support/tools.ts";

const pins = { rs: 12, e: 11, d4: 4, d5: 5, d6: 6, d7: 7 };

/** Runs timed.c, and checks its screen and that its wait of 50 ms took as long. */
function assertRunsOnTime({ mhz, setUp = "", lowFuse, clockMhz }) {
  return inFolder({}, async (cwd) => {
    const flags = ["-UF_CPU", `-DF_CPU=${mhz * 1e6}UL`, `-DSET_UP=${setUp}`];
    if (lowFuse) flags.push(`-DLOW_FUSE=${lowFuse}`);
    const hex = await buildHex(cwd, [...flags, `${ROOT}tests/emulator/avr/timed.c`]);
    const times = [];
    const onTransfer = ({ atNs }) => times.push(atNs);
    const { text, findings } = runFirmware(hex, { pins, clockMhz, onTransfer });
    assert.deepEqual([text[0].trim(), findings, Math.floor(times[0] / 1e6)], ["Saved", [], 50]);
  });
}

function record(type, ...data) {
  const bytes = [data.length, 0, 0, type, ...data];
  bytes.push(-bytes.reduce((sum, byte) => sum + byte) & 0xff);
  return `:${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}\n`;
}

/** An idle program, with bytes at the start of one more section. */
function imageWith(section, ...bytes) {
  return record(0, 0xff, 0xcf) + record(4, 0, section) + record(0, ...bytes) + record(1);
}

testWith(["avr-gcc"], "firmware reads what its .eeprom section holds", () => {
  return assertRunsOnTime({ mhz: 16 });
});

testWith(["avr-gcc"], "firmware that divides its clock runs at the slower one", () => {
  return assertRunsOnTime({ mhz: 4, setUp: "clock_prescale_set(clock_div_4)" });
});

testWith(["avr-gcc"], "the fuses choose the oscillator, and divide it by 8", async () => {
  await assertRunsOnTime({ mhz: 16, lowFuse: "0xFF" });
  await assertRunsOnTime({ mhz: 1, lowFuse: "LFUSE_DEFAULT" });
  await assertRunsOnTime({ mhz: 1.5, lowFuse: "0x7F", clockMhz: 12 });
  const setUp = "clock_prescale_set(clock_div_1)";
  await assertRunsOnTime({ mhz: 8, lowFuse: "LFUSE_DEFAULT", setUp });
});

Deno.test("a section that is too long, or another chip's signature, is an error on its line", () => {
  const run = (...section) => () => runFirmware(imageWith(...section), { timeMs: 1 });
  assert.throws(run(0x82, 1, 2, 3, 4), /:3:1: Address 0x820003 is past the ATmega328P's fuses/);
  assert.throws(run(0x01, 1), /:3:1: Address 0x10000 is past the ATmega328P's flash/);
  assert.throws(run(0x84, 0x01, 0x98, 0x1e), /:3:1: .*another chip, 0x1E9801/);
});

Deno.test("firmware that never reaches the display is told of a clock that its fuses slowed", () => {
  assert.throws(() => runFirmware(imageWith(0x82, 0x62)), /Nothing reached[^]*ran at 1 MHz/);
});
