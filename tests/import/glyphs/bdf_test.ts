import assert from "node:assert/strict";
import { findGlyphs } from "../../../mod.ts";
import { HEART, THERMO } from "../../support/display.ts";
import { bdfOf, rowsIn } from "../../support/glyph_sources.ts";
import { execCleanly, testWith } from "../../support/tools.ts";

const charset = (registry, encoding) =>
  `CHARSET_REGISTRY "${registry}"\nCHARSET_ENCODING "${encoding}"`;
const charsOf = (head, codes) =>
  findGlyphs(bdfOf(head, codes.map((code) => [code, HEART]))).glyphs.map(({ char }) => char);
const messagesOf = (font) => findGlyphs(font).diagnostics.map(({ message }) => message).join("\n");
const STEM = [4, 4, 4, 4, 4, 4, 4, 0];

Deno.test("a font's codes are read in the encoding that it names", () => {
  const cases = [
    [charset("IBM", "CP437"), 0x81, "ü"],
    [charset("IBM", "437"), 0x03, "♥"],
    [charset("CP437", "0"), 0xe1, "ß"],
    ["CHARSET_REGISTRY ibm\nCHARSET_ENCODING cp866", 0x86, "Ж"],
    ["FONT -a-b-medium-r-normal--8-80-75-75-c-50-ibm-cp852", 0x8b, "ő"],
    [charset("microsoft", "cp1251"), 0xc6, "Ж"],
    [charset("ISO8859", "2"), 0xf5, "ő"],
    [charset("JISX0201.1976", "0"), 0xb1, "ｱ"],
    [charset("ISO646.1991", "IRV"), 0x7e, "~"],
    [charset("ISO10646", "1"), 0x151, "ő"],
  ];
  for (const [head, code, char] of cases) assert.deepEqual(charsOf(head, [code]), [char], head);
});

testWith(["iconv"], "the DOS code pages agree with iconv", async () => {
  const input = Uint8Array.from({ length: 128 }, (_, n) => 128 + n);
  for (const page of ["CP437", "CP850", "CP852"]) {
    const expected = await execCleanly("iconv", ["-f", page, "-t", "UTF-8"], { input });
    assert.equal(charsOf(charset("IBM", page), [...input]).join(""), expected);
  }
});

Deno.test("an unknown encoding is named, and a name such as uni0151 still gives its letter", () => {
  const font = bdfOf(charset("Acme", "7"), [[1, HEART], [2, HEART]]).replace("c2", "uni0151");
  assert.deepEqual(findGlyphs(font).glyphs.map(({ char }) => char), [undefined, "ő"]);
  assert.match(messagesOf(font), /encoding "Acme-7" is unknown.* 1 character/);
});

Deno.test("the font's own offset moves all its characters alike", () => {
  for (const left of [-2, 1, 3]) {
    const box = `5 8 ${left} -1`;
    const font = bdfOf(`FONTBOUNDINGBOX ${box}`, [[65, HEART, box], [66, STEM, box]]);
    assert.deepEqual(rowsIn(font), [HEART, STEM]);
    assert.equal(messagesOf(font), "");
  }
});

Deno.test("any other move into the cell gets a warning", () => {
  const sideways = bdfOf("", [[65, HEART, "5 8 1 -1"], [66, STEM]]);
  assert.deepEqual(rowsIn(sideways), [HEART, STEM]);
  assert.match(messagesOf(sideways), /Moved 1 character sideways/);
  const low = bdfOf("", [[65, THERMO, "5 8 0 -3"], [66, HEART, "5 8 0 -3"]]);
  assert.deepEqual(rowsIn(low), [THERMO, HEART]);
  assert.match(messagesOf(low), /Moved 2 characters 2 rows up/);
});

Deno.test("no character is moved off the line of the others", () => {
  const font = bdfOf("", [[65, THERMO], [66, THERMO, "5 8 0 -3"]]);
  assert.deepEqual(rowsIn(font), [THERMO]);
  assert.match(messagesOf(font), /1 character as reaching above or below the cell/);
});
