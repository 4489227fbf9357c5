import assert from "node:assert/strict";
import { takeScreenshots } from "../../lib/render/screenshots.ts";
import { check, emitC, previewImage } from "../../mod.ts";
import { sentByC } from "../support/c.ts";
import { build, glyphRow, oddGlyphs, onlyFault, plain, yaml } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";
import { testWith } from "../support/tools.ts";

const glyphs = oddGlyphs(16);
const screen = (fields, ...rows) => ({
  display: { size: "16x2" },
  glyphs,
  fields,
  screens: { main: rows },
});
const shot = (project, values, more) => takeScreenshots(build(project), { values, ...more })[0];
const count = { type: "number", width: 3, pad: "none" };

Deno.test("each key of the design shows what the design says", () => {
  for (
    const [field, value, text] of [
      [{ type: "number", width: 2, pad: "none" }, 8, "8"],
      [{ type: "number", width: 4, decimals: 1, empty: "--.-" }, null, "--.-"],
      [{ type: "number", width: 10, group: "." }, 14200050, "14.200.050"],
      [{ type: "number", width: 6, decimals: 3, trim: true }, "1.5", "   1.5"],
      [{ type: "number", width: 6, decimals: 3, trim: true }, "2", "     2"],
      [{ type: "number", width: 4, base: 16, pad: "zero" }, "0x8C0", "08C0"],
      [{ type: "time", format: "h:mm:ss" }, 3725, " 1:02:05"],
      [{ type: "time", format: "mm:ss" }, 5999, "99:59"],
      [{ type: "time", format: "mm:ss" }, 6000, "#####"],
      [{ type: "si", digits: 3 }, 999_500, "1.00M"],
      [{ type: "range", from: { 10: "low", 50: "high" } }, 3, "low "],
      [{ type: "range", from: { 10: "low", 50: "high" } }, 50, "high"],
    ]
  ) {
    const [row] = shot(screen({ f: field }, "[{f}]"), { f: value }).rows;
    assert.equal(row.trimEnd(), `[${text}]`, JSON.stringify(field));
  }
});

Deno.test("a big time shows the dots of the same big number", () => {
  const project = (f) => ({ fields: { f }, screens: { main: ["{f}"] } });
  const number = { type: "big", digits: 4, decimals: 2, separator: ":", pad: "zero" };
  assert.deepEqual(
    shot(project({ type: "big", format: "hh:mm" }), { f: 7 * 3600 + 5 * 60 + 59 }).dots,
    shot(project(number), { f: "7:05" }).dots,
  );
});

Deno.test("a row that can overflow is an error with the values and the row", () => {
  const line = {
    type: "choice",
    pad: "none",
    options: { idle: "Idle", probe: "Probing {n}/{total}" },
  };
  const { message } = onlyFault(
    screen({ n: count, total: count, line }, "Z {line}"),
    "row-too-wide",
  );
  assert.match(message, /line=probe n=999 total=999 it would be \|Z Probing 999\/99\|9/);
});

Deno.test("options that exclude each other are counted one at a time, in width and slots", () => {
  const fields = {
    inner: { type: "choice", pad: "none", options: [glyphRow(0, 7), glyphRow(7, 14)] },
    outer: { type: "choice", options: ["{inner}{g14}12345678", "{g15}"] },
  };
  assert.deepEqual(check(yaml(screen(fields, "{outer}"))), []);
  const { message } = onlyFault(screen(fields, "{outer}", "{bell}"), "too-many-glyphs");
  assert.match(message, /needs 9 glyphs/);
});

Deno.test("a circle, a fill with nothing to share and a divide of 0 are errors with their place", () => {
  for (
    const [fields, code, line] of [
      [
        'a: { type: choice, options: ["{b}"] }\n  b: { type: choice, options: ["{a}"] }',
        "nested-field",
        3,
      ],
      ["a: { type: number, width: 2, of: a }", "circular-field", 2],
      ['b: { type: number, width: 2 }\n  a: { type: choice, options: ["x{fill}{b}"] }', "fill", 3],
      [
        "b: { type: number, width: 2 }\n  a: { type: number, width: 2, of: b, divide: 0 }",
        "bad-value",
        3,
      ],
      ["a: { type: number, width: 2, of: nothing }", "unknown-name", 2],
    ]
  ) {
    assert.equal(
      onlyFault(`fields:\n  ${fields}\nscreens: { s: ["{a}"] }`, code).line,
      line,
      fields,
    );
  }
});

Deno.test("a translation may move a field, but not drop one or name an unknown one", () => {
  const project = (de, more) => ({
    ...screen({ n: count, total: count }, "{progress}"),
    languages: ["en", "de"],
    messages: { progress: { en: "{n} of {total}", de }, ...more },
  });
  const moved = project("von {total}:{fill}{n}");
  assert.equal(shot(moved, { n: 3, total: 49 }, { languages: ["de"] }).rows[0], "von 49:        3");
  onlyFault(project("{n} von"), "placeholders");
  assert.ok(check(yaml(project("{n} von {totl}"))).some(({ code }) => code === "unknown-name"));
  const inner = { whole: { en: "of {total}", de: "von {total}" } };
  assert.deepEqual(check(yaml(project("{n} {whole}", inner))), []);
});

Deno.test("letters take the free slots as they come, and then lose their accents", () => {
  const project = screen(
    { title: { type: "text", width: 8, letters: "latin", omit: "\\~" } },
    glyphRow(0, 6),
    "{title}",
  );
  assert.equal(shot(project, { title: "žřčžřč" }).rows[1].trim(), "žřcžřc");
});

testWith(["gcc"], "each language has its own count of pages, in C and TypeScript", async () => {
  const program = build({
    ...screen({ help: { type: "paragraph", height: 2, message: "text", pages: true } }, "{help}"),
    languages: ["en", "de"],
    messages: { text: { en: "Turn the knob", de: "Bitte drehen Sie jetzt langsam den Knopf" } },
  });
  const ui = (await importGenerated(program)).createUi();
  const counts = ["en", "de"].map((language) => (ui.setLanguage(language), ui.pages("help")));
  assert.deepEqual(counts, [1, 2]);
  const sent = await sentByC(emitC(program), [
    "ui_send(0, ui_pages_help()); ui_set_language(UI_LANGUAGE_DE); ui_send(0, ui_pages_help());",
  ]);
  assert.deepEqual(plain(sent[0]).map(({ byte }) => byte), counts);
});

Deno.test("the HTML sheet names the fields of a row that changes shape", () => {
  const program = build(screen({ wpm: count }, "Key {wpm}wpm"));
  assert.match(new TextDecoder().decode(previewImage(program, "html")), /Key \{wpm\}wpm/);
});
