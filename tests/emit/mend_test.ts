import assert from "node:assert/strict";
import { inC, inTypeScript } from "../support/calls.ts";
import { build, HEART } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";
import { Dice } from "../support/random_project.ts";
import { testWith } from "../support/tools.ts";
import { callsOfC, Wire } from "../support/wire.ts";

const DISPLAYS = [
  { bus: "4-bit" },
  { bus: "8-bit" },
  { bus: "4-bit", size: "40x4" },
  { backpack: "lcm1602" },
  { bus: "mcp23008" },
  { bus: "mcp23017" },
  { module: "dfr0464" },
  { module: "aqm1602", volts: 3.3 },
  { controller: "st7032", bus: "4-bit", volts: 3.3 },
  { controller: "ws0010", bus: "4-bit" },
  { controller: "ws0010", bus: "8-bit" },
];
const START = [["begin"], ["show", "s"], ["set", "n", 42], ["placeCursor", "n", 1, 2], ["flush"]];

async function mending(display, calls) {
  const program = build({
    display,
    glyphs: { heart: HEART },
    fields: { n: { type: "number", width: 2, cursor: true } },
    screens: { s: ["{heart} {n}", "ż", "Three", "{heart} Four"].slice(0, display.module ? 2 : 4) },
  });
  const all = [...START, ...calls];
  const logs = await callsOfC(program, all.map(inC));
  const ui = (await importGenerated(program)).createUi();
  const writes = all.map((call) => inTypeScript(ui, call)).map((result) =>
    result?.writes ?? result ?? []
  );
  const players = [
    { wire: () => new Wire(program), play: (wire, step) => wire.call(logs[step]) },
    { wire: () => new Wire(program).powerUp(), play: (wire, step) => wire.write(writes[step]) },
  ];
  return players.map(({ wire, play }) => ({
    started() {
      const started = wire();
      START.forEach((_, step) => play(started, step));
      return started;
    },
    fresh: () => wire().powerUp(),
    mend: (on) => calls.map((_, step) => play(on, START.length + step)),
  }));
}

testWith(["gcc"], "mending a display that is right changes no dot, and goes in steps", async () => {
  for (const display of DISPLAYS) {
    for (
      const { started, mend } of await mending(display, [
        ["mend"],
        ...Array(90).fill(["flushSome", 3]),
      ])
    ) {
      const wire = started();
      const { glass } = wire.lcd;
      // The cursor wanders while cells are written.
      const dots = () => glass.allDots().flat().map((rows) => rows.slice(0, 7).join()).join(" ");
      const [before, whole] = [dots(), glass.allDots()];
      wire.between = { look: () => assert.ok(dots() === before && wire.lcd.backlight !== false) };
      const counts = mend(wire).map(({ length }) => length);
      assert.deepEqual([Math.max(...counts), counts.at(-1)], [3, 0]);
      assert.deepEqual([glass.allDots(), wire.lcd.findings.list()], [whole, []]);
    }
  }
});

testWith(
  ["gcc"],
  "it repairs a display in any state, and one that was plugged in again",
  async () => {
    for (const display of DISPLAYS) {
      for (const { started, fresh, mend } of await mending(display, [["mend"], ["flush"]])) {
        const wanted = started().lcd.glass.allDots();
        const replugged = fresh();
        replugged.host.nowNs += 500e6;
        const scrambled = Array.from({ length: 30 }, (_, seed) => {
          const [wire, { int, list }] = [started(), new Dice(seed)];
          for (const chip of wire.lcd.chips) {
            list(
              1,
              40,
              () => chip.pulse(wire.host.nowNs += 7e6, int(0, 1), false, int(0, 255), false),
            );
          }
          wire.host.nowNs += 7e6;
          return wire;
        });
        for (const wire of [replugged, ...scrambled]) {
          mend(wire);
          assert.deepEqual(wire.lcd.glass.allDots(), wanted, JSON.stringify(display));
        }
      }
    }
  },
);
