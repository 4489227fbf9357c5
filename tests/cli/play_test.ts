import assert from "node:assert/strict";
import { layOutPlay } from "../../cli/play/layout.ts";
import { Session } from "../../cli/play/session.ts";
import { GEOMETRIES } from "../../lib/hardware/geometry.ts";
import { displayWidth } from "../../lib/render/terminal.ts";
import { build } from "../support/display.ts";
import { execCleanly, inFolder, lcdsmith, ROOT, testWith } from "../support/tools.ts";

const PROJECT = `languages: [en, de]
messages:
  go: { en: Start, de: Los }
fields:
  temp: { type: number, width: 4, decimals: 1, max: 900, step: 5 }
  spin: { type: animation, frames: [a, b] }
screens:
  home:
    rows: ["Home {temp} {spin}"]
    keys: { select: { open: main } }
  main:
    menu:
      start: "{go}"
      temp: { text: "Temp {temp}", edit: temp }
`;
const [UP, DOWN] = ["\x1b[A", "\x1bOB"];

function played(args, steps) {
  const command = [Deno.execPath(), "run", "-q", "-RW", `${ROOT}cli/main.ts`, "play", ...args];
  return inFolder({ "lcd.yaml": PROJECT }, async (cwd) => {
    const driver = [`${ROOT}tests/support/terminal.py`, JSON.stringify([command, steps])];
    return JSON.parse(await execCleanly("python3", driver, { cwd }));
  });
}

testWith(["python3"], "keys drive a menu, and a change of the file keeps the place", async () => {
  const { code, isGivenBack } = await played(["--style", "text"], [
    ["Home  0.0 b", "type", "=21.5\r+"],
    ["Home 21.6", "type", `\r\r${DOWN}\r${UP}`],
    ["\\*Temp 22.1", "type", "\rl"],
    [
      "(?s) Los.*>Temp 22.1.*Events: start temp.*temp=22.1",
      "write",
      PROJECT.replace('"{go}"', '"{og}"'),
    ],
    ['(?s)>Temp 22.1.*error: Nothing is named "og"', "write", PROJECT.replace("Temp", "Heat")],
    [">Heat 22.1", "type", "\x1b"],
    ["Home 22.1", "type", "=x\r"],
    ["takes a number", "type", "\x1bq"],
  ]);
  assert.deepEqual([code, isGivenBack], [0, true]);
});

Deno.test("keys stay with their items when the menu gains or loses others", () => {
  const version = (names) => {
    const edit = (name) => [name, { text: `${name} {${name}}`, edit: name }];
    const field = { type: "number", width: 1, max: 9 };
    const menu = Object.fromEntries([...names].map(edit));
    const fields = { a: field, b: field, c: field, d: field };
    return build({ fields, menus: { home: "main" }, screens: { main: { menu } } });
  };
  const session = new Session(version("ab"));
  for (const key of ["Down", "Enter", "Up", "Enter"]) session.press(key);
  for (const names of ["cdab", "acdb", "ba", "b"]) {
    session.load(version(names));
    const { rows, events } = session.screenshot();
    assert.deepEqual([rows[names.indexOf("b")].trim(), events], [">b 1", ["b"]]);
  }
});

testWith(["python3"], "the terminal is given back on any exit", async () => {
  for (
    const [action, argument, wanted] of [["type", "\x03", 0], ["signal", 15, 143], [
      "signal",
      1,
      129,
    ]]
  ) {
    const { code, isGivenBack, screens } = await played([], [["q quit", action, argument]]);
    assert.deepEqual([code, isGivenBack], [wanted, true]);
    assert.match(screens[0], /[⠁-⣿]/);
  }
});

Deno.test("with no terminal it points to preview --keys", () =>
  inFolder({ "lcd.yaml": PROJECT }, async (cwd) => {
    const { code, stderr } = await lcdsmith(["play"], { cwd });
    assert.deepEqual([code, /preview --keys/.test(stderr)], [2, true]);
  }));

Deno.test("every size fits 80x24, and a value stays text", () => {
  const fields = Object.fromEntries(
    Array.from({ length: 90 }, (_, n) => [`f${n}`, { type: "text", width: 4, initial: "x" }]),
  );
  for (const size of Object.keys(GEOMETRIES)) {
    const session = new Session(
      build({ display: { size }, fields, screens: { a: { menu: { go: "Go" } } } }),
    );
    session.take({ kind: "set", field: "f89", value: `\x1b[31m${"ガ".repeat(99)}` });
    session.press("BackTab");
    const lines = layOutPlay(session, "lcd.yaml", { columns: 80, rows: 24 });
    assert.ok(lines.length <= 24 && lines.every((line) => displayWidth(line) <= 80), size);
    assert.match(lines.join("\n"), /\[f89=\uFFFD\[31m[^]*q quit$/, size);
  }
});
