import assert from "node:assert/strict";
import { emulate } from "../../../mod.ts";
import { Recorder } from "../../support/trace.ts";

function found(trace, options) {
  const text = typeof trace === "string" ? trace : trace.vcd();
  return emulate(text, options).findings.map(({ rule, measuredNs, requiredNs }) =>
    requiredNs === undefined ? rule : `${rule} ${measuredNs}/${requiredNs}`
  );
}

const ready = (dataLines) => new Recorder(dataLines).initialise();

Deno.test("a trace within the datasheet has no findings on any chip", () => {
  for (const controller of ["hd44780u", "splc780d1", "ks0070b", "st7066u"]) {
    for (const dataLines of [4, 8]) {
      const trace = ready(dataLines).send("C:01 80 D:41 42");
      assert.deepEqual(found(trace, { controller, volts: 3, oscillatorKhz: 190 }), []);
    }
  }
});

Deno.test("2000 µs after Clear is enough at 270 kHz and loses text at 190 kHz (case 23)", () => {
  const trace = "C:01 W:2000 D:41";
  assert.deepEqual(found(trace), []);
  assert.equal(emulate(trace).text[0].trim(), "A");
  assert.deepEqual(found(trace, { oscillatorKhz: 190 }), ["busy 2000000/2160000"]);
  assert.equal(emulate(trace, { oscillatorKhz: 190 }).text[0].trim(), "");
});

Deno.test("each chip and module has its own execution time", () => {
  const trace = "D:41 W:30 D:42";
  assert.deepEqual(found(trace, { controller: "hd44780u" }), ["busy 30000/41000"]);
  assert.deepEqual(found(trace, { module: "lc2041" }), ["busy 30000/38000"]);
  assert.deepEqual(found(trace, { module: "dem16217" }), ["busy 30000/43000"]);
  assert.deepEqual(found(trace, { module: "c204" }), ["busy 30000/37000"]);
});

Deno.test("a write too soon after power-on is reported and lost", () => {
  const trace = new Recorder();
  trace.nowNs = 1e6 - 2000;
  trace.send("C:0C");
  assert.deepEqual(found(trace), ["powerOn 1000000/10000000"]);
  assert.equal(emulate(trace.vcd()).display, false);
  assert.deepEqual(found(trace, { poweredMs: 100 }), []);
});

Deno.test("each bus time is checked against the chip's figure at its supply", () => {
  const narrow = ready().send("D:41", { high: 200 });
  assert.deepEqual(found(narrow), ["eHigh 200/230"]);
  assert.deepEqual(found(narrow, { controller: "splc780d1" }), []);
  assert.deepEqual(found(narrow, { controller: "splc780d1", volts: 3.3 }), ["eHigh 200/450"]);
  assert.deepEqual(found(ready().send("D:41", { setUp: 30 })), ["rsSetup 30/40"]);
  assert.deepEqual(found(ready(4).send("D:41", { setUp: 100, high: 250, hold: 50 })), [
    "eCycle 400/500",
  ]);
  assert.deepEqual(found(ready().pulse(1, 0x41, { hold: 5 }).set({ RS: 0 })), ["rsHold 5/10"]);
  assert.deepEqual(found(ready().pulse(1, 0x41, { hold: 5 }).set({ D0: 0 })), ["dataHold 5/10"]);
  const late = ready().set({ E: 1 }, 500).set({ D7: 1 }, 70).set({ E: 0 });
  assert.deepEqual(found(late), ["dataSetup 70/80"]);
});

Deno.test("repeats are grouped, with the first time and a likely cause", () => {
  const [finding, ...others] = emulate(ready().send("D:41 42 43", { high: 100 }).vcd()).findings;
  assert.deepEqual([finding.count, others], [3, []]);
  assert.equal(finding.atNs, 50e6 + 3 * 3_003_000 + 1100);
  assert.match(finding.message, /measured 100 ns, required 230 ns\nAdd a delay/);
});

