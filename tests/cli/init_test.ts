import assert from "node:assert/strict";
import { join } from "node:path";
import { sketchNameFor } from "../../lib/project/starters.ts";
import { withShell } from "../support/command.ts";
import { inFolder, lcdsmith } from "../support/tools.ts";

/** As Arduino's sketch specification words it. */
function isAllowed(name) {
  return /^\w[\w.-]*$/.test(name) && name.length <= 63 && !name.endsWith(".") &&
    !/^(CON|PRN|AUX|NUL|COM\d|LPT\d)$/i.test(name);
}

Deno.test("any folder's name gives a sketch's name, and an allowed one stays", () => {
  for (const name of ["panel", "2004", "_a", "_", "my-panel.v2", "console", "x".repeat(63)]) {
    assert.equal(sketchNameFor(name), name);
  }
  const forbidden = [
    "my panel",
    "Tür",
    "дисплей",
    "-a",
    ".a",
    "a.",
    "a(1)",
    "aux",
    "COM1",
    "",
    ".",
  ];
  for (const name of [...forbidden, "x".repeat(64), `${"x".repeat(62)}.y`]) {
    assert.ok(isAllowed(sketchNameFor(name)), name);
  }
  assert.deepEqual(["my panel", "Tür"].map(sketchNameFor), ["my_panel", "Tur"]);
});

Deno.test("a sketch goes into a folder of an allowed name, and init says so", async () => {
  for (const template of ["arduino", "arduino-i2c", "dryer"]) {
    await inFolder({}, async (cwd, read) => {
      const { code, stderr } = await lcdsmith(["init", template, "my panel"], { cwd });
      assert.equal(code, 0);
      assert.match(
        stderr,
        /^my panel\/my_panel:1:1: warning: The Arduino IDE forbids .*"my panel"/,
      );
      assert.match(read("my panel/my_panel/my_panel.ino"), /#include "ui.h"/);
      const sketch = { cwd: join(cwd, "my panel/my_panel") };
      assert.equal((await lcdsmith(["build", "-o", "ui.h", "--check"], sketch)).code, 0);
    });
  }
});

Deno.test("the command that init suggests can be pasted into a shell", () =>
  withShell({}, async (sh, cwd) => {
    for (const dir of ["my panel", "it's $5", "-a", "a(1)"]) {
      const { stdout, stderr } = await lcdsmith(["init", "--", "hello", dir], { cwd });
      assert.equal(stderr, "");
      assert.match(await sh(stdout.match(/^Next: (.*)/m)[1]), /status/);
    }
  }));
