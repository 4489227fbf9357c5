import assert from "node:assert/strict";
import { lcdsmith } from "../support/tools.ts";

const emulate = (input, ...args) => lcdsmith(["emulate", "-", "--size", "8x2", ...args], { input });

Deno.test("emulate prints a listing, the screen and the findings", async () => {
  const { code, stdout } = await emulate("C:C1 D:41 W:10 D:42", "--listing");
  assert.equal(code, 0);
  assert.match(stdout, /ms {2}C:C1 {2}Set DDRAM address 0x41\n.*"A" to DDRAM 0x41\n.*LOST/);
  assert.match(stdout, /│ {2}A {7}│\n.*\nbusy at 47 µs: .*measured 10 µs, required 41 µs/);
});

Deno.test("emulate --json has the state and the findings, and --strict fails on them", async () => {
  const { code, stdout } = await emulate("C:0E 18 A8", "--json", "--strict");
  const { rows, cgram, displayShift, display, cursor, blink, findings } = JSON.parse(stdout);
  assert.deepEqual(
    [code, rows.length, cgram.length, displayShift, display, cursor, blink, findings[0].rule],
    [1, 2, 64, 1, true, true, false, "undefinedAddress"],
  );
});

Deno.test("emulate exits with 1 for a bad trace and 2 for a bad option", async () => {
  const bad = await emulate("C:80\nD:4G");
  assert.deepEqual([bad.code, bad.stderr.split(": ")[0]], [1, "<stdin>:2:1"]);
  assert.equal((await emulate("C:80", "--oscillator-khz", "100")).code, 2);
});
