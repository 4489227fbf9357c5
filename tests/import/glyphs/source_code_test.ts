import assert from "node:assert/strict";
import { GLYPH_FORMATS } from "../../../lib/emit/glyph_text.ts";
import { findGlyphs } from "../../../mod.ts";
import { HEART, shown, THERMO } from "../../support/display.ts";
import { bits, byName, hex, inHex, spell } from "../../support/glyph_sources.ts";

const A = THERMO;
const B = HEART;
const art = (row, on = "#", off = ".") => bits(row).replaceAll("1", on).replaceAll("0", off);

/** By the number of the form in the survey of how people write glyphs. */
const FORMS = [
  [1, `byte a1[8] = { ${spell(A, (r) => `B${bits(r)}`)}, };`, { a1: A }],
  [2, `byte a2[] = {\n${spell(A, (r) => `0B${bits(r, 8)}`, ",\n")}\n};`, { a2: A }],
  [3, `uint8_t a3[8] = {${inHex(A).toUpperCase()}};`, { a3: A }],
  [4, `static const uint8_t a4[8] =\n{${A}};`, { a4: A }],
  [5, `uint8_t b5[8] = {${inHex(B.slice(0, 7))}};`, { b5: B }],
  [6, `const uint8_t t[][8] = {\n{${inHex(A)}}, // warm\n{${inHex(B)}}, /* big heart */\n};`, {
    warm: A,
    big_heart: B,
  }],
  [
    6,
    `byte t[2][8] = {\n// warm\n{\n${
      spell(A, (r) => `${r}, // ${art(r)}`, "\n")
    }\n},\n{ // love\n${B}}};`,
    { warm: A, love: B },
  ],
  [7, `char t[2][8] = { [0] = {${A}},\n[LOVE] = {${B}} };`, { t_0: A, LOVE: B }],
  [8, `const uint8_t a8[8] PROGMEM = {${A}};\nconst static PROGMEM byte b8[8] = {${B}};`, {
    a8: A,
    b8: B,
  }],
  [
    9,
    `// byte old[8] = {${B}};\nbyte a9[8] = { // slot 3, 5x8\n${A.slice(0, 3)}, /* 2 */\n${
      A.slice(3)
    }};`,
    { a9: A },
  ],
  [10, `byte icon[8] = {\n#if HOT\n${A}\n#else\n${B}\n#endif\n};`, { icon_0: A, icon_1: B }],
  [11, `char cgram[] = {\n${inHex(A)}, // warm\n${inHex(B)}, // love\n};`, { warm: A, love: B }],
  [12, `flash byte a12[8] = {${spell(A, (r) => `0b100${bits(r)}`)}};`, { a12: A }],
  [13, `static unsigned char a13[] = {${spell(A, (r) => `b__${art(r, "X", "_")}`)}};`, { a13: A }],
  [14, `a14 = (${spell(A, (r) => `0b${bits(r)}`)})`, { a14: A }],
  [15, `a15 = bytearray([${inHex(A)}])\nself.b15 = bytes([${B}])`, { a15: A, b15: B }],
  [16, `# old = [${B}]\na16 = [${A}]\nflipped = a16[::-1]`, { a16: A }],
  [17, `a17 = [${spell(A, (r) => `"${bits(r)}"`)}]`, { a17: A }],
  [18, `const icons = { warm: [${inHex(A)}], 7: [${B}] };`, { warm: A, icons_7: B }],
  [
    19,
    `lcd.define(0, &[${inHex(A)}]);\nconst LOVE: [u8; 8] = [${
      spell(B, (r) => `0b0_${bits(r)}u8`)
    }];`,
    { glyph_0: A, LOVE: B },
  ],
  [20, `{"index": 0, "character": [${A}]}`, { glyph_0: A }],
  [21, inHex(A), { glyph_0: A }],
  [21, spell(A, hex, " "), { glyph_0: A }],
  [
    22,
    `[display_glyph warm]\nhd44780_slot: 0\nhd44780_data:\n${
      spell(A, (r) => `  ${art(r, "*")}`, "\n")
    }`,
    { warm: A },
  ],
  [
    23,
    `user_characters:\n${
      [A, B].map((g, n) =>
        `- position: ${n}\n  data:\n${spell(g, (r) => `  - 0b${bits(r)}\n`, "")}`
      ).join("")
    }`,
    { glyph_0: A, glyph_1: B },
  ],
  [
    24,
    `Widget Beat {\nclass 'Icon'\nBitmap {\n${
      spell(A, (r, y) => `Row${y + 1} '${art(r, "*")}|${art(B[y], "+")}'`, "\n")
    }\n}\n}`,
    { Beat_0: A, Beat_1: B },
  ],
  [25, `Deflcdchar 0 , ${spell(B, (r) => r || 32)} ' love\nDEFLCDCHAR [1], ${A} ' warm`, {
    love: B,
    warm: A,
  }],
  [28, `Private a28() As Byte = Array As Byte (${A})`, { a28: A }],
  [
    29,
    `warm:\n${spell(A, (r) => `  .byte %${bits(r, 8)} ; 1, 2`, "\n")}\nLOVE DB ${
      spell(B, (r) => `0${hex(r)}H`)
    }`,
    { warm: A, LOVE: B },
  ],
  [29, `warm\n${spell(A, (r) => `  retlw b'${bits(r, 8)}'`, "\n")}`, { warm: A }],
  [35, `u+2665:\n${spell(B, (r) => `    ${art(r, "@")}`, "\n")}`, { u2665: B }],
  [
    34,
    `STARTCHAR warm\nENCODING 65\nBBX 5 8 0 -1\nBITMAP\n${
      spell(A, (r) => hex(r << 3), "\n")
    }\nENDCHAR`,
    { warm: A },
  ],
  [34, "STARTCHAR love\nBBX 5 5 0 1\nBITMAP\n50\nF8\nF8\n70\n20\nENDCHAR", { love: B }],
  [
    "strings",
    `a = b"${spell(A, (r) => `\\x${hex(r)}`, "")}"\nb = """\n${spell(B, (r) => art(r), "\n")}\n"""`,
    { a: A, b: B },
  ],
  ["macros", `#define N 8\n#define WARM { \\\n${A}}\n#define LOVE ${B}`, { WARM: A, LOVE: B }],
  ["short lists", "byte t[][8] = {{4, 10}, {0}, {0x10; 8}, {1, 1}};\nbyte u[8] = {B00110};", {
    t_0: [4, 10, 0, 0, 0, 0, 0, 0],
    t_1: Array(8).fill(0),
    t_3: [1, 1, 0, 0, 0, 0, 0, 0],
    u: [6, 0, 0, 0, 0, 0, 0, 0],
  }],
  ["wide types", `int love[8] = {${B}};\nint leds[] = {2, 3, 4, 5, 6, 9, 8};`, { love: B }],
  [
    "Go and C++",
    `warm := [8]byte{${A}}\nstd::array<uint8_t, 8> love{${spell(B, (r) => `0b0'${bits(r)}`)}};`,
    { warm: A, love: B },
  ],
  ["PIC", `warm dt ${spell(A, (r) => `.${r}`)}`, { warm: A }],
  ["casts", `byte[] warm = new byte[] {${spell(A, (r) => `(byte)${r}`)}};`, { warm: A }],
];

