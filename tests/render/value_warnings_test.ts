import assert from "node:assert/strict";
import { inFolder, lcdsmith } from "../support/tools.ts";

const PROJECT = `fields:
  name: { type: text, width: 4, chars: ä }
  temp: { type: number, width: 4, decimals: 1 }
  done: { type: bar, width: 4 }
screens: { main: "{name}{temp}{done}" }
`;

function previewWith(...values) {
  const args = ["preview", ...values.flatMap((value) => ["--set", value])];
  return inFolder({ "lcd.yaml": PROJECT }, (cwd) => lcdsmith(args, { cwd }));
}

Deno.test("preview says what it cuts, replaces or cannot show", async () => {
  const { code, stderr } = await previewWith("name=éabcdef", "temp=-10", "done=101");
  assert.equal(code, 0);
  assert.match(stderr, /lcd.yaml:2:3: .*"name" keeps 4 cells, and cuts off "def"/);
  assert.match(stderr, /"name" shows "\?" for "é" \(U\+00E9\)/);
  assert.match(stderr, /"temp" cannot show -10.0[^]*-9.9 to 99.9/);
  assert.match(stderr, /"done" cannot show 101/);
});

Deno.test("preview is silent about values that show as they were given", async () => {
  assert.equal((await previewWith("name=ä?cd", "temp=-9.9", "done=100")).stderr, "");
});
