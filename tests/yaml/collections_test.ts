import assert from "node:assert/strict";
import { compile, emitC } from "../../mod.ts";
import { onlyFault } from "../support/display.ts";

const header = (project) => emitC(compile(`${project}\nscreens: { s: ["{b}"] }`));
const SHARED = "x-shared:\n  - &a { type: number, width: 3 }\n  - &z { width: 9, pad: zero }\n";

Deno.test("a mapping's own key wins over a merged one, and an earlier merge over a later", () => {
  const cases = [
    ["{ <<: *a }", "{ type: number, width: 3 }"],
    ["{ width: 4, <<: *a }", "{ type: number, width: 4 }"],
    ["{ <<: *a, Width: 4, TYPE: bar }", "{ type: bar, width: 4 }"],
    ["{ <<: [*a, *z] }", "{ type: number, width: 3, pad: zero }"],
    ["{ <<: { <<: *a, sign: true } }", "{ type: number, width: 3, sign: true }"],
  ];
  for (const [merged, plain] of cases) {
    assert.equal(header(`${SHARED}fields:\n  b: ${merged}`), header(`fields:\n  b: ${plain}`));
  }
});

Deno.test("a section of one's own is allowed only to hold an anchor", () => {
  const plain = header("fields: { b: { type: bar, width: 3 } }");
  assert.equal(header("base: &a { type: bar, width: 3 }\nfields:\n  b:\n    <<: *a"), plain);
  onlyFault("base: { type: bar }", "unknown-key");
  onlyFault("screns: { a: [&top Hi, *top] }", "unknown-key");
});

Deno.test("a merge of something that is no mapping says so", () => {
  assert.match(onlyFault("display: { <<: 16x2 }", "wrong-type").message, /merged/);
  assert.match(onlyFault("display:\n  <<: *lcd", "needs-quotes").message, /&lcd/);
});
