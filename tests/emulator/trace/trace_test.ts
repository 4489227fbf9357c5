import assert from "node:assert/strict";
import * as fc from "fast-check";
import { emitJson, emulate, Emulator } from "../../../mod.ts";
import { build, ops } from "../../support/display.ts";
import { BOARDS, i2cLog, i2cTransfers, Recorder } from "../../support/trace.ts";
import { assertHello, fault, HELLO, hello } from "./hello.ts";

Deno.test("VCD is read whole or in pieces, in any encoding and line ending", () => {
  const vcd = hello.vcd();
  assertHello(vcd);
  assertHello(`\uFEFF${vcd.replaceAll("\n", "\r\n")}`);
  assertHello([...new TextEncoder().encode(vcd)].map((byte) => Uint8Array.of(byte)));
  assertHello(new Uint8Array(Uint16Array.from(`\uFEFF${vcd}`, (c) => c.charCodeAt(0)).buffer));
});

Deno.test("a VCD may hold the data lines as a vector, in a scope, at another timescale", () => {
  const changes = new Recorder().initialise().send(HELLO).samples.map(
    ([atNs, pins]) => {
      const data = [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => pins[`D${bit}`]).join("");
      return `#${atNs / 100} ${pins.RS}r ${pins.E}e b${data.replace(/^0+(?=.)/, "")} d`;
    },
  );
  assertHello(`$timescale 100ns $end $scope module top $end
$var wire 1 r lcd_rs $end $var wire 1 e lcd_en $end $var reg 8 d lcd_data [7:0] $end
$upscope $end $enddefinitions $end\n${changes.join("\n")}\n`);
});

Deno.test("Saleae's export is read, with --pins where channels have no names", () => {
  assertHello(hello.csv());
  assertHello(hello.csv().replace(/^([^,\n]+),(.*)$/gm, "$2,,$1"));
  const numbered = hello.csv(hello.channels.map((_, i) => `Channel ${i}`));
  assertHello(numbered, { pins: { rs: 0, e: 2, d4: 3, d5: 4, d6: 5, d7: 6 } });
  assert.match(fault(numbered).message, /No channel is named RS.*\n.*--pins/);
  assertHello(`TestDisplay 3\n\n${hello.csv().replaceAll(",", ";").replaceAll(".", ",")}`);
});

Deno.test("an I2C log is read through every backpack", () => {
  for (const backpack of Object.keys(BOARDS)) {
    assertHello(i2cLog(i2cTransfers(backpack, HELLO)), { backpack });
  }
});

Deno.test("a capture of SDA and SCL is decoded", () => {
  let atUs = 50000;
  const rows = [];
  const level = (sda, scl) => rows.push(`${atUs += 5},${sda},${scl}`);
  for (const bytes of i2cTransfers("common", HELLO)) {
    atUs += 5000;
    for (const [sda, scl] of [[1, 1], [0, 1], [0, 0]]) level(sda, scl);
    for (const byte of [0x27 << 1, ...bytes]) {
      for (let bit = 8; bit >= 0; bit--) {
        for (const scl of [0, 1, 0]) level(byte << 1 >> bit & 1, scl);
      }
    }
    for (const sda of [0, 1]) level(sda, 1);
  }
  assertHello(`Time [us],SDA,SCL\n${rows.join("\n")}\n`);
});

Deno.test("our own JSON is replayed, on both controllers of a 40x4", () => {
  const program = build({ screens: { a: ["x"], b: ["one", "", "three"] } }, { size: "40x4" });
  const { text, findings, lower } = emulate(emitJson(program), { screen: "b" });
  assert.deepEqual(text.map((row) => row.trim()), ["one", "", "three", ""]);
  assert.deepEqual([findings, lower.display], [[], true]);
});

Deno.test("a truncated or malformed trace is an error on its line", () => {
  const vcd = hello.vcd();
  const lastLine = (text) => text.trimEnd().split("\n").length;
  const cut = [
    vcd.slice(0, 60),
    vcd.slice(0, -2),
    hello.csv().slice(0, -5),
    "C:80\nD:4",
    "C:80\nD:",
  ];
  for (
    const trace of [...cut, `${vcd}#5\n`, `${vcd}1~\n`, "100 0x27 0x0C\n200 0x27", '[\n{"rs']
  ) {
    const { code, line } = fault(trace);
    assert.deepEqual([code, line], ["trace", lastLine(trace)], trace.slice(-40));
  }
  assert.match(fault("").message, /empty/);
  assert.match(fault("hello").message, /Cannot tell the format/);
  assert.match(fault("void setup() {}", { file: "a.ino" }).message, /Compile it/);
});

