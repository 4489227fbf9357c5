import assert from "node:assert/strict";
import { runBoth } from "../support/both.ts";
import { build } from "../support/display.ts";
import { testWith } from "../support/tools.ts";

const FIELDS = {
  temp: { type: "number", width: 3, min: -40, max: 80, initial: 50 },
  hz: { type: "number", width: 8, max: 99_000_000 },
  mode: { type: "choice", options: ["Off", "Eco", "Hot"] },
  name: { type: "text", width: 4, initial: "Box" },
};
const CHANGED = { temp: -7, hz: 14_200_050, mode: 2, name: "Ab" };
const DEFAULTS = [50, 0, "off", "Box"];
const GET = Object.keys(FIELDS).map((name) => ["get", name]);

function project(fields) {
  const menu = Object.fromEntries(
    Object.keys(fields).map((name) => [name, { text: `{${name}}`, edit: name }]),
  );
  return build({ fields, menus: { home: "main" }, screens: { main: { menu } } });
}

async function saved(values = CHANGED) {
  const sets = Object.entries(values).map((pair) => ["set", ...pair]);
  return (await runBoth(project(FIELDS), [...sets, ["save"]])).at(-1);
}

testWith(["gcc"], "saved values come back, also from a larger buffer", async () => {
  const bytes = [...await saved(), 0xff, 0xff];
  assert.deepEqual(await runBoth(project(FIELDS), [["restore", bytes], ...GET]), [
    "all",
    -7,
    14_200_050,
    "hot",
    "Ab",
  ]);
});

testWith(["gcc"], "blank, torn and foreign bytes leave the defaults, and say so", async () => {
  const [good, old] = [await saved(), await saved({})];
  const foreign = (await runBoth(project({ other: FIELDS.temp }), [["save"]]))[0];
  const bad = [
    ...[[], good.map(() => 0), good.map(() => 0xff), foreign, good.slice(0, -1)],
    ...good.map((_, at) => good.with(at, good[at] ^ 0x10)),
    ...[8, 16, 24].map((at) => [...good.slice(0, at), ...old.slice(at)]),
  ];
  const results = await runBoth(project(FIELDS), [
    ...bad.map((bytes) => ["restore", bytes]),
    ...GET,
  ]);
  assert.deepEqual(results, [...bad.map(() => "none"), ...DEFAULTS]);
});

testWith(
  ["gcc"],
  "a later firmware finds each value, whatever was added, moved or narrowed",
  async () => {
    const later = project({
      fan: { type: "number", width: 3, max: 100, initial: 60 },
      name: { ...FIELDS.name, width: 6 },
      mode: { type: "choice", options: ["Hot", "Turbo", "Off"], initial: "Off" },
      hz: { type: "number", width: 8, max: 1000 },
      temp: { type: "number", width: 6, min: -9000, max: 9000 },
    });
    const results = await runBoth(later, [["restore", await saved()], ...GET, ["get", "fan"]]);
    assert.deepEqual(results, ["some", -7, 0, "hot", "Ab", 60]);
  },
);

testWith(["gcc"], "a value beyond its range is not saved as one within it", async () => {
  const bytes = await saved({ temp: 256 + 5, mode: 9 });
  assert.deepEqual(await runBoth(project(FIELDS), [["restore", bytes], ...GET]), [
    "some",
    ...DEFAULTS,
  ]);
});

// Worked out in Python, with binascii.crc_hqx and FNV-1a of "temp:0" folded to 24 bits.
testWith(["gcc"], "the saved form never changes", async () => {
  assert.deepEqual(await runBoth(project({ temp: FIELDS.temp }), [["save"]]), [[
    7,
    0,
    23,
    156,
    218,
    1,
    50,
    220,
    133,
  ]]);
});

testWith(["gcc"], "no value is saved too, where a field can have none", async () => {
  const program = project({ limit: { type: "number", width: 3, max: 99, empty: "--" } });
  const [bytes] = await runBoth(program, [["save"]]);
  const calls = [["show", "main"], ["set", "limit", 5], ["restore", bytes], ["flush"]];
  const [, , restored, rows] = await runBoth(program, calls);
  assert.deepEqual([restored, rows[0].trim()], ["all", "> --"]);
});
