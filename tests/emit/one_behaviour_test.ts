import assert from "node:assert/strict";
import { check, compile } from "../../mod.ts";
import { BetweenFrames } from "../support/between_frames.ts";
import { framesOf, stepsOf } from "../support/both.ts";
import { inC, inTypeScript, resultOfC } from "../support/calls.ts";
import { build, oddGlyph, oddGlyphs } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";
import { PlainDrawing } from "../support/plain_drawing.ts";
import { PlainMenus } from "../support/plain_menus.ts";
import { PlainShapes } from "../support/plain_shapes.ts";
import { callsOfPython, inPython, PYTHON, resultOfPython } from "../support/python.ts";
import { menusProject, randomMenuCalls, randomMenus } from "../support/random_menus.ts";
import { Dice, projectOf, randomCalls, randomModel } from "../support/random_project.ts";
import { randomShapeCalls, randomShapes, shapesProject } from "../support/random_shapes.ts";
import { testWith } from "../support/tools.ts";
import { callsOfC, Wire } from "../support/wire.ts";

const PROJECTS = Number(Deno.env.get("LCDSMITH_PROJECTS") ?? 20);

const FIXED = { model: randomModel, project: projectOf, calls: randomCalls, Plain: PlainDrawing };
const CHANGING = {
  model: randomShapes,
  project: shapesProject,
  calls: randomShapeCalls,
  Plain: PlainShapes,
};

const MENUS = {
  model: randomMenus,
  project: menusProject,
  calls: randomMenuCalls,
  Plain: PlainMenus,
};

/** Draws again until a project's glyphs fit the slots. Nothing else may be wrong with it. */
function fittingModel(family, dice, index) {
  for (;;) {
    const model = family.model(dice, index);
    const codes = check(family.project(model)).map(({ code }) => code).filter((code) =>
      !["dead-end", "heading", "question"].includes(code)
    );
    if (codes.length === 0) return model;
    const others = codes.filter((code) => !["too-many-glyphs", "no-slot"].includes(code));
    assert.deepEqual(others, [], family.project(model));
  }
}

function transfersIn(log) {
  return log.filter(([kind]) => kind === "i2c").map((call) => call.slice(1));
}

async function compareOn(family, seed) {
  const dice = new Dice(seed);
  const model = fittingModel(family, dice, seed);
  const program = compile(family.project(model));
  const calls = family.calls(dice, model, 60);
  const logs = await callsOfC(program, calls.map(inC));
  const ui = (await importGenerated(program)).createUi();
  const [c, ts, drawing] = [
    new Wire(program),
    new Wire(program).powerUp(),
    new family.Plain(model),
  ];

  const pythons = await Promise.all(
    [seed % 3 ? "micropython" : "circuitpython", "cpython"].map(async (platform) => ({
      wire: new Wire(program),
      logs: await callsOfPython(program, calls.map((call) => inPython(call, program)), platform),
    })),
  );

  c.between = new BetweenFrames(c.lcd.glass);

  calls.forEach((call, step) => {
    const [name, ...args] = call;
    const where = `seed ${seed}, step ${step}: ${JSON.stringify(call)}`;
    const result = inTypeScript(ui, call);
    const writes = Array.isArray(result) ? result : result?.writes ?? [];
    // A partial flush may end one frame and start the next, so that no whole frame is seen.
    if (name === "begin" || name === "flushSome") c.between.forget();
    const received = c.call(logs[step]);
    assert.deepEqual(received, ts.write(writes), where);
    assert.deepEqual(
      transfersIn(logs[step]),
      writes.flatMap(({ address, bytes }) => bytes ? [[address, ...bytes]] : []),
      where,
    );
    for (const python of pythons) {
      const log = python.logs[step];
      assert.deepEqual(python.wire.call(log), received, `Python, ${where}`);
      assert.deepEqual(transfersIn(log), transfersIn(logs[step]), `Python, ${where}`);
      const returned = Array.isArray(result) ? null : result?.more ?? result ?? null;
      assert.deepEqual(resultOfPython(call, log, program), returned, `Python, ${where}`);
    }
    assert.ok(writes.every(({ bytes = [] }) => bytes.length <= 32), where);
    if (name === "flushSome") {
      assert.deepEqual(logs[step].at(-1), ["more", Number(result.more)], where);
      assert.ok(received.length <= args[0], where);
    }
    if (name === "backlight") drawing.lit = args[0];
    const wanted = drawing.follow(call);
    if (wanted !== undefined) {
      assert.deepEqual([result, resultOfC(call, logs[step], program)], [wanted, wanted], where);
    }
    if (name !== "flush" && result?.more !== false) return;
    assert.deepEqual(c.lcd.glass.allDots(), drawing.dots(), where);
    c.between.reached(drawing.screen, where);
    if (program.tables.port || program.tables.colours) {
      assert.equal(c.lcd.backlight, drawing.lit ?? true, where);
    }
  });
  const wires = [c, ts, ...pythons.map(({ wire }) => wire)];
  assert.deepEqual(wires.flatMap(({ lcd }) => lcd.findings.list()), [], `seed ${seed}`);
}