Deno.test("random instructions give one state at byte level and over 8-bit, 4-bit and I2C", () => {
  const instruction = fc.record({ rs: fc.nat(1), byte: fc.nat(255) });
  const stateOf = ({ rows, cgram, ddram, addressCounter, displayShift, cursor, twoLine }) => (
    { rows, cgram, ddram, addressCounter, displayShift, cursor, twoLine }
  );
  const lists = fc.array(instruction, { maxLength: 60, size: "max" });
  const property = fc.property(
    lists,
    fc.constantFrom(...Object.keys(BOARDS)),
    (list, backpack) => {
      // Function Set must keep the width of the bus that it comes over.
      const over = (width) =>
        list.map(({ rs, byte }) => ({
          rs,
          byte: !rs && byte >> 5 === 1 ? byte & 15 | width : byte,
        }));
      const expected = stateOf(new Emulator().run([...ops("C:38 0C 06"), ...over(0x30)]).state());
      assert.deepEqual(
        stateOf(emulate(new Recorder(8).initialise().send(over(0x30)).vcd())),
        expected,
      );
      assert.deepEqual(
        stateOf(emulate(new Recorder(4).initialise().send(over(0x20)).vcd())),
        expected,
      );
      const log = i2cLog(i2cTransfers(backpack, over(0x20)));
      assert.deepEqual(stateOf(emulate(log, { backpack })), expected);
    },
  );
  fc.assert(property, { seed: 44780, numRuns: 60 });
});

Deno.test("VHDL's levels are read: U, W and - are unknown, L and H are weak", () => {
  const weak = hello.vcd().replace(/^0(?=.$)/gm, "L").replace(/^1(?=.$)/gm, "H");
  assertHello(weak.replace("#0\n", "#0\nU!\nW#\n-$\nbU %\n"));
});

Deno.test("the unknowns of $dumpoff make no edge of E", () => {
  const pause = "$dumpoff x! x\" x# x$ x% x& x' $end\n#50001500\n$dumpon 1# $end\n#50002000\n";
  assertHello(hello.vcd().replace("#50002000\n", `#50001200\n${pause}`));
});

Deno.test("X in a table keeps the level before it, at the start, in a gap and at the end", () => {
  const unknown = hello.channels.map(() => "X").join();
  const csv = hello.csv().replace("\n", `\n-1,${unknown}\n`)
    .replace("0.050002000,", `0.0500012,${unknown}\n0.050002000,`);
  assertHello(`${csv}9,${unknown}\n`);
});

Deno.test("a table may hold all channels as one number, in any base", () => {
  const bases = {
    Hex: [(n) => n.toString(16).toUpperCase(), (n) => `0x${n.toString(16).padStart(2, "0")}`],
    Dec: [String],
    Bin: [(n) => n.toString(2), (n) => `0b 0000 ${n.toString(2)}`],
  };
  for (const [base, writers] of Object.entries(bases)) {
    for (const write of writers) {
      const rows = hello.samples.map(([atNs, levels]) => {
        const packed = hello.channels.reduce((all, name, i) => all | levels[name] << i + 8, 0);
        return `${atNs / 1e9}, ${write(packed)}\n`;
      });
      const pins = { rs: 8, e: 10, d4: 11, d5: 12, d6: 13, d7: 14 };
      assertHello(`Time[s], Data[${base}]\n${rows.join("")}`, { pins });
    }
  }
  const pins = { sda: 0, scl: 1 };
  assert.match(fault("Time[s], Data[Dec]\n0, 1F\n", { pins }).message, /dec number, found "1F"/);
});

Deno.test("times of day count from the first row, to the nanosecond", () => {
  const csv = hello.csv().replace(/^0(\.\d+)/gm, "2026-03-01T23:59:59$1+02:00");
  assertHello(csv);
  assert.equal(emulate(csv).endNs, hello.samples.at(-1)[0]);
});

Deno.test("a trace may have 100,000 channels and no more", () => {
  const spare = (count) => Array.from({ length: count - hello.channels.length }, () => "n");
  const vcd = (count) => "$var wire 1 ~ n $end\n".repeat(spare(count).length) + hello.vcd();
  const csv = (count) =>
    new Recorder(4).pulse(0, 0x30).csv().replace(/(?<=.)$/gm, ",0".repeat(spare(count).length));
  for (const make of [vcd, csv]) {
    assert.deepEqual(emulate(make(100_000)).findings, []);
    const { code, message } = fault(make(100_001));
    assert.deepEqual([code, /100000 channels/.test(message)], ["limit", true]);
  }
});

Deno.test("a line may have 1,048,576 characters and no more, whole or in pieces", () => {
  const list = (length) => `C:C0\r\n${"D:48 69".padEnd(length)}\r\nC:80\n`;
  for (
    const form of [(text) => text, (text) => new TextEncoder().encode(text)]
  ) {
    assertHello(form(list(1 << 20)));
    const { code, line } = fault(form(list((1 << 20) + 1)));
    assert.deepEqual([code, line], ["limit", 2]);
  }
  function* endless() {
    while (true) yield new TextEncoder().encode("D:41 ".repeat(1000));
  }
  assert.equal(fault(endless()).code, "limit");
});
