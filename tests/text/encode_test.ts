import assert from "node:assert/strict";
import { cLiteral, decode, encode, InputError } from "../../mod.ts";
import { bytes } from "../support/display.ts";

const ROM_ONLY = [
  ["the degree sign (case 1)", "21°C", "32 31 DF 43"],
  ["℃ and full-width digits", "２１℃", "32 31 DF 43"],
  ["small umlauts (case 2)", "äöü", "E1 EF F5"],
  ["the yen sign and arrow (case 3)", "¥→", "5C 7E"],
  ["half-width katakana (case 4)", "ｺﾝﾆﾁﾊ", "BA DD C6 C1 CA"],
  ["full-width katakana (case 4)", "コンニチハ", "BA DD C6 C1 CA"],
  ["hiragana", "こんにちは", "BA DD C6 C1 CA"],
  ["voiced kana (case 5)", "カードガアリマセン", "B6 B0 C4 DE B6 DE B1 D8 CF BE DD"],
  [
    "every spelling of a voiced mark",
    "ぱパﾊﾟハ゜は゜ヴゔヷ",
    "CA DF CA DF CA DF CA DF CA DF B3 DE B3 DE DC DE",
  ],
  ["a full-width mark on a half-width kana, and a second mark", "ｶ゛ガ゛", "B6 DE B6 DE DE"],
  ["a variation selector after any character", "1\uFE0F \uFE0Eｶﾞ\uFE0F", "31 20 B6 DE"],
  ["Japanese punctuation", "「あ、ぃ。」・ー\u3000！", "A2 B1 A4 A8 A1 A3 A5 B0 20 21"],
  ["letters with a descender form", "gjpqy", "67 6A 70 71 79"],
  ["two characters in one cell", "s⁻¹x̄", "73 E9 F8"],
  ["both spellings of micro and ohm", "µμΩΩ", "E4 E4 F4 F4"],
];

for (const [what, text, codes] of ROM_ONLY) {
  Deno.test(`encode() finds ${what} in ROM A00, composed or not`, () => {
    for (const spelled of [text, text.normalize("NFD")]) {
      assert.deepEqual(encode(spelled), { bytes: bytes(codes), glyphs: [], substitutions: [] });
    }
  });
}

Deno.test("backslash and tilde take a slot each, however they are spelled (case 3)", () => {
  const { bytes, glyphs } = encode("\\~＼～");
  assert.deepEqual(bytes, [0, 1, 0, 1]);
  assert.deepEqual(glyphs.map(({ slot, char }) => [slot, char]), [[0, "\\"], [1, "~"]]);
  assert.deepEqual(glyphs[0].rows, [0, 16, 8, 4, 2, 1, 0, 0]);
});

Deno.test("each missing character is an error at its column, with what would work", () => {
  assert.throws(() => encode("a漢\nb①\u200B"), (error) => {
    assert.ok(error instanceof InputError);
    const [kanji, newline, circled, unseen] = error.diagnostics;
    assert.deepEqual([kanji.column, newline.column], [2, 3]);
    assert.match(kanji.message, /U\+6F22[^]*Draw it/);
    assert.match(newline.message, /line break/);
    assert.match(circled.message, /write "1"/);
    assert.match(unseen.message, /zero-width space/);
    return true;
  });
});

Deno.test("decode() tells a degree sign from the mark of パ", () => {
  assert.equal(decode(bytes("CA DF 35 DF 43 5C 80 00")), "ﾊﾟ5°C¥{0x80}{0x00}");
  assert.throws(() => decode([256]), /0 to 255/);
});

Deno.test("cLiteral() mirrors slot 0 and no other (case 7)", () => {
  assert.equal(cLiteral([0x41, 0, 0x42, 2, 5]), String.raw`"A\010B\002\005"`);
});
