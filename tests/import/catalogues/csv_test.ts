import assert from "node:assert/strict";
import { build, checkFile, codesOf } from "./support.ts";

const OPEN = { messages: { open: "Open" } };

Deno.test("a column's title may be a language's name, in English or in itself", () => {
  for (
    const [language, ...titles] of [
      ["de", "German", "Deutsch", "DEUTSCH", "German (de)", "Deutsch (DE)", "deu", "GER"],
      ["fr", "French", "Français", "Francais"],
      ["ru", "Russian", "Русский"],
      ["ja", "日本語"],
      ["is", "Íslenska"],
      ["pt-BR", "Portuguese", "Português (Brasil)", "Brazilian Portuguese", "Portuguese (BR)"],
      ["zh", "Chinese (Simplified)", "简体中文"],
      ["German", "German", "Deutsch", "de"],
    ]
  ) {
    for (const title of titles) {
      const csv = `key,English,${title},Notes\nopen,Open,X,y`;
      const texts = { en: { open: "Open" }, [language]: { open: "X" } };
      const built = build({ "a.csv": csv }, { languages: ["en", language] });
      assert.deepEqual([built, checkFile("a.csv", csv)], [{ texts, warnings: [] }, []], title);
    }
  }
});

Deno.test("a table with no keys is keyed by its first language, or by an untitled column", () => {
  for (const csv of ["English,German\nOpen,Auf", "Texts\n\nen;de;note\nOpen;Auf;x"]) {
    assert.deepEqual(build({ "a.csv": csv }).texts, { en: { Open: "Open" }, de: { Open: "Auf" } });
    const texts = { en: { open: "Open" }, de: { open: "Auf" } };
    assert.deepEqual(build({ "a.csv": csv }, OPEN), { texts, warnings: [] });
  }
  assert.deepEqual(build({ "a.csv": ",en,de\nopen,Open,Auf" }).texts.de, { open: "Auf" });
});

Deno.test("a file's name may spell its language out", () => {
  assert.deepEqual(build({ "ui_german.csv": "key,text\nopen,Auf" }, OPEN).texts.de, {
    open: "Auf",
  });
});

Deno.test("a column that is not used is named, where that may be the cause of a gap", () => {
  for (
    const [csv, message] of [
      ["key,en,Deutch\nopen,Open,Auf", /column "Deutch" is read as notes.*\n.* in de,/],
      ["key,en,de,French\nopen,Open,Auf,X", /"French" are left out: the project does not list/],
      ["key,en,Deutsch,de\nopen,Open,X,Auf", /"Deutsch" are left out: de has them/],
    ]
  ) assert.match(build({ "a.csv": csv }).warnings[0].message, message);
  assert.deepEqual(codesOf(build({ "a.csv": "key,en,de,Screen\nopen,Open,Auf,X" }).warnings), []);
});
