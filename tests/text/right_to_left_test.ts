import assert from "node:assert/strict";
import { check, encode } from "../../mod.ts";
import { oddGlyph, onlyFault, shown, yaml } from "../support/display.ts";

const [KAF, NUN, LAM, ALEF] = ["\u05DB", "\u05DF", "\u0644", "\u0627"];
const YES = KAF + NUN;
const LETTERS = [KAF, NUN, LAM, ALEF, "\uFEDF", "\u0710", "\u{1E900}", "\u0661"];
const glyphs = Object.fromEntries(LETTERS.map((char, n) => [char, oddGlyph(n)]));
const rom = {
  file: "rom.txt",
  text: `0x80 ${KAF}\n${"#.#.#\n".repeat(8)}0x81 ${NUN}\n${"#...#\n".repeat(8)}`,
};
const codesOf = (project) => check(yaml({ glyphs, ...project })).map(({ code }) => code);
const inRow = (text) => ({ screens: { main: [text] } });

Deno.test("right-to-left text builds, with a warning that names the cause and the way out", () => {
  const found = onlyFault({ glyphs, ...inRow(`OK ${YES}`) }, "right-to-left");
  assert.equal(found.severity, "warning");
  assert.ok(found.excerpt[1].startsWith(YES));
  assert.match(found.message, /right-to-left[^]*from the left[^]*display order[^]*U\+202D/);
  assert.match(onlyFault({ glyphs, ...inRow(LAM + ALEF) }, "right-to-left").message, /not joined/);
});

Deno.test("any right-to-left script gets the warning, wherever the text stands", () => {
  const withField = (field) => ({ fields: { f: field }, ...inRow("{f}") });
  const projects = [
    ...["\uFEDF", "\u0710", "\u{1E900}"].map((letter) => inRow(letter + letter)),
    inRow(`${KAF} 5`),
    withField({ type: "choice", options: ["a", YES] }),
    withField({ type: "paragraph", width: 8, height: 2, options: [YES] }),
    withField({ type: "text", width: 4, chars: YES }),
    { languages: ["en", "he"], messages: { yes: { en: "Yes", he: YES } }, ...inRow("{yes}") },
    { languages: ["he"], messages: { yes: { he: YES } } },
  ];
  for (const project of projects) {
    assert.deepEqual(codesOf(project), ["right-to-left"], yaml(project));
  }
});

Deno.test("a catalogue and encode() warn too, also of letters that the ROM has", () => {
  const found = check(`msgid "Yes"\nmsgstr "${YES}"\n`, { file: "he.po", rom });
  assert.deepEqual(found.map(({ code, line }) => [code, line]), [["right-to-left", 2]]);
  const { bytes, warnings } = encode(YES, { rom });
  assert.deepEqual([bytes, warnings.map(({ code }) => code)], [[0x80, 0x81], ["right-to-left"]]);
});

Deno.test("text that says it is in display order is shown so, with no warning", () => {
  const project = inRow(`\u202D${NUN}${KAF}{fill}!\u202C`);
  assert.deepEqual(codesOf(project), []);
  assert.deepEqual(shown({ glyphs, ...project }).dots()[0].slice(0, 2), [oddGlyph(1), oddGlyph(0)]);
  assert.deepEqual(encode(`\u202D${NUN}${KAF}`, { rom }), {
    bytes: [0x81, 0x80],
    glyphs: [],
    substitutions: [],
  });
  const fields = { f: { type: "text", width: 4, chars: `\u202D${YES}` } };
  assert.deepEqual(codesOf({ fields, ...inRow("{f}") }), []);
});

Deno.test("what cannot show backwards gets no such warning", () => {
  for (const text of [KAF, "\u0661\u0661", `{${NUN}}{${KAF}}`]) {
    assert.deepEqual(codesOf(inRow(text)), []);
  }
  assert.equal(encode(YES, { fallback: ["transliterate"] }).warnings, undefined);
});

Deno.test("a control of direction is refused by its cause, and is not dropped in silence", () => {
  for (
    const control of "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069"
  ) {
    assert.throws(() => encode(`${control}abc`), /sets the direction of text/);
  }
  const { warnings } = encode("\u202Eabc", { fallback: ["transliterate"] });
  assert.deepEqual(warnings.map(({ code }) => code), ["right-to-left"]);
});
