import assert from "node:assert/strict";
import { Ajv } from "ajv";
import { load } from "js-yaml";
import { starters } from "../../lib/project/starters.ts";
import { check, starter } from "../../mod.ts";
import { withShell } from "../support/command.ts";
import { inFolder, lcdsmith, ROOT, writeFiles } from "../support/tools.ts";

const FILES = {
  "my ui/lcd.yaml": "languages: [ru]\ncatalogues: 'a#$.csv'\nscreens: { a: ['{m}'] }",
  "my ui/a#$.csv": "key,ru\nm,Да\n",
};
const build = (cwd, ...flags) =>
  lcdsmith(["build", "my ui/lcd.yaml", "-o", "ui.h", ...flags], { cwd });

Deno.test("an unchanged output is left untouched, and --check tells a stale one", () =>
  inFolder(FILES, async (cwd, read) => {
    assert.match((await build(cwd, "--check")).stderr, /^ui\.h:1:1: error: It has not been built/);
    await build(cwd);
    Deno.utimeSync(`${cwd}/ui.h`, 1000, 1000);
    assert.deepEqual([(await build(cwd)).code, (await build(cwd, "--check")).code], [0, 0]);
    assert.equal(Deno.statSync(`${cwd}/ui.h`).mtime.getTime(), 1e6);
    const before = read("ui.h");
    writeFiles(cwd, { "my ui/a#$.csv": "key,ru\nm,Нет\n" });
    assert.deepEqual([(await build(cwd, "--check")).code, read("ui.h")], [1, before]);
  }));

Deno.test("a depfile names every input, and no input can be an output", () =>
  inFolder(FILES, async (cwd, read) => {
    await build(cwd, "--depfile", "ui.d");
    assert.deepEqual(read("ui.d").split("\n"), [
      "ui.h: my\\ ui/lcd.yaml my\\ ui/a\\#$$.csv",
      "my\\ ui/lcd.yaml:",
      "my\\ ui/a\\#$$.csv:",
      "",
    ]);
    const { code, stderr } = await build(cwd, "--depfile", "my ui/a#$.csv");
    assert.deepEqual([code, read("my ui/a#$.csv")], [2, FILES["my ui/a#$.csv"]], stderr);
  }));

Deno.test("a legacy encoding is read with --encoding, and named without it", () => {
  const table = Uint8Array.from([...new TextEncoder().encode("key,ru\nm,"), 0xc4, 0xe0]);
  return inFolder({ ...FILES, "my ui/a#$.csv": table }, async (cwd, read) => {
    assert.match(
      (await build(cwd)).stderr,
      /a#\$\.csv:2:3: error: The file is not UTF-8[^]*--encoding/,
    );
    assert.equal((await build(cwd, "--encoding", "windows-1251")).code, 0);
    assert.match(read("ui.h"), /"Да"/);
  });
});

Deno.test("a project can declare its own encoding", () => {
  const bytes = (text, ...more) => Uint8Array.from([...new TextEncoder().encode(text), ...more]);
  assert.deepEqual(
    check(bytes("# encoding: shift_jis\nscreens:\n  a: ", 0x83, 0x4b, 0x83, 0x58)),
    [],
  );
  assert.equal(check(bytes("screens:\n  a: ", 0x83, 0x4b))[0].code, "encoding");
});

Deno.test("--github prints one annotation on one line", async () => {
  const { stderr } = await lcdsmith(["check", "-", "--github"], {
    input: "screens:\n  a: '{100%}'",
  });
  assert.match(
    stderr,
    /^::error file=<stdin>,line=2,col=7,title=unknown-name::Nothing is named "100%25"%0A.*\n$/,
  );
});

Deno.test("the JSON Schema takes every starter and the sample, and refuses mistakes", () => {
  const files = starter();
  const isValid = new Ajv({ strict: false }).compile(
    JSON.parse(files[files["lcd.yaml"].match(/\$schema=(.*)/)[1]]),
  );
  const sample = Deno.readTextFileSync(`${ROOT}tests/interface/sample/lcd.yaml`).replace(
    /^ *[\]}]$/gm,
    " $&",
  );
  for (const project of [sample, ...Object.values(starters()).map((files) => files["lcd.yaml"])]) {
    assert.ok(isValid(load(project)), JSON.stringify(isValid.errors));
  }
  for (
    const wrong of [
      "screns:",
      "display: { size: 21x4 }",
      "fields: { a: { type: number } }",
      "fields: { a: { type: bar, width: 99 } }",
    ]
  ) {
    assert.ok(!isValid(load(wrong)), wrong);
  }
});

Deno.test("a file that lcdsmith did not write is kept when it is replaced", () =>
  inFolder({ ...FILES, "ui.h": "// mine\n" }, async (cwd, read) => {
    assert.match((await build(cwd, "-o", "ui.json", "ui.ts")).stderr, /warning: .*ui\.h\.bak/);
    assert.equal(read("ui.h.bak"), "// mine\n");
    assert.equal((await build(cwd, "-o", "ui.json", "ui.ts", "--size", "8x1")).stderr, "");
  }));

Deno.test("a closed pipe is no error, and a full disk is a clear one", () =>
  withShell(FILES, async (sh) => {
    assert.equal(await sh("lcdsmith rom --dots | true"), "");
    const full = await sh('lcdsmith build "my ui/lcd.yaml" -o - 2>&1 >/dev/full || echo $?');
    assert.match(full, /^<stdout>:1:1: error: Cannot write it: no space left on device\n1\n$/);
    const cut = await sh(
      'lcdsmith build "my ui/lcd.yaml" -q -o ui.h; trap "" XFSZ; cp ui.h old; ulimit -f 8\n' +
        'lcdsmith build "my ui/lcd.yaml" -o ui.h --size 8x1 2>&1 || cmp ui.h old; ls -A',
    );
    assert.match(cut, /Cannot write it: file too large\nmy ui\nold\nui\.h\n$/);
  }));
