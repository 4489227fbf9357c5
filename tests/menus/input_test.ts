import assert from "node:assert/strict";
import { presses, runBoth } from "../support/both.ts";
import { build } from "../support/display.ts";
import { testWith } from "../support/tools.ts";

const project = (menus = {}) =>
  build({
    menus: { home: "main", ...menus },
    fields: { n: { type: "number", width: 3, max: 999 } },
    screens: { main: { menu: { n: { text: "{n}", edit: "n" } } } },
  });

/** Levels as `AB` pairs, `gapMs` apart. They start just before the clock runs over. */
async function stepsOf(program, levels, gapMs = 20, before = []) {
  const reads = levels.split(" ").map((
    [a, b],
    n,
  ) => ["encoder", Number(a), Number(b), 65_500 + n * gapMs]);
  const results = await runBoth(program, [["show", "main"], ...before, ...reads]);
  return results.slice(-reads.length).filter((steps) => steps !== 0);
}

const FORWARD = "01 00 10 11";
const BACKWARD = "10 00 01 11";

testWith(
  ["gcc"],
  "an encoder gives a step for each click, from the first, whatever bounces",
  async () => {
    assert.deepEqual(await stepsOf(project(), `11 ${FORWARD} ${BACKWARD} ${FORWARD}`), [1, -1, 1]);
    assert.deepEqual(await stepsOf(project(), "11 01 11 01 00 01 00 10 11 10 11 01 00 01 11"), [1]);
    assert.deepEqual(await stepsOf(project(), "11 01 10 11"), [1]);
    assert.deepEqual(await stepsOf(project({ detent: 2 }), "00 10 11 01 00"), [1, 1]);
  },
);

testWith(["gcc"], "it accelerates only if asked to, in an edit, and in one direction", async () => {
  const levels = `11 ${FORWARD} ${FORWARD} ${BACKWARD}`;
  const [fast, editing] = [project({ acceleration: 10 }), presses("select")];
  assert.deepEqual(await stepsOf(fast, levels, 5, editing), [1, 10, -1]);
  assert.deepEqual(await stepsOf(fast, levels, 20, editing), [1, 1, -1]);
  assert.deepEqual(await stepsOf(fast, levels, 5), [1, 1, -1]);
  assert.deepEqual(await stepsOf(project(), levels, 5, editing), [1, 1, -1]);
});

/** The keys that come, with their times, while `heldAt` says what is down every 5 ms. */
async function keysOf(program, untilMs, heldAt) {
  const reads = Array.from(
    { length: untilMs / 5 },
    (_, n) => ["buttons", heldAt(5 * n), 65_000 + 5 * n],
  );
  return (await runBoth(program, reads)).flatMap((key, n) => key ? `${key} ${5 * n}` : []);
}

testWith(["gcc"], "a bouncing button gives one key, and only up and down repeat", async () => {
  const bouncing = (key) => (ms) =>
    [10, 20, 650, 660].includes(ms) || ms >= 30 && ms < 640 ? [key] : [];
  assert.deepEqual(await keysOf(project(), 800, bouncing("select")), ["select 50"]);
  assert.deepEqual(await keysOf(project(), 800, bouncing("up")), [
    "up 50",
    "up 430",
    "up 530",
    "up 630",
  ]);
  assert.deepEqual(await keysOf(project({ repeat_ms: 0 }), 800, bouncing("up")), ["up 50"]);
  assert.deepEqual(await keysOf(project(), 50, () => ["back", "down"]), ["down 20", "back 25"]);
  const accelerated = await keysOf(project({ acceleration: 2 }), 1355, () => ["up"]);
  assert.deepEqual(accelerated.slice(-4), ["up 1200", "up 1300", "up 1325", "up 1350"]);
});
