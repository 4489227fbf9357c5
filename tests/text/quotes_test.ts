import assert from "node:assert/strict";
import { Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { warnOfTypographicQuotes } from "../../lib/text/quotes.ts";

function warnings(text) {
  const report = new Report();
  warnOfTypographicQuotes(new Source("text", text).slice(), report);
  return report.diagnostics;
}

Deno.test("a text inside any language's quotation marks gets a warning", () => {
  const pairs = "“” ‘’ „“ „” ‚‘ ”” «» »« »» ‹› 「」 『』 ＂＂ “\" '’".split(" ");
  for (const [open, close] of pairs) {
    const [warning, ...others] = warnings(` ${open}It’s hot${close} `);
    assert.deepEqual([warning?.severity, warning?.column, others], ["warning", 2, []], open);
    assert.ok(warning.message.includes(`${open}...${close}`));
  }
});

Deno.test("quotation marks that are part of a text get no warning", () => {
  for (const text of ["“On” or “Off”", "Press “OK”", "« Back", '"Hi"', "“", "5′ 3″", "«Hi”", ""]) {
    assert.deepEqual(warnings(text), [], text);
  }
});
