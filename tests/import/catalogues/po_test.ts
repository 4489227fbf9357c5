import assert from "node:assert/strict";
import { Dice } from "../../support/random_project.ts";
import { exec, inFolder, testWith } from "../../support/tools.ts";
import { build, checkFile, codesOf, latin1, read, textsOf } from "./support.ts";

const header = (fields) => `msgid ""\nmsgstr "${fields}\\n"\n\n`;
const OPEN = { messages: { open: "Open" } };

/** The translations of a .mo file by key, as the gettext manual lays it out. */
function readMo(bytes, charset) {
  const number = (at) => new DataView(bytes.buffer).getUint32(at, true);
  const string = (table, index) => {
    const [length, start] = [number(table + 8 * index), number(table + 8 * index + 4)];
    return new TextDecoder(charset).decode(bytes.subarray(start, start + length)).split("\0");
  };
  const pairs = Array.from({ length: number(8) }, (_, i) => [
    string(number(12), i)[0],
    string(number(16), i),
  ]);
  return Object.fromEntries(pairs.filter(([key]) => key !== ""));
}

function randomPo({ int, pick, list }, charset) {
  const bytesOf = (text) => charset === "UTF-8" ? new TextEncoder().encode(text) : latin1(text);
  const escaped = (char, write) => [...bytesOf(char)].map(write).join("");
  const character = () => {
    const char = pick([..."abF7 #%üß°", ...charset === "UTF-8" ? "żガ😀" : "é"]);
    return pick([
      char,
      char,
      char,
      escaped(char, (byte) => `\\${byte.toString(8).padStart(3, "0")}`),
      escaped(char, (byte) => `\\x${pick(["", "0"])}${byte.toString(16)}" "`),
      pick(['\\"', "\\\\", "\\t", "\\a", "\\v", "x\\nx", "\\\n", '"\n"', '\\0z" "']),
    ]);
  };
  const gap = () => pick([" ", " ", "", "\t", "\n", "\n\n  ", "\r\n"]);
  const string = (start = "") => `${gap()}"${start}${list(0, 5, character).join("")}"${gap()}`;
  const comments = ["# a", '#. "b', "#: c.c:1", "#, fuzzy", "#,no-wrap, fuzzy", "#, no-wrap", "#"];
  const entry = (n) =>
    list(0, 2, () => `${pick(comments)}\n`).join("") + pick([
      () => `msgid${string(`${n}:`)}msgstr${string()}`,
      () => `#| msgid "old"\nmsgctxt${string()}msgid${string(`${n}:`)}msgstr${string()}`,
      () => `msgctxt "${n}"${gap()}msgid ""${gap()}msgstr${string()}`,
      () =>
        `msgid${string(`${n}:`)}msgid_plural${string()}` +
        list(1, 3, (i) => `msgstr${pick([`[${i}]`, ` [ ${i} ]`])}${string()}`).join(""),
      () => `\n#~ msgid "${n}"\n#~ msgstr "gone"\n`,
    ])();
  const fields = `Content-Type: text/plain; char${pick(["", '"\n"'])}set=${charset}`;
  return bytesOf(header(fields) + list(int(1, 30), 30, entry).join(""));
}

testWith(["msgfmt"], "seeded PO files are read as msgfmt reads them", async () => {
  for (let seed = 0; seed < 40; seed++) {
    const charset = seed % 4 ? "UTF-8" : "ISO-8859-1";
    const po = randomPo(new Dice(seed), charset);
    const mo = await inFolder({ "de.po": po }, async (cwd) => {
      const { code, stderr } = await exec("msgfmt", ["de.po", "-o", "de.mo"], { cwd });
      assert.equal(code, 0, stderr);
      return Deno.readFileSync(`${cwd}/de.mo`);
    });
    const { entries, diagnostics } = read("de.po", po);
    const ours = entries.filter(({ texts }) => texts.length > 0).map((entry) => [
      (entry.context === undefined ? "" : `${entry.context}\x04`) + entry.original.value,
      entry.texts.map(({ value }) => value),
    ]);
    // Newer versions of msgfmt write UTF-8, and then say so in the header.
    const written = new TextDecoder("latin1").decode(mo).match(/charset=([\w-]+)/)[1];
    assert.deepEqual(diagnostics.filter(({ severity }) => severity === "error"), []);
    assert.deepEqual(Object.fromEntries(ours), readMo(mo, written), `seed ${seed}`);
  }
});

