import assert from "node:assert/strict";
import { fontA00 } from "@wokwi/elements/dist/esm/lcd1602-font-a00.js";
import { romChart } from "../../mod.ts";

/** Wokwi keeps the left dot in bit 0. */
const mirrored = (row) => parseInt([...row.toString(2).padStart(5, "0")].reverse().join(""), 2);

function differences(font, options) {
  return romChart(options)
    .filter(({ code, rows }) => rows.some((row, y) => row !== mirrored(font[code * 8 + y])))
    .map(({ code }) => code);
}

Deno.test("the HD44780U's A00 agrees with Wokwi's, and the clones' differs in six", () => {
  assert.deepEqual(differences(fontA00, { controller: "hd44780u" }), []);
  assert.deepEqual(differences(fontA00, { module: "lc2041" }), [
    0x37,
    0x5b,
    0x77,
    0xaa,
    0xf5,
    0xfd,
  ]);
});
