// The manual's menus, and the menu workload, in compiled C and in TypeScript.
import assert from "node:assert/strict";
import { compile, preview, starter } from "../../mod.ts";
import { ARDUINO_TOOLS, withOwnGlue } from "../support/arduino.ts";
import { framesOf, presses, runBoth } from "../support/both.ts";
import { KEY_NAMES, MENU_STEPS, runMenu } from "../support/menu.ts";
import { readJson, ROOT, testWith, testWithReference } from "../support/tools.ts";

const PAGE = Deno.readTextFileSync(`${ROOT}docs/menus.md`);
const [first, browser, bilingual, settings, limits] = [...PAGE.matchAll(/^```yaml\n([^]*?)^```/gm)]
  .map(([, project]) => compile(project));
const FLUSH = ["flush"];
const ticks = (count) => Array(count).fill(["tick"]);

Deno.test("the manual's menus have no warning, and the first shows what the manual says", () => {
  const programs = [first, browser, bilingual, settings, limits];
  assert.deepEqual(programs.flatMap(({ warnings }) => warnings), []);
  const shown = preview(first, { keys: "select down down select up".split(" "), style: "text" });
  assert.ok(shown.endsWith(PAGE.match(/^```text\n([^]*?)^```/m)[1]));
});

testWith(
  ["gcc"],
  "a settings list scrolls, and takes in an item that is fitted later",
  async () => {
    const calls = [
      ...[["show", "settings"], ...presses("down"), FLUSH],
      ...[["set", "fan", 0], ["set", "beeper", 1], ...presses("down down down down"), FLUSH],
      ...[["set", "fitted", 1], FLUSH],
    ];
    assert.deepEqual(await framesOf(settings, calls), [
      [
        " Back              ←",
        ">Speed          100%",
        " Flow            95%",
        " Fan            [on]",
      ],
      [
        " Flow            95%",
        " Fan           [off]",
        " Beeper      [quiet]",
        ">About             →",
      ],
      [
        " Fan           [off]",
        " Beeper      [quiet]",
        " Feeder            →",
        ">About             →",
      ],
    ]);
  },
);

testWith(["gcc"], "in a file browser only the selected name scrolls, after its pause", async () => {
  const files = [
    "jigs/",
    "hinge_left_reinforced_v2.gco",
    "hinge_right_reinforced_v2.gco",
    "lid.gco",
  ];
  const calls = [
    ...[["setList", "files", 4], ["show", "card"], ...presses("down"), FLUSH],
    ...[...ticks(3), FLUSH, ...ticks(6), FLUSH, ["setList", "files", 0], FLUSH],
  ];
  const frame = (name) =>
    [" jigs/", name, " hinge_right_reinfor", " lid.gco"].map((row) => row.padEnd(20));
  assert.deepEqual(await framesOf(browser, calls, files), [
    frame(">hinge_left_reinforc"),
    frame(">hinge_left_reinforc"),
    frame(">left_reinforced_v2."),
    [" (empty card)", "", "", ""].map((row) => row.padEnd(20)),
  ]);
});

testWith(["gcc"], "a limit blinks while it is edited, and shows a word for 0", async () => {
  const calls = [
    ["show", "limits"],
    ...presses("down select up"),
    FLUSH,
    ["tick"],
    FLUSH,
    ...presses("back"),
    FLUSH,
  ];
  assert.deepEqual(await framesOf(limits, calls), [
    [" Size    2200mAh", ">Time      90min"],
    [" Size    2200mAh", ">Time           "],
    [" Size    2200mAh", ">Time   no limit"],
  ]);
});

testWith(["gcc"], "the menu workload shows its 103 frames, and ends with its values", async () => {
  let chamber = 23;
  const steps = MENU_STEPS.flatMap((
    { key },
  ) => [key === "+" ? ["set", "chamber", ++chamber] : ["press", KEY_NAMES[key]], FLUSH]);
  const values = {
    material: "petg",
    temp: 65,
    time: 360,
    chamber: 26,
    fan: 90,
    humidity: 17,
    keep_dry: "on",
    light: 50,
    beeper: "off",
    sleep: "10_min",
    offset: -5,
  };
  const getters = Object.keys(values).map((name) => ["get", name]);
  const results = await runBoth(compile(withOwnGlue(starter("menu")["lcd.yaml"])), [
    ["show", "status"],
    ...steps,
    ...getters,
  ]);
  assert.deepEqual(results.filter(Array.isArray), MENU_STEPS.map(({ rows }) => rows));
  assert.deepEqual(results.slice(-getters.length), Object.values(values));
  const actions = results.filter((result) =>
    ["start", "self_test", "reset_hours", "save"].includes(result)
  );
  assert.deepEqual(actions, ["self_test", "save", "start"]);
});

testWith(ARDUINO_TOOLS, "on an Uno it sends only the cells that change", async () => {
  assert.ok((await runMenu()).lcdBytes <= 1260);
});

testWithReference("its frames are the reference's", (path) => {
  assert.deepEqual(MENU_STEPS, readJson(path("workload/menu.json")).steps);
});

testWith(
  ["gcc"],
  "yes does nothing once its item is disabled, and a new list leaves an edit alone",
  async () => {
    const program = compile(`
fields:
  armed: { type: choice, options: [No, Yes], initial: Yes }
  name: { type: text, width: 2, alphabet: "012" }
  file: { type: text, width: 8 }
screens:
  main:
    menu:
      fire: { text: Fire, confirm: Sure?, enabled: armed }
      pin: { text: "{name}", edit: name }
      files: { list: file }`);
    const asking = [
      ["show", "main"],
      ...presses("select"),
      ["set", "armed", 0],
      ...presses("down select"),
    ];
    assert.equal((await runBoth(program, asking)).at(-1), null);
    const editing = [
      ["show", "main"],
      ...presses("down select up"),
      ["setList", "files", 2],
      ...presses("select select"),
      ["get", "name"],
    ];
    assert.deepEqual((await runBoth(program, editing)).slice(-2), ["pin", "10"]);
  },
);
