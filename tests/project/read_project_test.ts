import assert from "node:assert/strict";
import { check } from "../../mod.ts";
import { build, HEART, onlyFault, shown } from "../support/display.ts";

Deno.test("text stays as it was typed", () => {
  const lcd = shown("screens:\n  main:\n    - Off\n    - 007\n    - 1.10\n    - null");
  assert.deepEqual(lcd.text().map((row) => row.trimEnd()), ["Off", "007", "1.10", "null"]);
});

Deno.test("a row that YAML would misread says to quote it", () => {
  const rows = [
    "{temp}",
    "{temp}°C",
    "Item #1",
    "#1",
    "T: 21",
    "[OK]",
    "> Start",
    "* Hot",
    "*Hot",
    "!Hot",
    "&Go on",
    "- dash",
    "% full",
    "@home",
    "{{x}}",
  ];
  for (const row of rows) {
    const [fault] = check(`screens:\n  main:\n    - First\n    - ${row}\n`);
    assert.match(fault?.message ?? "", /quote/i, row);
    assert.deepEqual([fault.severity, fault.line], ["error", 4], row);
  }
});

Deno.test("lines that YAML would join are refused", () => {
  onlyFault("screens:\n  main:\n    One\n    Two", "needs-quotes");
  onlyFault("screens:\n  main: >\n    One\n    Two", "needs-quotes");
});

Deno.test("a block keeps its blank rows and indentation, and a row can be an alias", () => {
  const lcd = shown("screens:\n  main: |\n    One #1\n\n      Three    \n\n");
  assert.deepEqual(lcd.text().map((row) => row.trimEnd()), ["One #1", "", "  Three", ""]);
  assert.equal(shown("screens:\n  main: [&top Hi, *top]").text()[1].trim(), "Hi");
});

Deno.test("an unknown key, value or name gets a suggestion", () => {
  const cases = [
    ["glyph: {}", "unknown-key", "glyphs"],
    ["display: { szie: 16x2 }", "unknown-key", "size"],
    ["display: { module: lc2004 }", "bad-value", "lc2041"],
    [{ glyphs: { heart: HEART }, screens: { main: ["{haert}"] } }, "unknown-name", "heart"],
    [{ screens: { main: ["{fil}"] } }, "unknown-name", "fill"],
  ];
  for (const [project, code, near] of cases) {
    assert.match(onlyFault(project, code).message, new RegExp(`Did you mean "${near}"`));
  }
});

Deno.test("one run reports every error, in order", () => {
  const found = check(`display: { sise: 1 }
glyphs:
  bad-name: [1, 2]
screens:
  main: ["{nope}", "漢", "123456789012345678901"]
  Main: ["}"]
`);
  assert.deepEqual(found.map((d) => d.code), [
    "unknown-key",
    "bad-name",
    "glyph-height",
    "unknown-name",
    "missing-character",
    "row-too-wide",
    "name-collision",
    "brace",
  ]);
});

Deno.test("places count past quotes, escapes and indentation", () => {
  const cases = [
    ['screens:\n  main: ["\\u00b0\\"漢"]', 2, 19],
    ["screens:\n  main: ['it''s漢']", 2, 16],
    ["screens:\r\n  main: |\r\n    ab\r\n\r\n      c漢", 5, 8],
  ];
  for (const [project, line, column] of cases) {
    const fault = onlyFault(project, "missing-character");
    assert.deepEqual([fault.line, fault.column], [line, column], project);
  }
});

Deno.test("duplicate keys, tabs and unseen characters are named for what they are", () => {
  assert.match(onlyFault("screens:\n  a: [x]\n  a: [y]", "duplicate-key").message, /line 2/);
  assert.match(onlyFault("screens:\n\ta: [x]", "syntax").message, /a tab/);
  assert.match(onlyFault("scr\u200Beens:", "unknown-key").message, /zero-width space/);
  assert.match(check("screens:\n\u00A0\u00A0a: [x]")[0].message, /no-break space/);
});

Deno.test("every section is optional", () => {
  for (const project of ["", "# nothing yet", "display:\nglyphs:\nscreens:"]) {
    assert.deepEqual(build(project).screens, []);
  }
});

Deno.test("a module sets the size, and an option wins over the file", () => {
  const size = (project, options) =>
    shown(project, "main", options).text().map((row) => row.length);
  const project = { display: { module: "DEM16217" }, screens: { main: [] } };
  assert.deepEqual(size(project), [16, 16]);
  assert.deepEqual(size(project, { size: "8×2" }), [8, 8]);
  for (const module of ["generic-2004", "lc2041", "c204"]) {
    assert.deepEqual(size({ ...project, display: { size: "8x2" } }, { module }), [20, 20, 20, 20]);
  }
  onlyFault("display: { module: c204, size: 16x2 }", "bad-value");
});

Deno.test("names that are no identifiers, or that meet in C, are errors", () => {
  for (const name of ["main menu", "2nd", "größe", "a-b"]) {
    onlyFault({ screens: { [name]: [] } }, "bad-name");
  }
  onlyFault({ glyphs: { fill: HEART } }, "bad-name");
  onlyFault({ glyphs: { "ż": HEART, u017c: HEART } }, "name-collision");
});

Deno.test("a closing bracket may stand where formatters put it", () => {
  const project = 'screens:\n  a: [\n    "one", # 1\n  ]\n  b: [\n    "{two}"\n  ]\n';
  const { line, column } = onlyFault(project, "unknown-name");
  assert.deepEqual([line, column], [6, 6]);
});

Deno.test("a ROM code that is escaped as in C gets a warning", () => {
  assert.match(onlyFault('screens: { a: "21\\xDFC" }', "look-alike").message, /\{0xDF}/);
});

Deno.test("legacy bytes change nothing in a comment, and are refused anywhere else", () => {
  const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
  assert.deepEqual(check(latin1('# 10 µF\nscreens:\n  a: ["Hi"] # für später\n')), []);
  for (const rows of ['["#1 µF"]', "|\n    # µ", "[a]\n\xA0 b: [c]", "[a]\n  \x96 b"]) {
    const [fault, ...others] = check(latin1(`# µ\nscreens:\n  a: ${rows}\n`));
    assert.deepEqual([fault.code, fault.line > 1, others], ["encoding", true, []], rows);
  }
});
