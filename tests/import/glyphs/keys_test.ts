import assert from "node:assert/strict";
import { findGlyphs } from "../../../mod.ts";
import { HEART, THERMO } from "../../support/display.ts";
import { inBinary } from "../../support/glyph_sources.ts";

const charsIn = (text) => findGlyphs(text).glyphs.map(({ char }) => char);
const ROWS = inBinary(HEART);

/** K stands for the character, and R for the rows. */
const ENTRIES = [
  "'K' => Make(R),",
  "'K' => new byte[] { R },",
  "'K' => Some([R]),",
  "'K' -> byteArrayOf(R)",
  "'K' to intArrayOf(R),",
  "case 'K' -> new int[] {R};",
  "case 'K':\n  return [8]byte{R}",
  "case 'K': {\n  byte g[8] = {R};\n  break;\n}",
  "if (c == 'K') return Make(R);",
  "elif c == 'K':\n  return (R)",
  'when "K" then [R]',
  "['K'] = new byte[] { R },",
  "font['K'] = [R]",
  "ord('K'): bytes([R]),",
  "u'K': (R),",
  "map.put('K', new byte[] {R});",
  "{ L'K', { R } },",
  "{ 'K', 'o', { R } },",
  "{ 'K', R },",
  "([R], 'K'),",
  '{ "char": "K", "rows": [R] },',
  "- letter: K\n  dots: [R]",
];

for (const entry of ENTRIES) {
  Deno.test(`the letters are kept of ${JSON.stringify(entry)}`, () => {
    const text = [["ő", HEART], ["ű", THERMO]].map(([char, rows]) =>
      entry.replace("K", char).replace("R", inBinary(rows))
    ).join("\n");
    assert.deepEqual(findGlyphs(text).glyphs.map(({ char, rows }) => [char, rows]), [
      ["ő", HEART],
      ["ű", THERMO],
    ]);
  });
}

Deno.test("a key may be an escape, and an arm may have several and be in decimal", () => {
  assert.deepEqual(findGlyphs(`'\\u0151' => Make(${HEART}),`).glyphs, [
    { name: "u0151", char: "ő", rows: HEART },
  ]);
  assert.deepEqual(charsIn(`'\\u{151}' | 'Ő' => [${ROWS}],`), ["ő", "Ő"]);
  assert.deepEqual(charsIn(`case 'ő':\ncase 'Ő': return Make(${ROWS});`), ["ő", "Ő"]);
});

Deno.test("a character that only stands near a glyph is not its key", () => {
  const texts = [
    `const char degree = '°';\nbyte g[] = {${ROWS}};`,
    `DEGREE = '°'\ng = [${ROWS}]`,
    `lcd.write('°')\nlcd.create(0, [${ROWS}])`,
    `{ unit: '°', icon: [${ROWS}] }`,
    `'ő' => ACUTE,\n_ => Make(${ROWS}),`,
    `case 'ő':\n  return acute\ndefault:\n  return [${ROWS}]`,
    `if c == 'ő':\n  return None\ng = [${ROWS}]`,
  ];
  for (const text of texts) assert.deepEqual(charsIn(text), [undefined], text);
});

Deno.test("an ASCII key is a name, unless other keys show that the table is a font", () => {
  const arm = (key) => `${key} => Make(${ROWS}),\n`;
  const { glyphs } = findGlyphs(["'g'", "'+'", '"love"'].map(arm).join(""));
  assert.deepEqual(glyphs, ["g", "u002b", "love"].map((name) => ({ name, rows: HEART })));
  assert.deepEqual(charsIn(arm("'g'") + arm("'ő'")), ["g", "ő"]);
});
