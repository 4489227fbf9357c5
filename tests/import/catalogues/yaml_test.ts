import assert from "node:assert/strict";
import { build, checkFile, codesOf, read, textsOf } from "./support.ts";

Deno.test("YAML may be flat, nested, under a language, or have a key for each", () => {
  const texts = { en: { "menu.lid": "Lid" }, de: { "menu.lid": "Tür" } };
  for (
    const files of [
      { "en.yaml": "menu.lid: Lid", "de.yml": "---\n# Deutsch\nmenu.lid: 'Tür' # kurz" },
      { "en.yaml": "menu:\n  lid: Lid", "de/ui.yaml": "menu:\n  lid: |\n    Tür\n" },
      { "a.yml": "en:\n  menu:\n    lid: Lid", "b.yml": "de-DE:\n  menu: { lid: Tür }" },
      { "all.yaml": "en: { menu.lid: Lid }\nde: { menu.lid: Tür }" },
      { "all.yaml": "menu:\n  lid: { en: Lid, de: Tür }" },
    ]
  ) {
    assert.deepEqual(build(files), { texts, warnings: [] });
    for (const [file, text] of Object.entries(files)) assert.deepEqual(checkFile(file, text), []);
  }
});

Deno.test("a word that YAML could take for a value is text, but null is none", () => {
  const found = read("no.yaml", "no: Nei\non: Off\npin: 007\na: ~\nb: null\nc:", ["no"]);
  const none = { a: undefined, b: undefined, c: undefined };
  assert.deepEqual(textsOf(found), { no: "Nei", on: "Off", pin: "007", ...none });
});

Deno.test("what YAML would take out of a text is reported", () => {
  for (
    const [line, severity, code] of [
      ["a: Nozzle #1", "warning", "needs-quotes"],
      ["a: {temp}", "error", "needs-quotes"],
      ["a: { en: Yes, please }", "error", "needs-quotes"],
      ["a: &Open door", "error", "needs-quotes"],
      ["a: [x, y]", "error", "wrong-type"],
      ["a: Tür auf # c=4", "error", "row-too-wide"],
    ]
  ) {
    const found = checkFile("de.yaml", line).map((d) => [d.severity, d.code]);
    assert.deepEqual(found, [[severity, code]], line);
  }
});

Deno.test("JSON may have comments, and its strings keep their slashes", () => {
  const json = '// "x\n{ /* a\n b */ "a": "1//2", // c\n"b": "\\"/* d */" }// e';
  const found = read("de.json", json);
  assert.deepEqual([textsOf(found), found.diagnostics], [{ a: "1//2", b: '"/* d */' }, []]);
  const [{ line, column, excerpt }] = checkFile("de.json", '{\n/* a */ "a": "☃" }');
  assert.deepEqual([line, column, excerpt[0]], [2, 15, '/* a */ "a": "']);
  assert.deepEqual(codesOf(checkFile("de.json", '{ "a": "b" /* }')), ["syntax"]);
});