Deno.test("escaped bytes are text in the header's charset", () => {
  for (
    const [charset, written, text] of [
      ["UTF-8", "T\\303\\274r", "Tür"],
      ["CHARSET", 'T\\xc3" "\\xbcr', "Tür"],
      ["ISO-8859-2", "\\277", "ż"],
      ["Shift_JIS", "\\203A!", "ア!"],
    ]
  ) {
    const po = `${
      header(`Content-Type: text/plain; charset=${charset}`)
    }msgid "a" msgstr "${written}"`;
    const found = read("de.po", po);
    assert.deepEqual([textsOf(found), found.diagnostics], [{ a: text }, []]);
  }
});

Deno.test("an escaped byte that is no text is a code of the ROM, with a warning", () => {
  const { texts, warnings } = build({ "de.po": 'msgid "Open"\nmsgstr "9\\337"' }, OPEN);
  assert.deepEqual([texts.de.open, codesOf(warnings)], ["9°", ["encoding"]]);
});

Deno.test("an empty first plural form is no translation, and a later one gets a warning", () => {
  const po = (one, many) =>
    `msgid "Open"\nmsgid_plural "s"\nmsgstr[0] "${one}"\nmsgstr[1] "${many}"`;
  const { texts, warnings } = build({ "de.po": po("", "Viele") }, OPEN);
  assert.deepEqual([texts.de.open, codesOf(warnings)], ["Open", ["missing-translation"]]);
  const [{ message, line }] = checkFile("de.po", po("Eine", ""));
  assert.deepEqual([line, message.includes("empty msgstr[1]")], [4, true]);
});

Deno.test("a locale's name finds the nearest of the project's languages", () => {
  for (
    const [stated, ...languages] of [
      ["sr@latin", "sr"],
      ["sr@latin", "sr@latin", "sr"],
      ["sr@latin", "sr-Latn", "sr"],
      ["sr_RS@latin", "sr_latin", "sr"],
      ["de_DE.UTF-8", "de"],
      ["de_DE@euro", "de-DE", "de"],
      ["es_419", "es"],
      ["zh_Hans_CN", "zh-Hans", "zh-Hant"],
      ["German", "de"],
    ]
  ) {
    const files = { [`${stated}.po`]: `${header(`Language: ${stated}`)}msgid "Open" msgstr "X"` };
    const { texts } = build(files, { ...OPEN, languages: ["en", ...languages] });
    assert.deepEqual(languages.filter((name) => texts[name].open === "X"), [languages[0]], stated);
  }
});

Deno.test("a variant of a language yields to the language itself, with a warning", () => {
  const po = (language, text) => `${header(`Language: ${language}`)}msgid "Open" msgstr "${text}"`;
  const files = { "sr@latin.po": po("sr@latin", "B"), "sr.po": po("sr", "A") };
  const { texts, warnings } = build(files, { ...OPEN, languages: ["en", "sr"] });
  assert.deepEqual([texts.sr.open, codesOf(warnings)], ["A", ["unused-catalogue"]]);
});

Deno.test("a place in a string is found past escapes and continued lines", () => {
  const [{ code, line, column }] = checkFile("de.po", 'msgid "a"\nmsgstr "\\303\\274\\\nx\\x41☃"');
  assert.deepEqual([code, line, column], ["missing-character", 3, 6]);
});

Deno.test("a comment that ends in a backslash leaves the entry below it alone", () => {
  assert.deepEqual(textsOf(read("de.po", '#: src\\\nmsgid "a"\nmsgstr "b"')), { a: "b" });
});
