import assert from "node:assert/strict";
import { check, compile, emitJson } from "../../mod.ts";
import { BetweenFrames } from "../support/between_frames.ts";
import { build, oddGlyphs, yaml } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";
import { Dice } from "../support/random_project.ts";
import { testWith } from "../support/tools.ts";
import { callsOfC, Wire } from "../support/wire.ts";

const PROJECTS = Number(Deno.env.get("LCDSMITH_PROJECTS") ?? 12);
const DISPLAYS = [
  { size: "16x2" },
  { size: "20x4", bus: "4-bit" },
  { size: "40x4" },
  { size: "16x2", bus: "pcf8574" },
];

function watchedWire(program) {
  const wire = new Wire(program).powerUp();
  wire.between = new BetweenFrames(wire.lcd.glass);
  return wire;
}

/** Screens that are full of glyphs, in two languages, with a choice, a bar and an animation. */
function crowdedProject({ int, pick, list }, display) {
  const glyphs = (most) => list(1, most, () => pick([`{g${int(0, 19)}}`, `{g${int(0, 19)}}`, "x"]));
  const text = (most) => glyphs(most).join("");
  const row = () => [text(2), pick(["{m}", "{c}", "{b}", "{a}", "{fill}"]), text(2)].join("");
  return {
    display,
    languages: ["en", "de"],
    glyphs: oddGlyphs(20),
    messages: { m: { en: text(2), de: text(3) } },
    fields: {
      c: { type: "choice", options: list(3, 3, () => text(2)) },
      b: { type: "bar", width: 3, max: 15 },
      a: { type: "animation", frames: list(3, 3, () => text(2)) },
    },
    screens: Object.fromEntries(list(4, 4, (n) => [`s${n}`, [row(), row()]])),
  };
}

async function changeAtRandom(seed) {
  const dice = new Dice(seed);
  let project;
  do project = yaml(crowdedProject(dice, DISPLAYS[seed % DISPLAYS.length])); while (
    check(project).some(({ code }) => code === "too-many-glyphs")
  );
  const program = compile(project);
  const frames = dice.list(25, 25, () => ({
    screen: dice.pick([0, 0, 0, 1, 2, 3]),
    language: dice.pick([0, 0, 0, 1]),
    c: dice.int(0, 2),
    b: dice.int(0, 15),
    most: dice.int(1, 40),
  }));
  const logs = await callsOfC(program, [
    "ui_begin();",
    ...frames.map(({ screen, language, c, b, most }) =>
      `ui_show(${screen}); ui_set_language(${language}); ui_set_c(${c}); ui_set_b(${b});
       ui_tick(); while (ui_flush_some(${most})) {}`
    ),
  ]);
  const ui = (await importGenerated(program)).createUi();
  const [inC, inTs] = [watchedWire(program), watchedWire(program)];
  inC.call(logs[0]);
  inTs.write(ui.begin());
  frames.forEach(({ screen, language, c, b }, step) => {
    const where = `seed ${seed}, frame ${step}`;
    ui.show(`s${screen}`);
    ui.setLanguage(program.languages[language]);
    ui.set("c", c);
    ui.set("b", b);
    ui.tick();
    assert.deepEqual(inC.call(logs[step + 1]), inTs.write(ui.flush()), where);
    for (const wire of [inC, inTs]) wire.between.reached(`${screen} ${language}`, where);
  });
}

testWith(["gcc"], "no change of screen, language or value shows a wrong glyph", async () => {
  for (let seed = 0; seed < PROJECTS; seed += 2) {
    await Promise.all([seed, seed + 1].map(changeAtRandom));
  }
});

const ICONS = build({
  display: { size: "16x2" },
  screens: {
    a: ["Heater", "{bell}{heart}{lock}{drop}{play}"],
    b: ["{warning}{thermometer}{fan}{sun}{moon}", "Fan"],
  },
});

Deno.test("a bell does not become a sun, in a second ui.begin() either", async () => {
  const ui = (await importGenerated(ICONS)).createUi();
  const wire = watchedWire(ICONS);
  for (const [screen, begins] of [["a", true], ["b", false], ["a", true]]) {
    ui.show(screen);
    wire.write([...begins ? ui.begin() : [], ...ui.flush()]);
    wire.between.reached(screen, screen);
  }
});

Deno.test("the fixed sequences of the JSON follow each other with no wrong glyph", () => {
  const { screens } = JSON.parse(emitJson(ICONS));
  const wire = watchedWire(ICONS);
  for (const screen of ["a", "b", "a"]) {
    wire.write(screens[screen]);
    wire.between.reached(screen, screen);
  }
});

Deno.test("an animation is redrawn in place, with no blank between its frames", async () => {
  const fields = { spin: { type: "animation", frames: ["g0", "g1"] } };
  const program = build({ glyphs: oddGlyphs(2), fields, screens: { a: ["{spin}"] } });
  const ui = (await importGenerated(program)).createUi();
  ui.show("a");
  ui.begin();
  ui.flush();
  ui.tick();
  assert.deepEqual(ui.flush().map(({ rs, byte }) => [rs, byte]), [[0, 0x43], [1, 0x01]]);
});
