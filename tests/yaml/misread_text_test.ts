import assert from "node:assert/strict";
import { check } from "../../mod.ts";
import { onlyFault } from "../support/display.ts";

const choice = (options) =>
  `fields:\n  c: { type: choice, options: ${options} }\nscreens: { a: "{c}" }`;
const severities = (project) => check(project).map(({ severity }) => severity);

Deno.test("typographic quotes around a row, an option or a message get a warning", () => {
  const projects = [
    "screens:\n  a:\n    - “Hello”",
    choice("[„Aus“, An]"),
    "languages: [fr]\nmessages:\n  m: { fr: « Stop » }",
  ];
  for (const project of projects) {
    const { severity, message } = onlyFault(project, "look-alike");
    assert.deepEqual([severity, /quotes/.test(message)], ["warning", true]);
  }
});

Deno.test("a comma that cuts a text in two gets a warning", () => {
  const cases = [
    ["[1,5 kW, 2,0 kW]", 2],
    ["[1,5V,3,3V]", 2],
    ["[0,5, 1, 1,5]", 2],
    ["[Temp 21,5 C]", 1],
    ["[1,000,000 Hz, Off]", 1],
    ["[Size (w, h), Off]", 1],
    ["[“Yes, go”, No]", 1],
    ["{ wait: Wait, please }", 1],
    ["{ low: 1,5, high: 2,0 }", 2],
  ];
  for (const [options, count] of cases) {
    assert.deepEqual(severities(choice(options)), Array(count).fill("warning"), options);
    assert.match(check(choice(options))[0].message, /comma/);
  }
  assert.equal(onlyFault("screens:\n  a: [Temp 21,5 C]", "needs-quotes").column, 14);
});

Deno.test("a list that is only written tightly gets no warning", () => {
  const lists = [
    "[1,2,3]",
    "[1,2]",
    "[Off,On]",
    "[Off, 1,2,3]",
    "[9600,19200]",
    "[100,200,300]",
    "[000,001,010]",
    "[0.5,1]",
    "[8N1,7E1]",
    "[1/2,1/4]",
    "[10%,20%]",
    "[1 kW,2 kW]",
    "[(, )]",
    "[(a), (b)]",
    '["1,5 kW", "2,0 kW"]',
    "{ a: x, b: }",
    "[[0,10, 31,31, 14,4, 0]]",
  ];
  for (const list of lists) assert.deepEqual(check(choice(list)), [], list);
  assert.deepEqual(check("glyphs: { a: [0,10, 31,0x1F, 14,4, 0] }"), []);
});

Deno.test("a marker, a comment or a quote that would show gets a warning, unless it is quoted", () => {
  for (const row of ["– Hello", "-Hello", "- Hello // greeting", '- \u00A0"Hello"']) {
    assert.deepEqual(severities(`screens:\n  a:\n    ${row}`), ["warning"], row);
  }
  for (const row of ['"– Hello"', "- – Hello", "-5 C", '- "a // b"', "- http://a.b", '- "“Hi”"']) {
    assert.deepEqual(check(`screens:\n  a:\n    ${row}`), [], row);
  }
});
