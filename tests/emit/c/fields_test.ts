import assert from "node:assert/strict";
import { emitC } from "../../../mod.ts";
import { ARDUINO_TOOLS } from "../../support/arduino.ts";
import { sentByC, STRICT } from "../../support/c.ts";
import { build, HEART, ops, THERMO } from "../../support/display.ts";
import { runDryer, WIRINGS } from "../../support/dryer.ts";
import { execCleanly, inFolder, testWith } from "../../support/tools.ts";

/** What the C sends for each step, after the first screen has been drawn with `first`. */
async function changes(fields, rows, first, ...steps) {
  const header = emitC(build({ fields, screens: { main: rows } }));
  const all = [`ui_begin(); ui_show(UI_SCREEN_MAIN); ${first}`, ...steps];
  return (await sentByC(header, all.map((step) => `${step} ui_flush();`))).slice(1);
}

testWith(["gcc"], "no digit is left behind, and none spills (case 19)", async () => {
  const fields = { n: { type: "number", width: 3 } };
  assert.deepEqual(
    await changes(fields, ["{n}V"], "ui_set_n(100);", "ui_set_n(99);", "ui_set_n(1000);"),
    [ops("C:80 D:20 39 39"), ops("C:80 D:23 23 23")],
  );
});

testWith(
  ["gcc"],
  "a change costs its own cells, and no change costs nothing (case 20)",
  async () => {
    const fields = { t: { type: "number", width: 2 } };
    assert.deepEqual(
      await changes(fields, ["T: {t}"], "ui_set_t(21);", "ui_set_t(22);", "ui_set_t(22);"),
      [ops("C:84 D:32"), []],
    );
  },
);

testWith(["gcc"], "a marquee moves in its own cells (case 21)", async () => {
  const fields = { s: { type: "text", width: 4, scroll: true } };
  assert.deepEqual(
    await changes(fields, ["{s}", "still"], 'ui_set_s("ABCDEF");', "ui_tick();"),
    [ops("C:80 D:42 43 44 45")],
  );
});

testWith(["gcc"], "a cut never parts a kana from its mark (case 5)", async () => {
  const fields = { s: { type: "text", width: 5, chars: "カードガアリマセン" } };
  assert.deepEqual(
    await changes(fields, ["{s}"], 'ui_set_s("xxxxx");', 'ui_set_s("カードガアリマセン");'),
    [ops("C:80 D:B6 B0 C4 DE 20")],
  );
});

testWith(["gcc"], "text that is null or not UTF-8 does no harm", async () => {
  const fields = { s: { type: "text", width: 3 } };
  assert.deepEqual(
    await changes(fields, ["{s}"], "", String.raw`ui_set_s("\200a\343");`, "ui_set_s(0);"),
    [ops("C:80 D:3F 61 3F"), ops("C:80 D:20 20 20")],
  );
});

const EVERY_KIND = {
  glyphs: { thermo: THERMO, heart: HEART },
  fields: {
    n: { type: "number", width: 7, decimals: 1, sign: true, align: "center", cursor: true },
    clock: { type: "big", digits: 4, decimals: 2, separator: ":" },
    mode: { type: "choice", options: ["Off", "{thermo} Hot"] },
    beat: { type: "animation", frames: ["heart", "thermo"] },
    file: { type: "text", width: 8, scroll: true, chars: "ガ°" },
    bar: { type: "bar", width: 10, max: 1023 },
    tank: { type: "bar", height: 2 },
  },
  screens: { a: ["{n}{mode}{beat}", "{file}{bar}"], b: ["{clock} {tank}"] },
};

Deno.test("a firmware pays only for the kinds of field that it uses", () => {
  const header = emitC(build({ fields: { n: EVERY_KIND.fields.bar }, screens: { a: ["{n}"] } }));
  assert.match(header, /ui_rt_draw_bar/);
  assert.doesNotMatch(header, /ui_rt_(format|window|draw_level|paint_cursor\b|queue|pulse)/);
});

const CROSS = {
  "avr-gcc": [["-mmcu=atmega328p", "-std=c99"], ["-mmcu=attiny85", "-xc++", "-std=c++11"]],
  "arm-none-eabi-gcc": [["-mcpu=cortex-m0", "-mthumb", "-std=c99"]],
  "g++": [["-xc++", "-std=c++11"]],
  sdcc: [["-mmcs51", "--std-c99", "--Werror"]],
};

for (const [compiler, flagSets] of Object.entries(CROSS)) {
  testWith(
    [compiler],
    `every kind of field and bus compiles cleanly with ${compiler}`,
    async () => {
      const displays = [{ size: "40x4" }, { bus: "4-bit" }, { bus: "pcf8574" }];
      const projects = [
        ...displays.map((display) => ({ display, ...EVERY_KIND })),
        { display: { bus: "mcp23008", i2c_khz: 100 }, screens: { a: ["Hi"] } },
        ...[{ module: "grove-rgb", i2c_khz: 100 }, { module: "aqm0802" }, { module: "dfr0464" }]
          .map((display) => ({ display, screens: { a: ["Hi"] } })),
        { display: { bus: "mcp23017" }, screens: { a: { menu: { go: "Go" } } } },
      ];
      await Promise.all(projects.flatMap((project) =>
        flagSets.map((flags) => {
          const files = {
            "ui.h": emitC(build(project)),
            "ui.c": '#define UI_IMPLEMENTATION\n#include "ui.h"\n',
          };
          const args = [...flags, ...compiler === "sdcc" ? [] : [...STRICT, "-Os"], "-c", "ui.c"];
          return inFolder(files, (cwd) => execCleanly(compiler, args, { cwd }));
        })
      ));
    },
  );
}

for (const name of ["ports", "i2c400"]) {
  testWith(ARDUINO_TOOLS, `the dryer sketch shows all 110 frames over ${name}`, async () => {
    assert.ok((await runDryer(WIRINGS[name])).lcdBytes > 0);
  });
}

testWith(["gcc"], "the cursor follows a field's width in each language", async () => {
  const header = emitC(build({
    languages: ["en", "de"],
    messages: { on: { en: "On", de: "Einschalten" } },
    fields: { mode: { type: "choice", options: ["{on}"], cursor: true } },
    screens: { main: ["{mode}"] },
  }));
  const [english, german] = await sentByC(header, [
    "ui_begin(); ui_show(0); ui_place_cursor(UI_FIELD_MODE, 5, UI_BLINK); ui_flush();",
    "ui_set_language(UI_LANGUAGE_DE); ui_flush();",
  ]);
  assert.deepEqual([english.slice(-2), german.slice(-1)], [ops("C:81 0D"), ops("C:85")]);
});
