// Programs and projects that work with a release must work with every later one. So recorded.json
// and sample/ may grow, but nothing in them may change or go.
import assert from "node:assert/strict";
import { COMMANDS } from "../../cli/commands/table.ts";
import { MODULES } from "../../lib/hardware/modules.ts";
import { starters } from "../../lib/project/starters.ts";
import { importGenerated } from "../support/module.ts";
import { readJson, ROOT } from "../support/tools.ts";
import * as library from "../../mod.ts";

const HERE = `${ROOT}tests/interface`;
const sample = library.compile(Deno.readFileSync(`${HERE}/sample/lcd.yaml`), {
  file: `${HERE}/sample/lcd.yaml`,
  readFile: (path) => Deno.readFileSync(path),
  listFolder: (path) => [...Deno.readDirSync(path)].map(({ name }) => name),
});
const strings = library.compile("languages: [en]\nmessages: { hi: ż }");
const pins = library.compile("display: { size: 40x4, bus: 4-bit }\nscreens: { a: x }");
const polled = library.compile("display: { bus: 8-bit, busy_flag: true }\nscreens: { a: x }");
const arduino = library.compile(`screens: { a: x }
display:
  platform: arduino
  pins: { rs: 12, rw: 10, e: 11, d4: 5, d5: 4, d6: 3, d7: A0, backlight: 9 }`);
const shields = [{}, { platform: "arduino" }].map((more) =>
  library.compile(JSON.stringify({
    display: { module: "adafruit-rgb-shield", ...more },
    screens: { a: { menu: { go: "Go" } } },
  }))
);
const driver = library.compile("screens: { a: x }");

function keysOf(value, path) {
  if (typeof value !== "object" || value === null) return [path];
  return Array.isArray(value)
    ? keysOf(value[0], `${path}[]`)
    : Object.entries(value).flatMap(([key, item]) => keysOf(item, `${path}.${key}`));
}

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return [];
  const isProtected = (name) => name === "frame" || name === "variableOf";
  const own = Object.getOwnPropertyNames(prototype).filter((name) => !isProtected(name));
  return [...own, ...methodsOf(prototype)];
}

function declaredIn(program) {
  const declarations = library.emitC(program).split("#if defined(UI_IMPLEMENTATION)")[0];
  const found = declarations.replace(/\/\*[^]*?\*\//g, "").match(
    /\w+ \*?ui_\w+\([^)]*\)|\b(ui|UI)_\w+( = \d+)?/g,
  );
  return found.filter((name) => !/ui_rt_/i.test(name));
}

async function currentInterface() {
  const exportsOf = (file) =>
    Deno.readTextFileSync(ROOT + file).match(
      /(?<=^export (?:type )?\{[^}]*)\b(?!type\b)\w+|(?<=^export (?:interface|function) )\w+/gm,
    );
  const generated = await importGenerated(sample);
  const found = {
    exports: [
      ...exportsOf("mod.ts"),
      ...exportsOf("lib/emulator/avr/mod.ts").map((name) => `avr: ${name}`),
    ],
    commands: COMMANDS.flatMap((
      { name, options },
    ) => [name, ...options.map(({ flags }) => `${name} ${flags}`)]),
    starters: Object.keys(starters()),
    roms: ["a00", "a02", "0b", "0d", "cyrillic", "melt"].filter((rom) => library.romChart({ rom })),
    modules: Object.keys(MODULES),
    icons: library.icons().map(({ name }) => name),
    c: [sample, strings, pins, polled, arduino, ...shields, driver].flatMap(declaredIn),
    typescript: [
      ...[sample, strings].flatMap((p) =>
        library.emitTypeScript(p).match(/(?<=^export \w+ )\w+/gm)
      ),
      ...methodsOf(generated.createUi()).map((name) => `ui.${name}`),
      ...keysOf(generated.createUi().begin(), "begin"),
    ],
    python: [sample, strings, ...shields].flatMap((program) => {
      const publicClasses = library.emitPython(program).replace(
        /^class (?!Ui|_Panel|_MenuPanel).*\n(?: .*\n|\n)*/gm,
        "",
      );
      return publicClasses.match(/^[A-Z]\w+(?=:| =)|(?<=^ {4}def )[a-z]\w*\(.*\)/gm).filter((
        name,
      ) => name !== "TYPE_CHECKING");
    }),
    json: [
      ...[sample, strings].flatMap((p) => keysOf(JSON.parse(library.emitJson(p)), "build")),
      ...keysOf(library.encode("ǆż", { fallback: ["transliterate"] }), "encode"),
      ...keysOf(library.check("x:"), "check"),
      ...keysOf(library.emulate("C:01 W:1 D:41"), "emulate"),
      ...keysOf(
        library.emulate("50000 0x3E 0x00 0x38\n51000 0x62 0x00 0x00", { controller: "st7032" }),
        "emulate",
      ),
      ...keysOf(library.findGlyphs("1,3,1,3,1,3,1").glyphs, "glyphs"),
      ...keysOf(library.romChart(), "rom"),
    ],
  };
  return Object.fromEntries(
    Object.entries(found).map(([part, names]) => [part, [...new Set(names)].sort()]),
  );
}

Deno.test("the public interface is the recorded one", async () => {
  const [recorded, current] = [readJson(`${HERE}/recorded.json`), await currentInterface()];
  const lacking = (from, to) =>
    Object.keys(from).flatMap((part) => from[part].filter((name) => !to[part]?.includes(name)));
  assert.deepEqual(
    lacking(recorded, current),
    [],
    `These were promised: ${lacking(recorded, current)}`,
  );
  assert.deepEqual(
    lacking(current, recorded),
    [],
    `Add to recorded.json: ${JSON.stringify(lacking(current, recorded))}`,
  );
});

Deno.test("the sample project shows what it always has", () => {
  const { init, screens } = JSON.parse(library.emitJson(sample));
  const rows = new library.Emulator().run([
    ...init.slice(-2),
    { rs: 0, byte: 0x38 },
    ...screens.status,
  ]).text();
  assert.deepEqual([rows[0], rows[1].slice(0, 6), sample.warnings], [
    "Oven          +0,0°C",
    " Off  ",
    [],
  ]);
});
