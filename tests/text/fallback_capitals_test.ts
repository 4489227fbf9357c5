import assert from "node:assert/strict";
import { Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { loadRom, ROMS } from "../../lib/hardware/rom.ts";
import { Charset, slotCells } from "../../lib/text/charset.ts";
import { Fallback } from "../../lib/text/fallback.ts";
import { check } from "../../mod.ts";
import { yaml } from "../support/display.ts";
import { Dice } from "../support/random_project.ts";

const ALL = ["similar", "uppercase", "transliterate"];
const RUSSIAN = "абвгдежзийклмнопрстуфхцчшщыьэюя";

/** Fits four choices, each of which takes as many slots as its neediest option. */
function fitChoices(count, steps) {
  const dice = new Dice(count);
  const word = () => dice.text(1, 1, RUSSIAN).toUpperCase() + dice.text(5, 10, RUSSIAN);
  const choices = dice.list(
    4,
    4,
    () => dice.list(count, count, () => new Source("a", word()).slice()),
  );
  const report = new Report();
  let layouts = 0;
  const { substitutions } = new Fallback(new Charset(loadRom(ROMS.a00)), steps, report).fit(
    (encoder, report) => {
      layouts++;
      const needs = choices.map((texts) =>
        texts.map((t) => slotCells(encoder.set(t, report).cells))
      );
      const slots = needs.reduce((sum, sets) => sum + Math.max(...sets.map((s) => s.length)), 0);
      if (slots <= 8) return { overflows: [] };
      report.error("too-many-glyphs", choices[0][0].placeAt(0), "Too many");
      return { overflows: [{ cells: slotCells(needs.flat(2)), excess: slots - 8 }] };
    },
  );
  assert.equal(report.errorCount, 0);
  return { layouts, lost: substitutions.filter(({ step }) => step === "transliterate").length };
}

Deno.test("uppercase at most doubles the layouts of a large screen, and loses no more letters", () => {
  for (const count of [25, 250]) {
    const without = fitChoices(count, ["similar", "transliterate"]);
    const allowed = fitChoices(count, ALL);
    assert.ok(allowed.layouts <= 2 * without.layouts, `${allowed.layouts} to ${without.layouts}`);
    assert.ok(allowed.lost <= without.lost);
  }
});

Deno.test("of many options, only those that need it go into capitals", () => {
  const options = Array.from(
    { length: 250 },
    (_, n) => n % 100 === 7 ? `Żąćęłńśźż${n}` : `żółć${n}`,
  );
  for (const fallback of [ALL, ["uppercase"]]) {
    const project = {
      fallback,
      fields: { c: { type: "choice", options } },
      screens: { a: ["{c}"] },
    };
    const changed = check(yaml(project)).map(({ message }) => message.match(/ "(.*)", by/)?.[1]);
    assert.deepEqual(
      changed.map((text) => text?.split('"').at(-1)),
      [7, 107, 207].map((n) => `ŻĄĆĘŁŃŚŹŻ${n}`),
    );
  }
});
