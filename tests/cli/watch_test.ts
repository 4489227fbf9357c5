import assert from "node:assert/strict";
import { startLcdsmith } from "../support/editor.ts";
import { inFolder, writeFiles } from "../support/tools.ts";

const FILES = {
  "lcd.yaml": "languages: [en, de]\ncatalogues: [po/*.csv]\nscreens: { a: ['{m}'] }\n",
  "po/en.csv": "key,text\nm,One\n",
};

Deno.test("build --watch follows every file that the project names, and outlives errors", () =>
  inFolder(FILES, async (cwd, read) => {
    await using build = startLcdsmith(["build", "-o", "ui.h", "--watch"], cwd);
    await build.until(/Watching/);
    writeFiles(cwd, { "po/de.csv": `key,text\nm,${"x".repeat(21)}\n` });
    await build.until(/de\.csv:2:23: error[^]*Watching/);
    assert.match(read("ui.h"), /"One"/);
    writeFiles(cwd, { "po/de.csv": "key,text\nm,Eins\n" });
    await build.until(/Wrote ui\.h/);
    assert.match(read("ui.h"), /"Eins"/);
  }));

Deno.test("preview --watch waits for a project that is not there yet", () =>
  inFolder({}, async (cwd, read) => {
    await using preview = startLcdsmith(["preview", "-o", "a.svg", "--watch"], cwd);
    await preview.until(/no such file[^]*Watching/);
    writeFiles(cwd, FILES);
    await preview.until(/Wrote a\.svg/);
    assert.match(read("a.svg"), /<title>a \(en\), a \(de\)/);
  }));
