import assert from "node:assert/strict";
import { assertHello, fault, hello, offeredPins } from "./hello.ts";

const HIGH_FIRST = ["D7", "D6", "D5", "D4"];
const VALUES = {
  rs: (pins) => pins.RS,
  e: (pins) => pins.E,
  nibble: (pins) => HIGH_FIRST.map((name) => pins[name]).join(""),
  byte: (pins) => `${VALUES.nibble(pins)}0000`,
  junk: () => "01010101",
  high: () => "1",
  low: () => "0",
};

/** A dump of `hello` with variables such as `top.data[7:0]`, each with one of the values above. */
function dump(variables) {
  const entries = Object.entries(variables);
  const header = entries.map(([path, value], i) => {
    const scopes = path.split(".");
    const name = scopes.pop();
    const width = String(VALUES[value](hello.levels)).length;
    return scopes.map((scope) => `$scope module ${scope} $end `).join("") +
      `$var wire ${width} v${i} ${name} $end ${"$upscope $end ".repeat(scopes.length)}`;
  });
  const changes = hello.samples.map(([atNs, pins]) =>
    `#${atNs} ${entries.map(([, value], i) => `b${VALUES[value](pins)} v${i}`).join(" ")}`
  );
  return [...header, "$enddefinitions $end", ...changes, ""].join("\n");
}

/** A table of `hello` with no R/W column, so that its channels are RS, E and D4 to D7. */
function table(names) {
  const rows = hello.csv().replace(/^([^,]*,[^,]*),[^,]*/gm, "$1");
  return rows.replace(/.*/, `Time [s],${names}`);
}

function pinsFrom(first) {
  return Object.fromEntries(["rs", "e", "d4", "d5", "d6", "d7"].map((pin, i) => [pin, first + i]));
}

/** The error offers two flags, and the one at `right` shows the text. */
function assertAsks(trace, right, options) {
  const error = fault(trace, options);
  const offered = offeredPins(error);
  assert.deepEqual([error.code, offered.length], ["pins", 2], error.message);
  assertHello(trace, { pins: offered[right] });
}

Deno.test("a name with lcd in it is preferred, wherever it stands", () => {
  const others = { "data[7:0]": "junk", rs: "high", en: "high" };
  const display = { lcd_rs: "rs", lcd_e: "e", "lcd_data[7:0]": "byte" };
  assertHello(dump({ ...others, ...display }));
  assertHello(dump({ ...display, ...others }));
});

Deno.test("another bus does not lend its low lines to a 4-bit display", () => {
  for (const bus of ["lcd_d[7:4]", "db[7:4]"]) {
    const trace = dump({ "data[3:0]": "nibble", rs: "rs", e: "e", [bus]: "nibble" });
    assertHello(trace);
    assertHello(trace.replace("data[3:0]", "d[3:0]"));
  }
});

Deno.test("channels of one name that have the same levels are one signal", () => {
  const bus = { rs: "rs", e: "e", "db[7:4]": "nibble" };
  const inScope = (scope) => Object.entries(bus).map(([name, value]) => [scope + name, value]);
  assertHello(dump(Object.fromEntries([...inScope("tb."), ...inScope("tb.dut.")])));
});

Deno.test("channels that could be one signal and differ are asked about, with both flags", () => {
  assertAsks(dump({ rs: "rs", e: "e", "data[7:0]": "junk", "db[7:0]": "byte" }), 1);
  assertAsks(dump({ rs: "rs", e: "e", "data[7:0]": "junk", "lcd_out[7:0]": "byte" }), 1);
  assertAsks(dump({ rs: "rs", e: "e", enable: "high", "d[7:4]": "nibble" }), 0);
  const idle = { "a.rs": "low", "a.e": "low", "a.d[7:0]": "junk" };
  assertAsks(dump({ ...idle, "b.rs": "rs", "b.e": "e", "b.d[7:0]": "byte" }), 1);
  assertAsks(hello.csv().replace("RW", "E"), 1);
});

Deno.test("a plain rw beside lcd_rs and lcd_e is asked about once it is high", () => {
  const display = { lcd_rs: "rs", lcd_e: "e", "lcd_d[7:4]": "nibble" };
  assertHello(dump({ ...display, rw: "low" }));
  assertAsks(dump({ ...display, rw: "high" }), 1);
});

Deno.test("for a bus of bits 0 to 3, the error has the flag that makes it D4 to D7", () => {
  const trace = dump({ "data[7:0]": "junk", rs: "rs", e: "e", "lcd_data[3:0]": "nibble" });
  assertHello(trace, { pins: offeredPins(fault(trace))[0] });
});

Deno.test("a number in --pins is the one in the channels' names, however they are spelled", () => {
  for (
    const series of ["Channel_", "Channel ", "CH", "ch-", "D", "", "Kanal ", "DIO "]
  ) {
    for (const first of [0, 1, 8]) {
      const names = Object.values(pinsFrom(first)).map((number) => series + number);
      assertHello(table(names), { pins: pinsFrom(first) });
    }
  }
  const renamed = table("RS,Channel 2,Channel 3,Channel 4,Channel 5,Channel 6");
  assertHello(renamed, { pins: { ...pinsFrom(1), rs: 0 } });
});

Deno.test("numbers that cannot all be in names are all positions", () => {
  for (
    const names of ["a,b,c,d,f,g", "RS,E,D4,D5,D6,D7", "CH1,CH2,CH3,CH4,CH5,CH6"]
  ) {
    assertHello(table(names), { pins: pinsFrom(0) });
  }
});

Deno.test("numbers that can be in names or be positions are asked about", () => {
  const trace = dump({ a: "rs", b: "e", "db[7:4]": "nibble", "led[7:0]": "junk" });
  assertAsks(trace, 1, { pins: { rs: 0, e: 1 } });
});

Deno.test("a pin on no channel, and two pins on one, are errors", () => {
  assert.match(fault(table("a,b,c,d,f,g"), { pins: pinsFrom(1) }).message, /no channel "6"/);
  assert.match(fault(hello.csv(), { pins: { e: "EM" } }).message, /no channel "EM"/);
  assert.match(fault(hello.csv(), { pins: { rs: "E", e: 2 } }).message, /both on the channel "E"/);
});
