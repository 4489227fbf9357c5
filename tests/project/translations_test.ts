import assert from "node:assert/strict";
import { check, compile } from "../../mod.ts";
import { junkDisplay, yaml } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";

function withFiles(files, more) {
  const listFolder = (folder) =>
    Object.keys(files).filter((path) => path.startsWith(`${folder}/`)).map((path) =>
      path.split("/")[1]
    );
  return { readFile: (path) => files[path], listFolder, ...more };
}

const PROJECT = { languages: ["en", "de"], catalogues: ["po/*"], screens: { main: ["{open}"] } };
const OPEN = { messages: { open: "Open" } };
const po = (body, language = "de") => `msgid ""\nmsgstr "Language: ${language}\\n"\n\n${body}\n`;

async function rowsByLanguage(program) {
  const ui = (await importGenerated(program)).createUi();
  const lcd = junkDisplay().run(ui.begin());
  ui.show("main");
  return program.languages.map((language) => {
    ui.setLanguage(language);
    return lcd.run(ui.flush()).text()[0].trimEnd();
  });
}

Deno.test("every form of catalogue gives its texts", async () => {
  for (
    const [files, more] of [
      [{ "po/x.po": po('msgid "Open"\nmsgstr "T"\n"ür"') }, OPEN],
      [{ "po/x.po": po('msgid "open"\nmsgstr "Tür"', "de_DE") }, OPEN],
      [{
        "po/de.po":
          'msgctxt "open"\nmsgid "Open"\nmsgstr "Tür"\n\nmsgctxt "is"\nmsgid "Open"\nmsgstr "Auf"',
      }],
      [{ "po/de.po": '#. open c=8\nmsgid "Open"\nmsgstr "Tür"\n#~ msgid "Open"\n#~ msgstr "Alt"' }],
      [{ "po/all.csv": 'key,en,de,comment\nopen,Open,"Tür",x\n' }],
      [{ "po/all.csv": "Texts;;\n\nDE;Key;EN\n;;\nTür ;open;Open\n" }],
      [{ "po/ui_de.tsv": 'key\ttext\nopen\tTür\ninch\t2" x\n' }, OPEN],
      [{ "po/all.csv": "key, en, de\nopen, Open, Tür\n" }],
      [{ "po/all.csv": "id,key,en,de,Max\n1,open,Open,Tür,4\n" }],
      [{ "po/de.json": '{ "open": { "message": "Tür", "description": "x" } }' }, OPEN],
      [{ "po/de.json": '{ "open": "Tür" }' }, OPEN],
      [{ "po/all.json": '{ "open": { "en": "Open", "de": "Tür" } }' }],
      [{ "po/all.json": '{ "en": { "open": "Open" }, "de": { "open": "Tür" } }' }],
      [{
        "po/de.po": Uint8Array.from(
          'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\nmsgid "Open"\nmsgstr "Tür"',
          (c) => c.charCodeAt(0),
        ),
      }, OPEN],
    ]
  ) {
    const program = compile(yaml({ ...PROJECT, ...more }), withFiles(files));
    assert.deepEqual([await rowsByLanguage(program), program.warnings], [["Open", "Tür"], []]);
  }
});

Deno.test("a missing or fuzzy translation shows the default text, with a warning", async () => {
  for (const body of ['#, fuzzy\nmsgid "Open"\nmsgstr "Zu"', 'msgid "Open"\nmsgstr ""']) {
    const program = compile(yaml({ ...PROJECT, ...OPEN }), withFiles({ "po/de.po": po(body) }));
    assert.deepEqual(await rowsByLanguage(program), ["Open", "Open"]);
    assert.deepEqual(program.warnings.map(({ code }) => code), ["missing-translation"]);
  }
});

Deno.test("a long translation is an error at the catalogue's line (case 18)", () => {
  const files = { "po/fr.po": po(`msgid "Open"\nmsgstr "${"x".repeat(24)}"`, "fr") };
  const project = {
    ...PROJECT,
    ...OPEN,
    languages: ["en", "fr"],
    screens: { ask: ["", "", "{open}"] },
  };
  const [{ file, line, column, message }, ...rest] = check(yaml(project), withFiles(files));
  assert.deepEqual([file, line, column, rest], ["po/fr.po", 5, 29, []]);
  assert.match(message, /screen "ask" is 24 cells wide, but the display has 20 \(language fr\)/);
});

