import assert from "node:assert/strict";
import { emulate } from "../../../mod.ts";
import { ops } from "../../support/display.ts";
import { lcdsmith } from "../../support/tools.ts";
import { i2cLog, i2cTransfers, Recorder } from "../../support/trace.ts";

const INIT = "C:30 30 30 38 08 01 06 0C";
const GLYPH = "00 0A 1F 1F 0E 04 00 00";

function found(trace, options) {
  const text = typeof trace === "string" ? trace : trace.vcd();
  return emulate(text, options).findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

Deno.test("a PCF8574's first write is a note if an initialisation follows, and else a fault", () => {
  const [, ...init] = i2cTransfers("common", ops("D:41"));
  assert.deepEqual(found(i2cLog([[0x08], ...init])), ["note rsHold"]);
  assert.deepEqual(found(i2cLog([[0x08]])), ["fault rsHold"]);
});

Deno.test("pins that first go low are a note, and are never blamed on row offsets", () => {
  const goingLow = () => {
    const trace = new Recorder(4).set({ D4: 1, D5: 1, D6: 1, D7: 1, E: 1 }, 1e6);
    return trace.set({ E: 0 }, 1e6);
  };
  assert.deepEqual(found(goingLow().initialise().send("C:01")), ["note undefinedAddress"]);
  const [{ severity, message }] = emulate(goingLow().vcd()).findings;
  assert.equal(severity, "fault");
  assert.match(message, /0x7F\nE probably fell while the pins were being set up/);
  assert.match(emulate("C:38 FF").findings[0].message, /row offsets/);
});

Deno.test("an initialisation that starts too soon is a fault, unless a second one follows", () => {
  const early = () => {
    const trace = new Recorder(4);
    trace.nowNs = 1e6;
    return trace.initialise().send("C:01");
  };
  assert.deepEqual(found(early()), ["fault powerOn"]);
  assert.deepEqual(found(early().initialise().send("C:01")), ["note powerOn"]);
});

Deno.test("a fault after an initialisation is counted apart from the notes before it", () => {
  const { findings } = emulate(`C:38 A8 A9 ${INIT} AA`);
  assert.deepEqual(findings.map(({ severity, count }) => [severity, count]), [
    ["note", 2],
    ["fault", 1],
  ]);
  assert.match(findings[0].message, /0x28\nA full initialisation followed/);
  assert.match(findings[1].message, /0x2A\n.*row offsets/);
  assert.deepEqual(found(`C:38 A8 ${INIT} AA ${INIT}`), ["note undefinedAddress"]);
});

Deno.test("less than a full initialisation wipes nothing out", () => {
  const partial = ["01", "38 0C 01 06", "30 30 0C 30 01 06", "30 30 30 0C 06", "30 30 30 01 06"];
  for (const commands of partial) {
    assert.deepEqual(found(`C:38 A8 ${commands}`), ["fault undefinedAddress"], commands);
  }
});

Deno.test("an initialisation needs Entry Mode only to undo a shift on entry", () => {
  assert.deepEqual(found("C:38 A8 38 38 38 0C 01"), ["note undefinedAddress"]);
  assert.deepEqual(found("C:38 07 A8 38 38 38 0C 01"), ["fault undefinedAddress"]);
  assert.deepEqual(found("C:38 07 A8 38 38 38 0C 01 06"), ["note undefinedAddress"]);
});

Deno.test("a fault in the initialisation itself stays one, even in its first pulse", () => {
  const first = new Recorder().send("C:38", { high: 100 }).send("C:38 38 0C 01 06");
  assert.deepEqual(found(first), ["fault eHigh"]);
  assert.deepEqual(found("C:30 30 30 38 W:10 08 0C 01 06"), ["fault busy"]);
  assert.deepEqual(found("C:30 30 30 38 0C 01 W:100 06"), ["fault busy"]);
});

Deno.test("what may have reached CGRAM stays a fault, since no initialisation clears it", () => {
  assert.deepEqual(found(`C:38 40 D:01 W:10 02 ${INIT}`), ["fault busy"]);
  assert.deepEqual(found(`C:38 40 D:${GLYPH} W:10 C:58 D:${GLYPH} ${INIT}`), ["fault busy"]);
  assert.deepEqual(found(`C:38 40 D:${GLYPH} 48 69 ${INIT}`), ["fault textInCgram"]);
  assert.deepEqual(found(`C:38 80 D:41 W:10 42 ${INIT}`), ["note busy"]);
});

Deno.test("an unloaded slot that the initialisation's Clear takes off the glass is a note", () => {
  assert.deepEqual(found("C:38 0C D:03 C:38 38 38 0C 01 06"), ["note slotNotLoaded"]);
});

Deno.test("on a 40x4, initialising one controller does not excuse the other", () => {
  const options = { size: "40x4" };
  assert.deepEqual(found(`E:2 C:38 A8 E:1 ${INIT}`, options), ["fault undefinedAddress"]);
  assert.deepEqual(found(`E:2 C:38 A8 ${INIT}`, options), ["note undefinedAddress"]);
});

Deno.test("--strict passes notes, and fails on a fault after them", async () => {
  const run = (input) => lcdsmith(["emulate", "-", "--strict"], { input });
  const [passed, failed] = await Promise.all([run(`C:38 A8 ${INIT}`), run(`C:38 A8 ${INIT} A8`)]);
  assert.deepEqual([passed.code, passed.stderr, failed.code], [0, "", 1]);
  assert.match(passed.stdout, /^note: undefinedAddress at /m);
});
