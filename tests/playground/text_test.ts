import assert from "node:assert/strict";
import { complete } from "../../playground/completion.ts";
import { fragmentOf, projectIn } from "../../playground/link.ts";
import { starter } from "../../mod.ts";

const SCHEMA = JSON.parse(starter()["lcd.schema.json"]);
const NAMES = [{ name: "fan", kind: "field" }, { name: "bell", kind: "icon" }, {
  name: "main",
  kind: "screen",
}];
const offered = (before) => complete(before, SCHEMA, NAMES).options.map(({ label }) => label);

Deno.test("completion offers the keys, values and names that fit the place", () => {
  const cases = [
    ["scr", "screens", "size"],
    ["display:\n  size: 16x2\n\n  # note\n  b", "bus", "screens"],
    ["display: { size: 16x2, bus: p", "pcf8574", "16x2"],
    ["display:\n  pins: { rs: 1 }\n  module: gr", "grove-rgb", "rs"],
    ["fields:\n  a: { type: ", "bar", "width"],
    ["fields:\n  a: { type: choice, options: [A, B], al", "align", "decimals"],
    ["fields:\n  a:\n    type: text\n    scroll: ", "true", "fan"],
    [
      "screens:\n  a:\n    menu:\n      b:\n        menu:\n          c: { text: x, open: ",
      "main",
      "fan",
    ],
    ['screens:\n  a: ["x {', "bell", "main"],
    ["screens:\n  a:\n    - Fan {f", "fan", "main"],
  ];
  for (const [before, wanted, unwanted] of cases) {
    assert.ok(
      offered(before).includes(wanted) && !offered(before).includes(unwanted),
      `${before}: ${offered(before)}`,
    );
  }
  assert.deepEqual(['screens:\n  a: ["Hel', "# scr", 'screens:\n  a: ["{{'].flatMap(offered), []);
});

Deno.test("a link gives its project back, and is refused if it is cut or too large", () => {
  const text = "screens: { a: [ガス 😀] }\n".repeat(3000);
  assert.equal(projectIn(fragmentOf(text)), text);
  assert.equal(projectIn("#top"), undefined);
  for (const length of [9, 10, 40, -4]) {
    assert.throws(() => projectIn(fragmentOf(text).slice(0, length)), /damaged/);
  }
  assert.throws(() => projectIn(fragmentOf(" ".repeat(9 << 20))), /larger than 8 MiB/);
});
