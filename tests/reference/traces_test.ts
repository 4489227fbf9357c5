import assert from "node:assert/strict";
import { emulate } from "../../mod.ts";
import { readJson, testWithReference } from "../support/tools.ts";

const STATE = "rows cgram ddram addressCounter addressTarget displayShift display cursor blink " +
  "increment entryShift interfaceBits twoLine backlight";

function replay(path, expected) {
  const reads = [];
  const emulation = emulate(Deno.readFileSync(path), {
    size: `${expected.geometry.cols}x${expected.geometry.rows}`,
    controller: "splc780d1",
    onTransfer: ({ read, rs, byte }) =>
      read && reads.push({ kind: rs ? "data" : "status", value: byte }),
  });
  for (const key of STATE.split(" ")) {
    assert.deepEqual(emulation[key], expected[key], `${key} of ${path}`);
  }
  return { ...emulation, reads };
}

testWithReference("every recording ends in its state, with just its listed violations", (at) => {
  const names = [...Deno.readDirSync(at("traces"))].map(({ name }) => name)
    .filter((name) => name.endsWith(".json"));
  assert.equal(names.length, 12);
  for (const name of names) {
    const expected = readJson(at(`traces/${name}`));
    const { findings, reads } = replay(at(`traces/${expected.trace}`), expected);
    assert.deepEqual(
      findings.map(({ rule, atNs, measuredNs }) => ({ rule, atNs, measuredNs })),
      expected.timingViolations,
      name,
    );
    if (expected.reads) assert.deepEqual(reads, expected.reads, name);
  }
});

testWithReference("sigrok's forms of a recording give its state and findings", (at) => {
  const expected = readJson(at("traces/01-lc4-20x4-glyphs.json"));
  const names = ["01-8mhz.vcd", "01-8mhz-dedup.csv", "01-250khz.csv", "01-8mhz.sr", "01-250khz.sr"];
  for (const name of names) {
    const { findings } = replay(at(`traces/sigrok/${name}`), expected);
    assert.deepEqual(findings.map(({ rule }) => rule), ["powerOn"], name);
    assert.ok(Math.abs(findings[0].atNs - 984187) <= 4000, name);
  }
});

const NATIVE = {
  grove: { module: "grove-rgb" },
  i2clcd: { backpack: "i2c" },
  st7032: { controller: "st7032", volts: 3.3 },
  rgbshield: { backpack: "mcp23017" },
};

testWithReference("so do those of displays with I2C built in, and of the RGB shield", (at) => {
  for (const [name, options] of Object.entries(NATIVE)) {
    const expected = readJson(at(`traces/i2c-native/${name}-16x2-glyphs.json`));
    const trace = Deno.readFileSync(at(`traces/i2c-native/${expected.trace}`));
    const emulation = emulate(trace, { size: "16x2", oscillatorKhz: 190, ...options });
    for (const key of [...STATE.split(" "), "backlightRgb", "st7032"]) {
      assert.deepEqual(emulation[key], expected[key], `${key} of ${name}`);
    }
    assert.deepEqual(emulation.findings, [], name);
  }
});
