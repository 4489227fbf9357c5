import assert from "node:assert/strict";
import { LIMITS } from "../../../lib/base/limits.ts";
import { inFolder, lcdsmith } from "../../support/tools.ts";
import { build, checkFile, codesOf, latin1 } from "./support.ts";

const OPEN = { messages: { open: "Open" } };
const FORMATS = {
  "de.po": (text, note) => `# ${note}\nmsgid "open"\nmsgstr "${text}"`,
  "de.csv": (text, note) => `key,text,note\nopen,${text},${note}`,
  "de.json": (text, note) => `{ "open": "${text}" } // ${note}`,
  "de.yaml": (text, note) => `# ${note}\nopen: ${text}`,
  "de.h": (text, note) => `#define open "${text}" // ${note}`,
};
const repeat = (count, make, glue = "\n") =>
  Array.from({ length: count }, (_, n) => make(n)).join(glue);

Deno.test("legacy bytes refuse a catalogue only where they are in a text", () => {
  for (const [file, write] of Object.entries(FORMATS)) {
    const inNote = latin1(write("Auf", "10 µF"));
    const { texts, warnings } = build({ [file]: inNote }, OPEN);
    assert.deepEqual([texts.de.open, warnings, checkFile(file, inNote)], ["Auf", [], []], file);
    assert.deepEqual(codesOf(checkFile(file, latin1(write("Tür", "µ")))), ["encoding"], file);
  }
  assert.deepEqual(codesOf(checkFile("a.csv", latin1("key,en,Français\na,b,c"))), ["encoding"]);
});

Deno.test("typographic quotes around a whole text get a warning, unless the original has quotes", () => {
  for (const [file, write] of Object.entries(FORMATS)) {
    assert.deepEqual(codesOf(build({ [file]: write("“Auf”", "") }, OPEN).warnings), ["look-alike"]);
    assert.deepEqual(codesOf(checkFile(file, write("„Auf“", ""))), ["look-alike"], file);
    assert.deepEqual(checkFile(file, write("Tür „A“", "")), [], file);
  }
  assert.deepEqual(checkFile("de.po", 'msgid "\\"%s\\""\nmsgstr "„%s“"'), []);
});

Deno.test("every format refuses too many entries and too many languages", () => {
  const entries = LIMITS.catalogueEntries + 1;
  const code = (n) => n ? `de-x${n}` : "en";
  const languages = (make, glue) => repeat(LIMITS.languages + 1, (n) => make(code(n)), glue);
  for (
    const [file, text, most] of [
      ["de.po", repeat(entries, (n) => `msgid "${n}" msgstr "b"`), LIMITS.catalogueEntries],
      ["de.json", `{${repeat(entries, (n) => `"k${n}": "b"`, ",")}}`, LIMITS.catalogueEntries],
      ["de.yaml", repeat(entries, (n) => `k${n}: b`), LIMITS.catalogueEntries],
      ["de.h", repeat(entries, (n) => `#define k${n} "b"`), LIMITS.catalogueEntries],
      ["a.csv", `key,${languages(String, ",")}\na,${languages(String, ",")}`, LIMITS.languages],
      ["a.json", `{"a": {${languages((code) => `"${code}": "b"`, ",")}}}`, LIMITS.languages],
      ["a.yaml", languages((code) => `${code}: { a: b }`), LIMITS.languages],
      ["a.h", "#if A\n".repeat(LIMITS.nesting + 1), LIMITS.nesting],
      ["a.h", `int a = ${"{".repeat(LIMITS.nesting + 1)}`, LIMITS.nesting],
      [
        "a.h",
        `#define a0 ""\n${repeat(30, (n) => `#define a${n + 1} a${n} a${n}`)}`,
        LIMITS.values,
      ],
    ]
  ) {
    const [{ code, message }] = checkFile(file, text);
    assert.deepEqual([code, message.includes(` ${most} `)], ["limit", true], file + message);
  }
});

Deno.test("check tells a project in YAML from a catalogue, even with a misspelt section", () => {
  const long = "x".repeat(81);
  for (
    const [file, text, code] of [
      ["texts.yaml", `lid: ${long}`, "too-many-rows"],
      ["texts.yaml", `display: Anzeige\nlanguage: Sprache\nlid: ${long}`, "too-many-rows"],
      ["de.yaml", `display: { light: Licht }\nmenu: { lid: ${long} }`, "too-many-rows"],
      ["lcd.yaml", "lid: Tür", "unknown-key"],
      ["panel.yaml", "screns: { home: Hello }", "unknown-key"],
      ["panel.yaml", "display: { size: 16x2 }\npages: { home: Hello }", "unknown-key"],
      ["panel.yaml", "pages: { home: [Hello] }", "unknown-key"],
      ["panel_de.yaml", "title: Oven\nscreens: { home: [Hello] }", "unknown-key"],
    ]
  ) assert.deepEqual(codesOf(checkFile(file, text)), [code], text);
});

Deno.test("a file that is neither a project nor a catalogue fails", () => {
  for (
    const [file, text] of [
      ["lang.inc", '#define MSG_LID "Tür"'],
      ["lang.yaml", '#define MSG_LID "Tür"'],
      ["lang.po", '#define MSG_LID "Tür"'],
      ["pins.h", "#define LED 13"],
      ["README.md", "# Oven"],
      ["notes.txt", "lid: Tür"],
      ["server.yaml", "host: oven\nport: 8080"],
      ["list.yaml", "- a\n- b"],
      ["empty.json", ""],
    ]
  ) assert.ok(checkFile(file, text).some(({ severity }) => severity === "error"), file);
});

Deno.test("the command checks headers and YAML, and fails on a text that does not fit", () => {
  const files = {
    "lang_de.h": `#define MSG_LID "${"x".repeat(81)}"`,
    "hu.yaml": "lid: Fedél nyitva",
  };
  return inFolder(files, async (cwd) => {
    const header = await lcdsmith(["check", "lang_de.h"], { cwd });
    assert.equal(header.code, 1);
    assert.match(header.stderr, /lang_de.h:1:98: .*"MSG_LID" takes 5 rows/);
    assert.deepEqual(await lcdsmith(["check", "hu.yaml"], { cwd }), {
      code: 0,
      stdout: "",
      stderr: "",
    });
    const piped = await lcdsmith(["check", "-"], { cwd, input: files["lang_de.h"] });
    assert.match(piped.stderr, /neither a project nor a catalogue/);
  });
});
