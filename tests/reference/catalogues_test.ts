import assert from "node:assert/strict";
import { builtInLetter } from "../../lib/glyph/letters.ts";
import { check, compile, decode, encode } from "../../mod.ts";
import { readTable, testWithReference } from "../support/tools.ts";

const ALL = ["similar", "uppercase", "transliterate"];
const PRUSA = ["cs", "de", "pl", "sk"].map((code) => `catalogues/prusa/Firmware_${code}.po`);
const marlin = (code) => `catalogues/marlin/${code}.tsv`;
/** Marlin has no budgets, and some strings for larger displays. Here each is one screenful. */
const contentOf = (file) =>
  Deno.readTextFileSync(file).replace(
    /^.*\t.*/gm,
    (line, at) => `${line}\t${at ? "c=200 r=4" : "note"}`,
  );
const errorsOf = (file, fallback) =>
  check(contentOf(file), { file, fallback }).filter(({ severity }) => severity === "error");

testWithReference("the Prusa catalogues have no error", (path) => {
  for (const file of PRUSA) assert.deepEqual(errorsOf(path(file)), []);
});

testWithReference("every Japanese and Turkish string of Marlin encodes exactly", (path) => {
  const katakana = (text) =>
    text.replace(/[ぁ-ゖ]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0x60));
  const plain = (text) => katakana(text.normalize("NFKC")).replaceAll("μ", "µ");
  for (const code of ["jp_kana", "tr"]) {
    assert.deepEqual(errorsOf(path(marlin(code))), []);
    for (const line of readTable(path(marlin(code))).flatMap(({ text }) => text.split("\\n"))) {
      const { bytes, glyphs, substitutions } = encode(line);
      const read = decode(bytes).replace(/\{0x0(\d)}/g, (_, slot) => glyphs[slot].char);
      assert.deepEqual([plain(read), substitutions], [plain(line), []]);
    }
  }
});

testWithReference("no more strings fail for slots than with an ideal font", (path) => {
  for (const [code, ideal] of Object.entries({ ru: 81, el: 8, vi: 2 })) {
    const codes = errorsOf(path(marlin(code))).map(({ code }) => code);
    assert.deepEqual(new Set(codes), new Set(["too-many-glyphs"]), code);
    assert.ok(codes.length <= ideal, `${code}: ${codes.length}`);
  }
});

testWithReference("with every fallback, every string gets its letters", (path) => {
  for (const file of [...PRUSA, ...["jp_kana", "tr", "ru", "el", "vi"].map(marlin)]) {
    assert.deepEqual(errorsOf(path(file), ALL), []);
  }
});

testWithReference(
  "with every fallback, any four Russian strings in a row share a screen",
  (path) => {
    const texts = readTable(path(marlin("ru"))).map(({ text }) => text.replaceAll("\\n", " "));
    const rows = texts.map((text) => text.replace(/[{}]/g, "$&$&"));
    for (let first = 0; first + 4 <= rows.length; first++) {
      const four = rows.slice(first, first + 4);
      const catalogue = `key\ttext\tnote\nfour\t${
        texts.slice(first, first + 4).join("\\n")
      }\tc=200 r=4\n`;
      const found = check(catalogue, { file: "ru.tsv", fallback: ALL });
      assert.deepEqual(found.filter(({ code }) => code !== "fallback"), []);
      // Those that are short enough also go through a whole build.
      if (four.some((row) => row.length > 17)) continue;
      compile(JSON.stringify({ fallback: ALL, screens: { four } }));
    }
  },
);

testWithReference(
  "of the real translations, only those that drop a %i get a warning about printf",
  (path) => {
    const textsOf = (code) =>
      new Map(readTable(path(marlin(code))).map(({ key, text }) => [key, text]));
    const english = textsOf("en");
    const files = PRUSA.map((file) => [file, Deno.readTextFileSync(path(file))]);
    for (const code of ["el", "jp_kana", "ru", "tr", "vi"]) {
      const pairs = [...textsOf(code)].map((
        [key, xx],
      ) => [key, { en: english.get(key) ?? null, xx }]);
      files.push([`${code}.json`, JSON.stringify(Object.fromEntries(pairs))]);
    }
    const warned = files.flatMap(([file, content]) => check(content, { file }))
      .filter(({ code }) => code === "placeholders");
    assert.deepEqual(warned.map(({ file }) => file), ["ru.json", "ru.json", "tr.json", "tr.json"]);
    for (const { message } of warned) assert.match(message, /nothing where the original has %i/);
  },
);

testWithReference("Marlin's strings give the same errors in C and YAML as in a table", (path) => {
  const rows = readTable(path(marlin("ru"))).filter(({ text }) => text);
  const literal = (text) => JSON.stringify(text.replaceAll("\\n", "\n"));
  const errorsIn = (file, lineOf, heading = "") =>
    check(heading + rows.map(lineOf).join("\n"), { file }).map(({ message }) => message);
  const inTable = errorsIn("ru.tsv", ({ key, text }) => `${key}\t${text}`, "key\ttext\n");
  assert.ok(inTable.length > 50);
  assert.deepEqual(
    errorsIn("ru.h", ({ key, text }) => `LSTR ${key} = _UxGT(${literal(text)});`),
    inTable,
  );
  assert.deepEqual(errorsIn("ru.yaml", ({ key, text }) => `${key}: ${literal(text)}`), inTable);
});

testWithReference("the letters cover what real catalogues need", (path) => {
  const needed = readTable(path("catalogues/chars-needed.tsv"))
    .map(({ codepoint }) => String.fromCodePoint(parseInt(codepoint.slice(2), 16)))
    .filter((char) => !/[\p{Script=Hangul}\p{M}]/u.test(char));
  for (const rom of ["a00", "a02", "0b", "cyrillic"]) {
    for (const char of needed) assert.ok(encode(char, { rom }).bytes.length > 0, char);
  }
  assert.ok([..."年月日€±²³↑↓✓…↻"].every((char) => builtInLetter(char)));
});