Deno.test("a stray pulse puts the nibbles out of step, and 3, 3, 3, 2 mends it", () => {
  const stray = () => ready(4).pulse(0, 0x80).wait(1e6);
  const garbled = emulate(stray().send("D:41 42").vcd());
  assert.equal(garbled.rows[0][0], 0x84);
  assert.deepEqual(garbled.findings.map(({ rule }) => rule), ["outOfStep", "busy"]);
  const mended = emulate(stray().initialise().send("C:01 D:41").vcd());
  assert.deepEqual([mended.text[0].trim(), mended.findings], ["A", []]);
});

Deno.test("legal bytes that cannot be meant are reported", () => {
  assert.deepEqual(found("C:A8 D:41"), ["undefinedAddress"]);
  assert.deepEqual(found("C:48 D:00 0A 1F 1F 0E 04 00 00 48 69"), ["textInCgram"]);
  assert.deepEqual(found("C:80 D:03"), ["slotNotLoaded"]);
  assert.match(emulate("D:41 0D 0A").findings[0].message, /println/);
  assert.deepEqual(found("C:80 D:00 C:40 D:01 02 03 04 05 06 07 08"), []);
});

Deno.test("the busy flag is set while an instruction runs, and a read after a write is stale", () => {
  const reads = [];
  const trace = ready().send("C:85").send("D:41", { waitNs: 0 }).pulse(0, 0, {}, 1).wait(1e5)
    .pulse(0, 0, {}, 1).wait(1e5).pulse(1, 0, {}, 1);
  const onTransfer = ({ read, byte }) => read && reads.push(byte);
  assert.deepEqual(found(trace, { onTransfer }), ["staleRead"]);
  assert.deepEqual(reads, [0x85, 0x06, 0x41]);
});

Deno.test("RS or R/W changing while E is high is named so, with no negative time", () => {
  for (const [pins, names] of [[{ RS: 1 }, "RS"], [{ RW: 1 }, "R/W"]]) {
    const trace = ready().set({ E: 1 }, 50e6).set(pins, 1000).set({ E: 0 });
    const [{ rule, message, measuredNs }] = emulate(trace.vcd()).findings;
    assert.deepEqual([rule, measuredNs], ["rsSetup", 0]);
    assert.ok(message.includes(`while E was high: 50 ms after it rose (${names})\n`), message);
  }
});

Deno.test("a marginal write is told from a lost one, and each has its own count", () => {
  const { text, findings } = emulate("C:80 D:41 W:40 D:42 W:30 D:43 D:44 W:38 D:45");
  const [marginal, lost] = findings;
  assert.equal(text[0].trim(), "ABDE");
  assert.deepEqual([marginal.rule, marginal.lost, marginal.count], ["busy", false, 2]);
  assert.deepEqual([lost.rule, lost.lost, lost.count], ["busy", true, 1]);
  assert.match(marginal.message, /accepted.*marginal/);
  assert.doesNotMatch(marginal.message, /lost/);
  assert.match(lost.message, /bytes are lost/);
});

Deno.test("a write just after the busy flag drops is marginal, after Clear too", () => {
  // E falls 1,521 µs after it did for Clear, which takes 1,520.
  const trace = ready().send("C:01", { waitNs: 0 }).pulse(0, 0, {}, 1).wait(1515e3).send("D:41");
  const { text, findings: [{ lost, message }] } = emulate(trace.vcd(), { controller: "st7066u" });
  assert.deepEqual([text[0].trim(), lost], ["A", false]);
  assert.match(message, /too soon after the busy flag dropped: measured 1.521 ms/);
});

Deno.test("until 4-bit mode is set, each nibble is told that it needs its own wait", () => {
  for (const [first, second] of [[3, 3], [3, 2], [2, 2]]) {
    const trace = new Recorder(4).pulse(0, first << 4).wait(7000).pulse(0, second << 4);
    const [{ rule, measuredNs, message }] = emulate(trace.vcd()).findings;
    assert.deepEqual([rule, measuredNs], ["busy", 10_000]);
    assert.match(message, /Until 4-bit mode is set, each nibble .* needs its own wait/);
  }
  const later = ready(4).send("D:41 42", { waitNs: 0 });
  assert.match(emulate(later.vcd()).findings[0].message, /delay after each byte/);
  assert.match(emulate("C:30 W:10 C:30").findings[0].message, /Each step of the initialisation/);
});
