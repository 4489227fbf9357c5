import assert from "node:assert/strict";
import { takeScreenshots } from "../../lib/render/screenshots.ts";
import { check, emitC, emitJson, emulate, preview } from "../../mod.ts";
import { build, glyphRow, junkDisplay, oddGlyphs, onlyFault, yaml } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";

const glyphs = oddGlyphs(12);
const dots = (project, values, ticks) => takeScreenshots(build(project), { values, ticks })[0].dots;
const screen = (fields, ...rows) => ({ glyphs, fields, screens: { main: rows } });

Deno.test("a field shows the same dots as its value typed into the row", () => {
  const number = (more) => ({ type: "number", width: 6, ...more });
  for (
    const [field, value, text, ticks] of [
      [number({ decimals: 1 }), "21.5", "  21.5"],
      [number({ decimals: 2 }), "-0.05", " -0.05"],
      [number({ pad: "zero" }), -42, "-00042"],
      [number({ sign: true, align: "left" }), 7, "+7    "],
      [number({ decimals: 2, separator: ":", pad: "zero" }), "9:05", "009:05"],
      [number({}), -100000, "######"],
      [{ type: "choice", options: ["Off", "{g1} Hot"] }, "hot", "{g1} Hot"],
      [{ type: "choice", options: ["Off", "On"] }, 2, "###"],
      [{ type: "choice", options: ["-1", "0", "+1"] }, "0", "0 "],
      [{ type: "choice", options: ["Да", "Нет"] }, "Нет", "Нет"],
      [{ type: "animation", frames: ["g0", "g1", "g2"] }, 0, "{g1}", 4],
      [{ type: "text", width: 5, chars: "°" }, "9°é\\", "9°?\\ "],
      [{ type: "text", width: 3, scroll: true }, "abcd", "d  ", 3],
      [{ type: "bar", width: 4, max: 8 }, 4, "{0xFF}{0xFF}  "],
      [{ type: "bar", width: 2 }, 900, "{0xFF}{0xFF}"],
    ]
  ) {
    const shown = dots(screen({ f: field }, "[{f}]"), { f: value }, ticks);
    assert.deepEqual(shown, dots(screen({}, `[${text}]`)), JSON.stringify([field, value]));
  }
});

Deno.test("a bar makes do with one slot, and an animation takes one", () => {
  const bar = { f: { type: "bar", width: 2, max: 10 } };
  assert.deepEqual(dots(screen(bar, "{f}", glyphRow(0, 7)), { f: 8 })[0][1], Array(8).fill(0x1c));
  onlyFault(screen(bar, "{f}", glyphRow(0, 8)), "too-many-glyphs");
  const spin = { f: { type: "animation", frames: ["g8", "g9", "g10", "g11"] } };
  assert.deepEqual(check(yaml(screen(spin, "{f}", glyphRow(0, 7)))), []);
});

Deno.test("the slots are counted for the worst mix of values", () => {
  const fields = {
    a: { type: "choice", options: ["x", glyphRow(0, 5)] },
    b: { type: "choice", options: [glyphRow(5, 9), "y"] },
  };
  assert.match(onlyFault(screen(fields, "{a}{b}"), "too-many-glyphs").message, /needs 9 glyphs/);
});

Deno.test("big digits share a screen with a bar and an icon", () => {
  for (const height of [2, 4]) {
    const fields = { n: { type: "big", digits: 3, height }, bar: { type: "bar", width: 4 } };
    assert.deepEqual(check(yaml(screen(fields, "{n} {g0}{bar}"))), []);
  }
});

Deno.test("a field that cannot work is an error", () => {
  for (
    const [field, code, rows = ["{f}"]] of [
      [{ width: 3 }, "missing-key"],
      [{ type: "numbr", width: 3 }, "bad-value"],
      [{ type: "number" }, "missing-key"],
      [{ type: "choice", options: "Off, On" }, "wrong-type"],
      [{ type: "number", width: 2, decimals: 1 }, "bad-value"],
      [{ type: "number", width: 21 }, "row-too-wide"],
      [{ type: "choice", width: 2, options: ["abc"] }, "option-too-wide"],
      [{ type: "choice", options: ["{f}"] }, "nested-field"],
      [{ type: "big", digits: 1 }, "overlap", ["{f}", "x"]],
      [{ type: "big", digits: 1, height: 4 }, "too-many-rows", ["", "{f}"]],
    ]
  ) onlyFault(screen({ f: field }, ...rows), code);
});

Deno.test("options get constants from their words", () => {
  const header = emitC(
    build(screen({ mode: { type: "choice", options: ["Off", "{g0} Hot"] } }, "")),
  );
  assert.match(header, /UI_MODE_OFF = 0,\s+UI_MODE_HOT = 1/);
  const odd = emitC(
    build(screen({ n: { type: "choice", options: ["-1", "0", "A+", "Süß", ">"] } }, "")),
  );
  assert.deepEqual(odd.match(/(?<=UI_N_)\w+/g), ["MINUS_1", "N0", "A_PLUS", "SUSS", "OPTION_4"]);
});

Deno.test("preview refuses a value that the field cannot take", () => {
  const program = build(screen({ temp: { type: "number", width: 4, decimals: 1 } }, "{temp}"));
  assert.throws(() => preview(program, { values: { temp: "2.55" } }), /up to 1 decimal/);
  assert.throws(() => preview(program, { values: { tmp: 2 } }), /Did you mean "temp"/);
});

Deno.test("the JSON of every bus replays with no finding", () => {
  for (const bus of ["driver", "4-bit", "8-bit", "pcf8574", "mcp23008"]) {
    const { text, findings } = emulate(emitJson(build(screen({}, "Hi"), { bus })));
    assert.deepEqual([text[0].trim(), findings], ["Hi", []], bus);
  }
});

Deno.test("an icon that stands where the project's own name was probably meant gets a warning", () => {
  const files = { "en.csv": "key,en\nStop,Stop it\n" };
  const project = { languages: ["en"], catalogues: "en.csv", screens: { main: ["{stop}"] } };
  const { message } = onlyFault(project, "look-alike", { readFile: (path) => files[path] });
  assert.match(message, /built-in icon.*\n.*\{Stop}/);
  onlyFault(screen({ Fan: { type: "number", width: 1 } }, "{fan}"), "look-alike");
  assert.deepEqual(check(yaml(screen({ fan_rpm: { type: "number", width: 1 } }, "{fan}"))), []);
});

Deno.test("a slip that hides a field's type is named", () => {
  for (const field of ["\n    type = number", " { type = number, width: 3 }"]) {
    const [{ message }] = check(`fields:\n  f:${field}\n`);
    assert.match(message, /"="/);
  }
});

Deno.test("in TypeScript, no value shows as NaN does, and never as zero", async () => {
  const fields = {
    temp: { type: "number", width: 4, decimals: 1 },
    mode: { type: "choice", options: ["Off", "On"] },
    name: { type: "text", width: 4 },
  };
  const { createUi } = await importGenerated(build(screen(fields, "{temp} {mode} {name}")));
  for (const nothing of [null, undefined, ""]) {
    const ui = createUi();
    ui.show("main");
    for (const name of Object.keys(fields)) ui.set(name, nothing);
    const lcd = junkDisplay().run([...ui.begin(), ...ui.flush()]);
    assert.equal(lcd.text()[0].trimEnd(), "#### ###");
  }
});
