import assert from "node:assert/strict";
import { check } from "../../mod.ts";

const indented = (lines) => lines.map((line) => `    ${line}\n`).join("");
const rows = (...lines) => `screens:\n  a:\n${indented(lines)}  b: [x]\n`;
const glyph = (head, ...lines) => `glyphs:\n  a:${head}\n${indented(lines)}screens:\n`;
const ART = [".....", ".#.#.", "#####", "#####", ".###.", "..#..", "....."];

function assertCause(project, cause, line) {
  const [fault] = check(project);
  assert.match(fault?.message ?? "", cause, project);
  assert.deepEqual([fault.severity, fault.line], ["error", line], project);
}

Deno.test("a mistyped setting is named for its cause, wherever it stands", () => {
  const cases = [
    ["size:20x4", /no space after this colon/],
    ["size：20x4", /U\+FF1A/],
    ["size:\u00A020x4", /no-break space/],
    ["size = 20x4", /no "="/],
    ["size: 20x4;", /no ";"/],
    ['size: "20x4",', /commas/],
    ["size: 20x4 // wide", /comment/],
    ["// wide", /comment/],
    ["/* note: wide */", /comment/],
  ];
  for (const [line, cause] of cases) {
    assertCause(`display:\n  ${line}\n`, cause, 2);
    assertCause(`display:\n  ${line}\n  rom: a00\n`, cause, 2);
    assertCause(`display:\n  rom: a00\n  ${line}\nscreens:\n`, cause, 3);
  }
  assertCause("display: { size:20x4 }", /no space after this colon/, 1);
  assertCause("display\n  size: 20x4", /colon/, 1);
  assertCause("display: // lcd\n  size: 20x4", /comment/, 1);
});

Deno.test("a list with other markers is named for its cause", () => {
  const markers = [["– ", /U\+2013/], ["• ", /U\+2022/], ["* ", /U\+002A/], ["-", /no space/]];
  for (const [marker, cause] of markers) {
    assertCause(rows(`${marker}One`, `${marker}Two`), cause, 3);
    assertCause(rows("- One", `${marker}"Two"`), cause, 4);
  }
});

Deno.test("a quote or a bracket that is not closed is reported where it opens", () => {
  assertCause(rows('- "One', '- "Two"'), /not closed/, 3);
  assertCause(rows('- "One”', "- Two"), /typographic/, 3);
  assertCause(rows("- 'It's'"), /after its closing quote/, 3);
  assertCause(rows("- “Temp: 5”"), /straight quotes/, 3);
  assertCause("screens:\n  a: [x, y\n  b: [z]\n", /bracket is not closed/, 2);
});

Deno.test("what came along with pasted YAML is named", () => {
  const project = rows("- One");
  assertCause(`\`\`\`yaml\n${project}\`\`\`\n`, /Markdown/, 1);
  assertCause(`Here it is:\n\n\`\`\`\n${project}`, /Markdown/, 3);
  assertCause(`${project}\`\`\`\n`, /Markdown/, 5);
  assertCause(project.replace(/^(?=.)/gm, "> "), /quotation/, 1);
  assertCause("{\\rtf1\\ansi\n{\\fonttbl x;}\n a: b}", /plain text/, 1);
  assertCause(project.replaceAll("  ", "\u00A0 "), /no-break space/, 2);
});

Deno.test("art with no | is named for that, whatever it is drawn with", () => {
  for (const on of "#*@x1O") {
    const art = ART.map((row) => row.replaceAll("#", on));
    assertCause(glyph("", ...art), /needs a "\|"/, 3);
  }
  assertCause(glyph("", ...Array(7).fill("#...#")), /needs a "\|"/, 2);
  assertCause("pictures:\n  a:\n    ..#...\n    .###..\n", /needs a "\|"/, 3);
});

Deno.test("a glyph that is still half C is named for its cause", () => {
  assertCause(glyph(" {0,1,2,3,4,5,6};"), /no ";"/, 2);
  assertCause(glyph(" {", ...Array(8).fill("B01010, // eyes"), "}"), /comment/, 3);
  assertCause(glyph(" 0x00, 0x0A, 0x1F"), /brackets/, 2);
  assertCause(glyph(" [0x00 0x0A 0x1F]"), /comma/, 2);
  assertCause("glyphs:\n  byte a[8] = {0,1,2,3,4,5,6,7};", /declaration in C/, 2);
});

Deno.test("text in quotes, comments and blocks is not blamed for a fault nearby", () => {
  assertCause("screens:\n  a: |\n    x=1\n    // y\n b: 1\n", /indentation/, 5);
  assertCause('screens:\n  a: "x\u00A0// y;" # a\tb\n b: 1\n', /indentation/, 3);
  assertCause(glyph(" |", " .....", ".#.#."), /indentation/, 4);
});
