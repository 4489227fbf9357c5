import assert from "node:assert/strict";
import { check, preview } from "../../mod.ts";
import { build, glyphRow, oddGlyphs, onlyFault, yaml } from "../support/display.ts";

const FIELDS = `fields:
  n: { type: number, width: 2 }
  half: { type: number, width: 2, of: n, divide: 2 }
  t: { type: text, width: 4, scroll: true }
`;
const withItem = (item) =>
  `${FIELDS}screens:\n  main:\n    menu:\n      leave: { text: Back, back: true }\n      it: ${item}\n`;
const menuOf = (items, more) => ({
  glyphs: oddGlyphs(40),
  menus: { home: "main" },
  screens: { main: { menu: Object.fromEntries(items.map((item, n) => [`i${n}`, item])) } },
  ...more,
});

Deno.test("an item that cannot work is an error on its line", () => {
  for (
    const [item, code, message] of [
      ["{ text: Go, open: mian }", "unknown-name", /no screen "mian"[^]*"main"/],
      ["{ text: Go, menu: {} }", "bad-value", /no item/],
      ["{ text: N, edit: n }", "bad-value", /no range/],
      ["{ text: N, edit: half }", "bad-value", /"edit: n"/],
      ["{ text: N, edit: t }", "bad-value", /plain ASCII/],
      ["{ text: N, edit: nn }", "unknown-name", /no field "nn"/],
      ["{ text: N, when: t }", "bad-value", /no number/],
      ["{ text: N, back: true, open: main }", "bad-value", /only one of/],
      ["{ back: true }", "missing-key", /"text"/],
      ["{ list: n }", "bad-value", /type text/],
      ["{ text: N, event: none }", "name-collision", /UI_EVENT_NONE/],
      ['"Chamber temperature{fill}{n}"', "row-too-wide", /21 cells wide.*19[^]*n=99/],
      ["{ text: N, confirm: [a, b, c, d] }", "too-many-rows", /no row left/],
    ]
  ) {
    const fault = onlyFault(withItem(item), code);
    assert.match(fault.message, message);
    assert.equal(fault.line, 9, item);
  }
});

Deno.test("a range that does not fit its width is an error", () => {
  for (
    const [fields, message] of [
      ["v: { type: number, width: 2, max: 100 }", /cannot show 100/],
      ["v: { type: number, width: 2, min: -10, max: 5 }", /cannot show -10/],
      ["v: { type: number, width: 2, min: 9, max: 5 }", /"max" below 9/],
      ["v: { type: number, width: 2, min: 5, max: 9, initial: 4 }", /starts at 4/],
      ["v: { type: time, format: 'mm:ss', max: 6000 }", /cannot show 6000/],
      [
        'v: { type: range, max: 100, from: { 0: x, 1: "{w}" } }\n  w: { type: number, width: 2, of: v }',
        /100, which field "w"/,
      ],
    ]
  ) {
    const project =
      `fields:\n  ${fields}\nscreens:\n  s: { menu: { a: { text: "{v}", edit: v }, b: { text: B, back: true } } }`;
    assert.match(onlyFault(project, "bad-value").message, message);
  }
});

Deno.test("a menu that cannot be left gets a warning", () => {
  const opened = "  status: { keys: { select: { open: main } } }\n";
  const main = "screens:\n  main: { menu: { start: Start } }\n";
  onlyFault(main, "dead-end");
  onlyFault(`${main}${opened}menus: { back_key: false }`, "dead-end");
  assert.deepEqual(check(main + opened), []);
});

Deno.test("slots are counted for each window, and not for the whole menu", () => {
  const counts = [4, 2, 1, 1, 4, 2, 1, 1, 4, 2, 1, 1];
  let used = 0;
  const items = counts.map((count) => glyphRow(used, used += count));
  assert.deepEqual(check(yaml(menuOf(items))), []);
  const { message } = onlyFault(yaml(menuOf(items.with(6, "{g38}{g39}"))), "too-many-glyphs");
  assert.match(message, /needs 9 glyphs[^]*items i3, i4, i5, i6 in view/);
});

Deno.test("hidden items may bring two far ones into one window", () => {
  const fields = { on: { type: "choice", options: ["No", "Yes"] } };
  const items = (between) => [glyphRow(0, 5), "a", "b", between, glyphRow(5, 10)];
  assert.deepEqual(check(yaml(menuOf(items("c"), { fields }))), []);
  onlyFault(yaml(menuOf(items({ text: "c", when: "on" }), { fields })), "too-many-glyphs");
});

Deno.test("an item must fit in every language", () => {
  const messages = { start: { en: "Start", de: "Trocknung jetzt starten" } };
  const project = yaml(menuOf(["{start}"], { languages: ["en", "de"], messages }));
  assert.match(onlyFault(project, "row-too-wide").message, /Item "i0" is 23 cells/);
});

Deno.test("a row that is too wide without its message is blamed itself", () => {
  const project = (text) =>
    `languages: [en]\nmessages: { hi: { en: Hello } }\nscreens: { s: ["{hi}${text}"] }`;
  const lines = [18, 21].map((width) => onlyFault(project("x".repeat(width)), "row-too-wide").line);
  assert.deepEqual(lines, [2, 3]);
});

Deno.test("after a thousand turns of a circle, back leads out of it", () => {
  const opens = (name) => ({ rows: [`to ${name}`], keys: { select: { open: name } } });
  const program = build({ screens: { root: opens("a"), a: opens("b"), b: opens("a") } });
  const screenAfter = (backs) =>
    preview(program, { keys: [...Array(1001).fill("select"), ...Array(backs).fill("back")] }).split(
      ":",
    )[0];
  assert.deepEqual([0, 1, 2, 3, 4].map(screenAfter), ["a", "b", "a", "root", "root"]);
  assert.equal(program.tables.menus.depth, 3);
});

Deno.test("what builds but can hardly be meant gets a warning, and a limit as it shows an error", () => {
  const project = (field, item, keys = "{}") =>
    `fields: { v: ${field} }\nscreens:\n  s: { keys: ${keys}, menu: { a: ${item}, b: { text: B, back: true } } }`;
  const [number, edit] = ["{ type: number, width: 4, max: 9 }", '{ text: "{v}", edit: v }'];
  onlyFault(project("{ type: choice, options: [Yes, No] }", "{ text: A, when: v }"), "menu");
  onlyFault(project(number, "{ text: A, edit: v }"), "menu");
  onlyFault(project(number, edit, "{ up: s }"), "menu");
  onlyFault(project("{ type: time, format: 'hh:mm', max: 7200, step: 5 }", edit), "menu");
  const { message } = onlyFault(
    project("{ type: number, width: 4, decimals: 1, max: 30.0 }", "A"),
    "bad-value",
  );
  assert.match(message, /"decimals: 1", write 300 for 30.0/);
});

Deno.test("a newcomer's slips in items and questions are named, with what to write", () => {
  const question = withItem("{ text: Go, confirm: Sure? }");
  const cases = [
    [withItem("{ text: Go, confirm: true }"), "bad-value", /rows of a question/],
    [withItem("Go\n      back: Back"), "menu", /back: true/],
    [withItem("{ text: { en: Go, de: Los } }"), "needs-quotes", /"messages"/],
    [`${question}display: { size: 16x2 }`, "question", /Add arrows/],
    [`${question}languages: [en, de]`, "question", /in English/],
  ];
  for (const [project, code, message] of cases) {
    assert.match(onlyFault(project, code).message, message);
  }
  const mended = `${question}display: { size: 16x2 }\nmenus: { marks: { above: "↑", below: "↓" } }`;
  assert.deepEqual(check(mended), []);
});
