import assert from "node:assert/strict";
import { inFolder, lcdsmith } from "../support/tools.ts";
import { i2cLog, i2cTransfers, probes, Recorder, session } from "../support/trace.ts";
import { withShell } from "../support/command.ts";
import { ops } from "../support/display.ts";

const emulate = (input, ...args) => lcdsmith(["emulate", "-", "--size", "8x2", ...args], { input });

Deno.test("emulate prints a listing, the screen and the findings", async () => {
  const { code, stdout } = await emulate("C:C1 D:41 W:10 D:42", "--listing");
  assert.equal(code, 0);
  assert.match(stdout, /ms {2}C:C1 {2}Set DDRAM address 0x41\n.*"A" to DDRAM 0x41\n.*LOST/);
  assert.match(stdout, /│ {2}A {7}│\n.*\nbusy at 47 µs: .*measured 10 µs, required 41 µs/);
});

Deno.test("emulate --json has the state and the findings, and --strict fails on them", async () => {
  const { code, stdout } = await emulate("C:0E 18 A8", "--json", "--strict");
  const { rows, cgram, displayShift, display, cursor, blink, findings } = JSON
    .parse(stdout);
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

Deno.test("emulate reads a session and an I2C table from a file and from standard input", async () => {
  const bus = new Recorder(4).initialise().send("D:48 69");
  const rows = i2cTransfers("common", ops("D:48 69")).flat()
    .map((byte, i) => `${1 + i / 100},${i},78,${byte},Write,ACK\n`);
  const files = {
    "a.sr": session(probes(bus.channels), { "logic-1-1": bus.binary() }),
    "a.csv": `Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n${rows.join("")}`,
  };
  await inFolder(files, async (cwd) => {
    for (const [name, content] of Object.entries(files)) {
      assert.match((await lcdsmith(["emulate", name], { cwd })).stdout, /│ Hi +│/);
      assert.match((await emulate(content)).stdout, /│ Hi +│/);
    }
  });
});

Deno.test("emulate names the flag for a log of another backpack, and --strict fails", async () => {
  const { code, stdout } = await emulate(i2cLog(i2cTransfers("adafruit", ops("D:48"))), "--strict");
  assert.equal(code, 1);
  assert.match(stdout, /^wrongBackpack at .*\n {2}Give --backpack mcp23008\./m);
});

Deno.test("the flag that emulate asks for can be pasted into a shell", () => {
  const bus = new Recorder(4).initialise().send("D:48 69");
  const declarations = "$scope module c $end $var wire 1 } E $end\n";
  const vcd = `$scope module a;b' $end ${
    bus.vcd().replace("$enddef", `$upscope $end ${declarations}$&`)
  }`;
  return withShell({ "a.vcd": vcd }, async (sh) => {
    const asked = await sh("lcdsmith emulate a.vcd 2>&1 || true");
    const [flag] = asked.match(/--pins .*/);
    assert.match(await sh(`lcdsmith emulate a.vcd ${flag}`), /│ Hi +│/);
  });
});
