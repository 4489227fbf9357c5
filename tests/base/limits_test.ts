import assert from "node:assert/strict";
import { LIMITS } from "../../lib/base/limits.ts";
import { check, encode, findGlyphs } from "../../mod.ts";

const lines = (count, line) => Array.from({ length: count }, (_, n) => `  ${line(n)}\n`).join("");

Deno.test("input past a limit is refused, and the limit is named", () => {
  const long = "x".repeat(LIMITS.textCharacters + 1);
  const doubling = lines(9, (n) => `m${n}: "{m${n + 1}}{m${n + 1}}"`);
  for (
    const [text, most, file] of [
      [" ".repeat(LIMITS.fileBytes + 1), 8],
      [`screens: { a: ${long} }`, LIMITS.textCharacters],
      [`pictures: { a: ${long.repeat(10)} }`, LIMITS.valueCharacters],
      [`screens: [${",".repeat(2 * LIMITS.values)}]`, 2 * LIMITS.values],
      [`screens:\n${lines(LIMITS.views + 1, (n) => `s${n}:`)}`, LIMITS.views],
      [
        `fields:\n${lines(LIMITS.fields + 1, (n) => `f${n}: { type: bar, width: 1 }`)}`,
        LIMITS.fields,
      ],
      [`messages:\n${lines(40, (n) => `m${n}: ${n}${long.slice(9)}`)}`, LIMITS.tableIndex],
      [`messages:\n${doubling}  m9: x\nscreens: { a: "{m0}" }`, LIMITS.nestedMessages],
      [lines(LIMITS.errors + 1, (n) => `k${n}:`), LIMITS.errors],
      [`msgid "a"\nmsgstr "${long}"`, LIMITS.textCharacters, "de.po"],
      [`key,de\n${"a,b\n".repeat(LIMITS.catalogueEntries + 1)}`, LIMITS.catalogueEntries, "de.csv"],
    ]
  ) {
    const found = check(text, { file }).find(({ code }) => code === "limit");
    assert.match(found?.message ?? text.slice(0, 40), new RegExp(`\\b${most}\\b`));
  }
  assert.throws(() => encode(long), /limit/);
  assert.throws(() => findGlyphs(";".repeat(LIMITS.values + 1)), /limit/);
});
