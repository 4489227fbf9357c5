import assert from "node:assert/strict";
import * as fc from "fast-check";
import { emitJson, emulate, Emulator, InputError } from "../../../mod.ts";
import { build, ops } from "../../support/display.ts";
import { BOARDS, i2cLog, i2cTransfers, Recorder } from "../../support/trace.ts";

const HELLO = ops("C:C0 D:48 69");
const hello = new Recorder(4).initialise().send(HELLO);

function assertHello(trace, options) {
  const { text, findings } = emulate(trace, options);
  assert.deepEqual([text[1].trim(), findings], ["Hi", []]);
}

function fault(trace, options) {
  try {
    emulate(trace, options);
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0];
    throw error;
  }
  assert.fail("It was accepted");
}

Deno.test("VCD is read whole or in pieces, in any encoding and line ending", () => {
  const vcd = hello.vcd();
  assertHello(vcd);
  assertHello(`\uFEFF${vcd.replaceAll("\n", "\r\n")}`);
  assertHello([...new TextEncoder().encode(vcd)].map((byte) => Uint8Array.of(byte)));
  assertHello(new Uint8Array(Uint16Array.from(`\uFEFF${vcd}`, (c) => c.charCodeAt(0)).buffer));
});

Deno.test("a VCD may hold the data lines as a vector, in a scope, at another timescale", () => {
  const changes = new Recorder().initialise().send(HELLO).samples.map(([atNs, pins]) => {
    const data = [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => pins[`D${bit}`]).join("");
    return `#${atNs / 100} ${pins.RS}r ${pins.E}e b${data.replace(/^0+(?=.)/, "")} d`;
  });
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
  for (const trace of [...cut, `${vcd}#5\n`, `${vcd}1~\n`, "100 0x27 0x0C\n200 0x27", '[\n{"rs']) {
    const { code, line } = fault(trace);
    assert.deepEqual([code, line], ["trace", lastLine(trace)], trace.slice(-40));
  }
  assert.match(fault("").message, /empty/);
  assert.match(fault("hello").message, /Cannot tell the format/);
});

Deno.test("random instructions give one state at byte level and over 8-bit, 4-bit and I2C", () => {
  const instruction = fc.record({ rs: fc.nat(1), byte: fc.nat(255) });
  const stateOf = ({ rows, cgram, ddram, addressCounter, displayShift, cursor, twoLine }) => (
    { rows, cgram, ddram, addressCounter, displayShift, cursor, twoLine }
  );
  const lists = fc.array(instruction, { maxLength: 60, size: "max" });
  const property = fc.property(lists, fc.constantFrom(...Object.keys(BOARDS)), (list, backpack) => {
    // Function Set must keep the width of the bus that it comes over.
    const over = (width) =>
      list.map(({ rs, byte }) => ({ rs, byte: !rs && byte >> 5 === 1 ? byte & 15 | width : byte }));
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
  });
  fc.assert(property, { seed: 44780, numRuns: 60 });
});