for (const [form, text, expected] of FORMS) {
  Deno.test(`form ${form} gives ${Object.keys(expected)}`, () => {
    assert.deepEqual(byName(findGlyphs(text)), expected);
  });
}

Deno.test("a real sketch gives its glyphs, and a word on each thing passed over", () => {
  const { diagnostics, ...found } = findGlyphs(`#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);
enum Mode { A = 0, B = 1, C = 2, D = 3, E = 4, F = 5, G = 6, H = 7 };
const byte rowPins[8] = {2, 3, 4, 5, 9, 8, 7, 6};
uint8_t buffer[8] = {0};
uint8_t line[8] = {0, 0, 0, 0, 0, 0, 0, 0};
const byte digits[8] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07};
const byte narrow[5] = {0x04, 0x0A, 0x11, 0x0A, 0x04};
byte mixed[8] = {TOP, 1, 2, 4, 8, 16, 8, 4};
/* byte old[8] = {${B}}; */
#if 0
byte older[8] = {${B}};
#endif
byte warm[8] = {${A}};
void setup() { lcd.print("it's {1,2,3,4,5,6,7,9}"); for (int i = 0; i < 8; i++) lcd.write(i); }
`);
  assert.deepEqual(byName(found), { warm: A });
  assert.deepEqual(diagnostics.map(({ line }) => line), [2, 3, 4, 5, 6, 7, 8, 9, 10, 12]);
  assert.match(diagnostics[6].message, /"narrow".*columns/);
});

Deno.test("column bytes are never read as rows, even 40 of them", () => {
  const font = `const byte font[] = {\n${"0x04, 0x0A, 0x11, 0x0A, 0x04,\n".repeat(8)}};`;
  assert.deepEqual(findGlyphs(font).glyphs, []);
});

Deno.test("every output format reads back the same, under names that C allows (case 10)", () => {
  const glyphs = [{ name: "B0", rows: A }, { name: "love", rows: B }];
  for (const [format, write] of Object.entries(GLYPH_FORMATS)) {
    const prefix = ["art", "yaml"].includes(format) ? "" : "glyph_";
    const read = findGlyphs(write(prefix ? glyphs : glyphs.slice(1)));
    assert.deepEqual(byName(read), { ...prefix && { glyph_B0: A }, [`${prefix}love`]: B }, format);
    assert.deepEqual(read.diagnostics, []);
  }
});

Deno.test("a font's blank and oversized letters are passed over, and a broken one is an error", () => {
  const letter = (name, box, rows) =>
    `STARTCHAR ${name}\nENCODING 380\nBBX ${box}\nBITMAP\n${rows}\nENDCHAR\n`;
  const { glyphs, diagnostics } = findGlyphs(
    letter("z", "1 1 2 0", "80") + letter("b", "1 1 0 0", "00") + letter("w", "8 1 0 0", "FF"),
  );
  assert.deepEqual(glyphs, [{ name: "z", char: "ż", rows: [0, 0, 0, 0, 0, 0, 4, 0] }]);
  assert.deepEqual(diagnostics.map(({ line }) => line), [7, 13]);
  assert.throws(
    () => findGlyphs(letter("z", "1 2 0 0", "80")),
    /:1:1: Cannot read the character "z"/,
  );
});

Deno.test("YAML has no key that redraws an ASCII letter by a guess, and no key twice", () => {
  const { glyphs } = findGlyphs(`byte t[][8] = {
{${inHex(A)}}, // укр. i
{${inHex(B)}}, // é
{${inHex(A)}}, // é
{${inHex(B)}}, // 'ő'
{${inHex(A)}}, // 'k'
};
byte a[8] = {${B}};
byte glyph_a[8] = {${A}};
byte fill[8] = {${A}};`);
  const yaml = GLYPH_FORMATS.yaml(glyphs);
  assert.deepEqual(yaml.match(/(?<=^ {2})\S+(?=:)/gm), [
    "glyph_i",
    '"é"',
    "u00e9_2",
    '"ő"',
    "glyph_k",
    "glyph_a",
    "glyph_a_2",
    "glyph_fill",
  ]);
  assert.equal(shown(`${yaml}screens: { main: aik }`).text()[0].trim(), "aik");
});