for (
  const [rows, family] of [["fixed rows", FIXED], ["rows that change shape", CHANGING], [
    "menus",
    MENUS,
  ]]
) {
  testWith(
    ["gcc", PYTHON],
    `in ${rows}, C, TypeScript and Python send the same bytes and draw what was asked`,
    async () => {
      for (let seed = 0; seed < PROJECTS; seed += 2) {
        await Promise.all([compareOn(family, seed), compareOn(family, seed + 1)]);
      }
    },
  );
}

testWith(
  ["gcc"],
  "they also agree on other ROMs, low codes, languages and 16-bit indices",
  async () => {
    const options = (from) => Array.from({ length: 200 }, (_, n) => `{g${from + n}}{m}`);
    const project = JSON.stringify({
      languages: ["en", "ru"],
      messages: { m: { en: "a", ru: "Дж" } },
      glyphs: oddGlyphs(400),
      fields: {
        a: { type: "choice", options: options(0) },
        b: { type: "choice", options: options(200) },
        bar: { type: "bar", width: 4 },
        text: { type: "text", width: 4, chars: "☃", omit: "{|}~" },
      },
      screens: { s: ["{a}{b}{0x09}", "{bar}{text}"] },
    });
    const calls = [
      ["begin"],
      ["show", "s"],
      ["set", "a", 199],
      ["set", "b", 150],
      ["set", "bar", 63],
      ["set", "text", "☃\\x"],
      ["flush"],
      ["setLanguage", "ru"],
      ["flush"],
    ];
    for (const like of ["a02", "melt"]) {
      const program = compile(project, {
        rom: { file: "rom.txt", text: `like ${like}\n0x0B ☃\n${"#.#.#\n".repeat(8)}` },
      });
      const logs = await callsOfC(program, calls.map(inC));
      const ui = (await importGenerated(program)).createUi();
      const writes = calls.flatMap(([name, ...args]) => ui[name](...args) ?? []);
      const c = new Wire(program);
      assert.deepEqual(c.call(logs.flat()), new Wire(program).write(writes));
      const python = await callsOfPython(
        program,
        calls.map((call) => inPython(call, program)),
        "micropython",
      );
      assert.deepEqual(new Wire(program).call(python.flat()), new Wire(program).write(writes));
      const dots = c.lcd.glass.allDots();
      assert.deepEqual([dots[0][0], dots[0][3], dots[1][0], dots[1][4]], [
        oddGlyph(199),
        oddGlyph(350),
        Array(8).fill(31),
        Array(8).fill(21),
      ]);
    }
  },
);

testWith(["gcc"], "they agree when no screen shows a field with letters", async () => {
  const program = build({
    display: { bus: "4-bit" },
    fields: { unused: { type: "text", width: 4, letters: "latin" } },
    screens: { s: ["a", "{bell}"] },
  });
  const [rows] = await framesOf(program, [["show", "s"], ["flush"]]);
  assert.equal(rows[0].trimEnd(), "a");
});

testWith(["gcc"], "the half of a 40x4 that stays gets no byte when the other reloads", async () => {
  const icons = (from) => Array.from({ length: 8 }, (_, n) => `{g${from + n}}`).join("");
  const screens = {
    both: [icons(0), "", icons(0)],
    new0: [icons(8), "", icons(0)],
    new1: [icons(0), "", icons(8)],
  };
  const program = build({ display: { size: "40x4" }, glyphs: oddGlyphs(16), screens });
  for (const controller of [0, 1]) {
    const calls = [["show", "both"], ["flush"], ["show", `new${controller}`], ["flush"]];
    const { sent } = (await stepsOf(program, calls)).at(-1);
    assert.deepEqual(new Set(sent.map((write) => write[2])), new Set([controller]));
  }
});
