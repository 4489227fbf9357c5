import assert from "node:assert/strict";
import { compile, emitJson, emitTypeScript, Emulator, starter } from "../../../mod.ts";
import { build, bytes, HEART, THERMO } from "../../support/display.ts";
import { importGenerated } from "../../support/module.ts";
import { execCleanly, inFolder } from "../../support/tools.ts";

const hello = compile(starter()["lcd.yaml"]);

Deno.test("the module draws a screen from power-on, and agrees with the JSON", async () => {
  const { glyphs, init, screens } = await importGenerated(hello);
  const lcd = new Emulator().run([...init, ...screens.status]);
  assert.deepEqual([lcd.dots()[1][0], glyphs.thermo], [THERMO, THERMO]);
  assert.equal(lcd.text()[3], "       ｶﾞｽ OK       ");
  const { display: _, ...json } = JSON.parse(emitJson(hello));
  assert.deepEqual({ glyphs, init, screens }, json);
});

Deno.test("init is Hitachi's 8-bit sequence, with waits for the slowest oscillator", async () => {
  const { init } = await importGenerated(hello);
  assert.deepEqual(init.map(({ byte }) => byte), bytes("30 30 30 38 08 01 06 0C"));
  [4100, 100, 56, 56, 56, 2200, 56, 56].forEach((least, i) => assert.ok(init[i].waitUs >= least));
  assert.deepEqual(Object.keys(init[0]), ["rs", "byte", "waitUs"]);
});

Deno.test("only a 40x4 has a controller in its instructions", async () => {
  const { init } = await importGenerated(build({ screens: { main: [] } }, { size: "40x4" }));
  assert.deepEqual(init.filter(({ byte }) => byte === 1).map((op) => op.controller), [0, 1]);
});

Deno.test("awkward names stay names", async () => {
  const names = ["__proto__", "constructor", '"', "\\", "\u2028", "`"];
  const project = {
    glyphs: Object.fromEntries(names.map((name) => [name, HEART])),
    screens: { ["__proto__"]: ["*/ ${{x}}"] },
  };
  const { glyphs, screens } = await importGenerated(build(project));
  assert.deepEqual([Object.keys(glyphs), Object.keys(screens)], [names, ["__proto__"]]);
});

Deno.test("the module passes the type checker and the linter", async () => {
  const strictest = [
    "exactOptionalPropertyTypes",
    "noUncheckedIndexedAccess",
    "noUnusedLocals",
    "noUnusedParameters",
    "noImplicitReturns",
    "erasableSyntaxOnly",
  ];
  const config = JSON.stringify({
    compilerOptions: Object.fromEntries(strictest.map((option) => [option, true])),
  });
  const i2c = emitTypeScript(build({ screens: { a: "x" } }, { bus: "pcf8574" }));
  const menu = emitTypeScript(build({ screens: { a: { menu: { start: "Start" } } } }));
  await inFolder(
    { "ui.ts": emitTypeScript(hello), "i2c.ts": i2c, "menu.ts": menu, "deno.json": config },
    async (cwd) => {
      await execCleanly(Deno.execPath(), ["check", "-q", "ui.ts", "i2c.ts", "menu.ts"], { cwd });
      await execCleanly(Deno.execPath(), ["lint", "-q", "ui.ts", "menu.ts"], { cwd });
    },
  );
});
