import assert from "node:assert/strict";
import { emulate } from "../../mod.ts";
import { testWithReference } from "../support/tools.ts";

const pinsFrom = (first) =>
  Object.fromEntries(["rs", "e", "d4", "d5", "d6", "d7"].map((pin, i) => [pin, first + i]));

testWithReference(
  "the captures of simulators and analysers show their text",
  (at) => {
    const captures = {
      "two-data-buses.vcd": {},
      "numbered-channels.vcd": pinsFrom(1),
      "pulseview.sr": {},
      "ghdl.vcd": {},
      "saleae-x.csv": {},
      "saleae-hex.csv": pinsFrom(0),
    };
    for (const [name, pins] of Object.entries(captures)) {
      const { text, findings } = emulate(Deno.readFileSync(at(`faults/${name}`)), { pins });
      assert.deepEqual([text[0].trim(), findings], ["Hi", []], name);
    }
  },
);

testWithReference(
  "the bytes of Saleae's I2C tables reach the backpack",
  (at) => {
    const lastByteNs = { "saleae1-i2c.csv": 448_958_500, "saleae2-i2c.csv": 100_095_000 };
    for (const [name, expected] of Object.entries(lastByteNs)) {
      const { backlight, endNs } = emulate(Deno.readFileSync(at(`faults/${name}`)));
      assert.deepEqual([backlight, endNs], [true, expected], name);
    }
  },
);