Deno.test("a translation is blamed when it pushes a field or takes the slots", () => {
  const faultWith = (de, row, fields) =>
    check(
      yaml({
        languages: ["en", "de"],
        messages: { m: { en: "x", de } },
        fields,
        screens: { a: [row] },
      }),
    )[0];
  const mode = { mode: { type: "choice", options: ["{m}", "y"] } };
  for (
    const [de, row, fields] of [["x".repeat(19), "{m} °C"], ["x".repeat(19), "{mode}°C", mode], [
      "ąćęłńśźżé",
      "{m}",
    ]]
  ) {
    const { message, excerpt } = faultWith(de, row, fields);
    assert.match(message, /creen "a".*\(language de\)/);
    assert.ok(excerpt[1].startsWith(de), excerpt.join("|"));
  }
});

Deno.test("a faulty catalogue or message is an error with its place", () => {
  for (
    const [files, code, line, more] of [
      [{ "po/de.po": 'msgid "a"\nmsgstr "b' }, "syntax", 2],
      [{ "po/de.po": 'msgid "a"\nmsgstr "\\q"' }, "syntax", 2],
      [{ "po/de.csv": "key,text\n\nopen,a,b" }, "syntax", 3],
      [{ "po/de.csv": 'key,text\nopen,"2" x' }, "syntax", 2],
      [{ "po/de.csv": "key,text\nopen,a\nopen,b" }, "duplicate-key", 3],
      [{ "po/de.csv": "open,a" }, "syntax", 1],
      [{ "po/de.csv": Uint8Array.of(10, 0xfc) }, "encoding", 2],
      [{ "po/de.csv": "key,text\nopen,{open}" }, "circular-message", 2],
    ]
  ) {
    const found = check(yaml({ ...PROJECT, ...OPEN, ...more }), withFiles(files))
      .filter(({ severity }) => severity === "error");
    assert.deepEqual(found.map((d) => [d.file, d.code, d.line]), [[
      Object.keys(files)[0],
      code,
      line,
    ]]);
  }
});

Deno.test("rows that languages share are stored once, and a subset can be built", async () => {
  const project = (languages) =>
    yaml({
      languages,
      messages: { m: { en: "Yes", de: "Ja", nl: "Ja" } },
      screens: { main: ["{m}", "shared"] },
    });
  const all = project(["en", "de", "nl"]);
  const [three, two] = [compile(all), compile(all, { languages: ["de", "en"] })];
  assert.equal(three.tables.text.length, two.tables.text.length);
  assert.deepEqual(await rowsByLanguage(two), ["Ja", "Yes"]);
  assert.throws(() => compile(all, { languages: ["fr"] }), /no language "fr"/);
});

Deno.test("a bare catalogue is checked against its budgets, and each page against the slots", () => {
  const codes = (comment, text, size) =>
    check(po(`#. ${comment}\nmsgid "a"\nmsgstr "${text}"`), { file: "de.po", size }).map((d) =>
      d.code
    );
  assert.deepEqual(codes("M c=4", "ガスOK"), ["row-too-wide"]);
  assert.deepEqual(codes("M c=5 r=2", "one two six"), ["too-many-rows"]);
  assert.deepEqual(codes("none", "one two three", "8x1"), ["row-too-wide"]);
  assert.deepEqual(codes("M c=9 r=4", "ąćęłń śźżé{x}"), ["too-many-glyphs"]);
  assert.deepEqual(codes("M c=9 r=8", "ąćęłń\\n\\n\\n\\nśźżé{x}"), []);
});

Deno.test("a catalogue that is probably not what was meant gets a warning", () => {
  const field = { fields: { n: { type: "number", width: 1 } }, messages: { open: "Open {n}" } };
  for (
    const [files, code, more] of [
      [{ "po/en.po": po('msgid "Open"\nmsgstr "Tür"') }, "language", OPEN],
      [{ "po/de.po": po('msgctxt "open"\nmsgid "MSG_OPEN"\nmsgstr "Tür"') }, "missing-translation"],
      [{ "po/de.csv": "key,text\nopen,Tür" }, "placeholders", field],
    ]
  ) {
    assert.deepEqual(check(yaml({ ...PROJECT, ...more }), withFiles(files)).map((d) => d.code), [
      code,
    ]);
  }
  assert.equal(check(po('msgid "%d C"\nmsgstr "%s C"'), { file: "de.po" })[0].code, "placeholders");
});

Deno.test("a msgid is the English text when another language is the default", async () => {
  const files = { "po/de.po": po('msgctxt "open"\nmsgid "Open"\nmsgstr "Tür"') };
  const program = compile(yaml({ ...PROJECT, languages: ["de", "en"] }), withFiles(files));
  assert.deepEqual(await rowsByLanguage(program), ["Tür", "Open"]);
});

Deno.test("a catalogue that cannot be read is the only error", () => {
  assert.deepEqual(check(yaml(PROJECT), withFiles({})).map(({ code }) => code), ["cannot-read"]);
});
