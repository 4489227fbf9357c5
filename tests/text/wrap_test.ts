import assert from "node:assert/strict";
import { onlyFault, shown } from "../support/display.ts";

const paragraph = (text, width, more) => ({
  fields: { p: { type: "paragraph", width, height: 4, text, ...more } },
  screens: { main: ["{p}"] },
});

Deno.test("a paragraph breaks at spaces, after hyphens and between kana", () => {
  for (
    const [text, width, rows, more] of [
      ["one two three", 7, ["one two", "three"]],
      ["G-code re-read", 10, ["G-code re-", "read"]],
      ["at -5 C", 4, ["at", "-5 C"]],
      ["a\n\nb", 4, ["a", "", "b"]],
      ["a abcdefgh", 5, ["a abc", "defgh"]],
      ["カードガアリマセン", 5, ["ｶｰﾄﾞ", "ｶﾞｱﾘﾏ", "ｾﾝ"]],
      ["アイウカード", 4, ["ｱｲｳ", "ｶｰﾄﾞ"]],
      ["ab c", 3, [" ab", "  c"], { align: "right" }],
    ]
  ) {
    const found = shown(paragraph(text, width, more)).text().map((row) => row.trimEnd());
    assert.deepEqual(found, [...rows, "", "", ""].slice(0, 4), text);
  }
});

Deno.test("a paragraph that needs more rows is an error at the first word too many", () => {
  const { message, excerpt } = onlyFault(paragraph("a b c d e", 1), "too-many-rows");
  assert.match(message, /takes 5 rows/);
  assert.match(excerpt[1], /^e"/);
});
