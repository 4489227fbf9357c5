import assert from "node:assert/strict";
import { mergeScreen } from "../../../../cli/editor/page/merge.ts";

/** A character is a row, and `_` a blank one. */
const rows = (text) => [...text].map((char) => char === "_" ? "" : char);
const merge = (...sides) => mergeScreen(...sides.map(rows))?.map((row) => row || "_").join("");

Deno.test("a typed row follows its old row to wherever that is on disk", () => {
  const cases = [
    ["abc", "aXc", "bc", "Xc"],
    ["abc", "aXc", "nabc", "naXc"],
    ["abc", "aXc", "cab", "caX"],
    ["abc", "aXc", "mbn", "mXn"],
    ["abc", "X_c", "nab", "nX_"],
    ["abc", "aXY", "aXc", "aXY"],
    ["a__", "a_X", "na__", "na_X"],
    ["__", "_X", "n_", "nX"],
    ["ab", "abX", "b", "bX"],
    ["ab", "abX", "nab", "nabX"],
    ["a", "a_X", "an", "anX"],
  ];
  for (const [base, mine, theirs, right] of cases) {
    assert.equal(merge(base, mine, theirs), right);
  }
});

Deno.test("one row changed on both sides, or in doubt, is a conflict", () => {
  const cases = [
    ["abc", "aXc", "anc"],
    ["abc", "aXc", "ac"],
    ["abc", "a_c", "anc"],
    ["ab", "abX", "abn"],
    ["ab", "abX", "bn"],
    ["ab", "abX", "Xab"],
    ["aab", "Xab", "ab"],
  ];
  for (const sides of cases) {
    assert.equal(merge(...sides), undefined, `${sides}`);
  }
  assert.equal(mergeScreen(["a"], ["X"], undefined), undefined);
  assert.equal(mergeScreen(undefined, ["X"], ["", "n"]), undefined);
});

function screensOf(letters, longest) {
  if (longest === 0) return [""];
  const shorter = screensOf(letters, longest - 1);
  return [
    "",
    ...[...letters].flatMap((letter) => shorter.map((rest) => letter + rest)),
  ];
}

/** Whether `merged` has every row that a side added, once, and none that a side removed. */
function addsUp(base, mine, theirs, merged) {
  const sorted = (text) => [...text.replaceAll("_", "")].sort().join("");
  return sorted(merged + base) === sorted(mine + theirs);
}

Deno.test("no merge of small screens with equal rows drops or doubles one", () => {
  for (const base of screensOf("ab_", 3)) {
    for (
      const mine of screensOf("ab_X", 3).filter(({ length }) => length >= base.length)
    ) {
      for (const theirs of screensOf("ab_X", 3)) {
        const merged = merge(base, mine, theirs);
        if (merged === undefined) continue;
        // The same change to the same row on both sides counts once.
        const agreed = [...mine].map((row, y) => row === theirs[y] ? row : base[y]).join("");
        const isRight = [base, agreed].some((start) => addsUp(start, mine, theirs, merged));
        assert.ok(isRight, `${[base, mine, theirs]} gave ${merged}`);
      }
    }
  }
});
