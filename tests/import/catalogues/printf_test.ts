import assert from "node:assert/strict";
import { Dice } from "../../support/random_project.ts";
import { exec, testWith } from "../../support/tools.ts";
import { build, checkFile, codesOf } from "./support.ts";

const KINDS = ("d i u x ld lu lld Ld hhd hd zu jd td f g lf Lf c lc s S ls p n m % y <PRIu8> " +
  "<PRIdMAX>").split(" ");

/** An original and a translation that is often, but not always, right. */
function randomPair({ int, pick, list }) {
  const kinds = list(0, 3, () => pick(KINDS));
  const options = () => pick(["", "", "", "", "", "-5", "+.2", " ", "03", "'", "*", ".*"]);
  const format = (fields) =>
    `a${fields.map(([kind, at]) => `%${at}${options()}${kind}${pick([" ", "x", ""])}`).join("")}`;
  const plain = kinds.map((kind) => [kind, ""]);
  const numbered = kinds.map((kind, i) => [kind, `${i + 1}$`]).reverse();
  const changed = [...pick([plain, numbered])];
  const extra = [pick(KINDS), pick(["", "", "1$", "4$", "0$"])];
  if (int(0, 1)) changed.splice(int(0, 3), int(0, 1), ...int(0, 1) ? [extra] : []);
  return [format(pick([plain, plain, numbered])), format(changed) + pick(["", "", "", "", "%"])];
}

testWith(["msgfmt"], "the printf check agrees with msgfmt --check-format", async () => {
  const lines = ['msgid "" msgstr "Content-Type: text/plain; charset=UTF-8\\n"'];
  for (let seed = 0; seed < 1500; seed++) {
    const dice = new Dice(seed);
    const [original, translation] = randomPair(dice);
    const plural = `msgid "one" msgid_plural "${original}" msgstr[0] "${translation}"`;
    const single = `msgid "${original}" msgstr "${translation}"`;
    const entry = dice.pick([single, single, single, plural, `${plural} msgstr[1] "${original}"`]);
    const flag = dice.pick([
      "c-format",
      "c-format",
      "c-format",
      "possible-c-format",
      "no-c-format",
    ]);
    lines.push(`#, ${flag}`, `msgctxt "${seed}" ${entry}`);
  }
  const input = lines.join("\n");
  const { stderr } = await exec("msgfmt", ["--check-format", "-o", "/dev/null", "-"], { input });
  const theirs = [...stderr.matchAll(/^<stdin>:(\d+):/gm)].map(([, line]) => lines[line - 1]);
  const ours = checkFile("de.po", input).filter(({ code }) => code === "placeholders")
    .map(({ line }) => lines[line - 1]);
  assert.ok(theirs.length > 300 && theirs.length < 1200, String(theirs.length));
  assert.deepEqual(new Set(ours), new Set(theirs));
});

/** The verdicts of every way in which a pair with no flag can come to be checked. */
function verdictsOn(original, translation) {
  const po = `msgid "${original}"\nmsgstr "${translation}"`;
  return [
    checkFile("de.po", po),
    checkFile("all.tsv", `key\tde\ten\na\t${translation}\t${original}`),
    checkFile("all.json", JSON.stringify({ a: { en: original, de: translation } })),
    build({ "de.po": po }).warnings,
    build({}, { messages: { a: { en: original, de: translation } } }).warnings,
  ].map((found) => codesOf(found).includes("placeholders"));
}

Deno.test("without a flag, a translation that would misread its arguments gets a warning", () => {
  for (
    const [original, translation] of [
      ["Ready", "Fertig %s"],
      ["Ready", "Fertig %S"],
      ["Load %S", "Lade %s"],
      ["Load %S", "Lade"],
      ["%ld h", "%d h"],
      ["%d of %s", "%s: %d"],
      ["%d%% done", "%d% fertig"],
      ["T1%d", "T1%s"],
      ["% 3d C", "%s C"],
      ["%d %", "%s %"],
    ]
  ) assert.deepEqual(verdictsOn(original, translation), Array(5).fill(true), translation);
});

Deno.test("without a flag, a right format and a percent sign among words get none", () => {
  for (
    const [original, translation] of [
      ["%d of %s", "%2$s: %1$d"],
      ["%d %x", "%3i %u"],
      ["Load %S", "%-9S laden"],
      ["50% done", "50% fertig"],
      ["50% done", "%50 tamam"],
      ["100 %", "100 % sicher"],
      ["Half", "50% ige"],
      ["Half", "50%ig"],
      ["Half", "50%-os"],
      ["Fan %", "%Luft"],
      ["%RH", "%rF"],
      ["% of max", "% des Max."],
      ["%Speed", "%Tempo"],
    ]
  ) assert.deepEqual(verdictsOn(original, translation), Array(5).fill(false), translation);
});

Deno.test("a project heeds gettext's flags and plurals, and takes no key for a format", () => {
  for (
    const [po, isWrong] of [
      ['#, no-c-format\nmsgid "a" msgstr "%s"', false],
      ['#, c-format\nmsgid "50% done" msgstr "50% fertig"', true],
      ['msgid "One" msgid_plural "%d" msgstr[0] "%d" msgstr[1] "%d"', false],
      ['msgid "MSG_TEMP" msgstr "%d C"', false],
    ]
  ) {
    for (const found of [build({ "de.po": po }).warnings, checkFile("de.po", po)]) {
      assert.equal(codesOf(found).includes("placeholders"), isWrong, po);
    }
  }
});
