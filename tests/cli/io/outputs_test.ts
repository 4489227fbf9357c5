import assert from "node:assert/strict";
import { join } from "node:path";
import { writeOutputs } from "../../../cli/io/outputs.ts";
import { withShell } from "../../support/command.ts";
import { startLcdsmith } from "../../support/editor.ts";
import { execCleanly, inFolder, lcdsmith, writeFiles } from "../../support/tools.ts";

const FILES = {
  "lcd.yaml": "screens: { a: [One] }\n",
  "trace.txt": "C:80 D:41",
  "art.c": "byte a[8] = {1,3,1,3,1,3,1,0};",
  "rom.txt": Deno.readFileSync(new URL("../../interface/sample/rom.txt", import.meta.url)),
};
const CHANGED = {
  "lcd.yaml": "screens: { b: [Two], c: [Three] }\n",
  "trace.txt": "C:80 D:42",
  "art.c": "byte b[8] = {4,14,4,14,4,14,4,0};",
};
/** Each ends in the file that it writes. */
const CALLS = [
  "build -q -o ui.h",
  "build -q -o ui.ts",
  "build -q -o ui.json",
  "build -q -o other.h --depfile main.c",
  "preview -o logo.png",
  "preview -o logo.svg",
  "preview -o index.html",
  "emulate trace.txt -o shot.png",
  "rom -o chart.svg",
  "glyph art.c -o glyphs.h",
  "glyph art.c -o glyphs.ts",
  "glyph art.c -o glyphs.py",
].map((line) => line.split(" "));

const names = (dir) => [...Deno.readDirSync(dir)].map(({ name }) => name).sort();
const hidden = (dir) => names(dir).filter((name) => name.startsWith("."));
const build = (cwd, ...outputs) => lcdsmith(["build", "-q", "-o", ...outputs], { cwd });

Deno.test("every command keeps a file of someone else's, and replaces its own quietly", async () => {
  for (const args of CALLS) {
    const output = args.at(-1);
    await inFolder({ ...FILES, [output]: "mine" }, async (cwd, read) => {
      const first = await lcdsmith(args, { cwd });
      assert.deepEqual([first.code, read(`${output}.bak`)], [0, "mine"], output);
      assert.ok(first.stderr.includes(`is now in ${output}.bak`), first.stderr);
      writeFiles(cwd, CHANGED);
      const before = names(cwd);
      const second = await lcdsmith(args, { cwd });
      assert.deepEqual([second.code, second.stderr, names(cwd)], [0, "", before], output);
    });
  }
});

Deno.test("a backup keeps its mode, and takes no name that is in use", () =>
  inFolder({ ...FILES, "ui.h": "mine", "ui.h.bak": "older" }, async (cwd, read) => {
    Deno.chmodSync(join(cwd, "ui.h"), 0o640);
    Deno.symlinkSync("nowhere", join(cwd, "ui.h.bak2"));
    assert.match((await build(cwd, "ui.h", "--depfile", "ui.h.bak3")).stderr, /in ui\.h\.bak4\n$/);
    assert.deepEqual([read("ui.h.bak"), read("ui.h.bak4")], ["older", "mine"]);
    assert.equal(Deno.statSync(join(cwd, "ui.h.bak4")).mode & 0o777, 0o640);
    assert.ok(!names(cwd).includes("nowhere"));
  }));

Deno.test("a file too large to be an input is kept too", () =>
  inFolder({ ...FILES, "ui.h": new Uint8Array(9 << 20) }, async (cwd) => {
    await build(cwd, "ui.h");
    assert.equal(Deno.statSync(join(cwd, "ui.h.bak")).size, 9 << 20);
  }));

Deno.test("no input is written, by any name", () =>
  withShell(FILES, async (sh, cwd, read) => {
    await sh(
      "ln lcd.yaml hard.h; ln -s lcd.yaml soft.h; ln -s . here; ln -s new/../lcd.yaml via.h",
    );
    const before = names(cwd);
    const lines = [
      "build -o hard.h",
      "build -o soft.h",
      "build -o via.h",
      "build -o ui.h --depfile here/lcd.yaml",
      "build -o ui.h --depfile new/../lcd.yaml",
      "build - -o hard.h < lcd.yaml",
      "preview --format png -o lcd.yaml",
      "rom --rom rom.txt --format svg -o rom.txt",
      "emulate trace.txt --rom rom.txt --format svg -o rom.txt",
      "glyph - -o art.c < art.c",
    ];
    for (const line of lines) {
      assert.match(
        await sh(`lcdsmith ${line} 2>&1 || echo $?`),
        /it is an input too.*\n2\n$/,
        line,
      );
    }
    assert.deepEqual([names(cwd), read("lcd.yaml")], [before, FILES["lcd.yaml"]]);
  }));

Deno.test("two outputs cannot be one file, or lie in each other", () =>
  inFolder({}, (cwd) => {
    Deno.symlinkSync("new/a.h", join(cwd, "link.h"));
    const write = (...paths) =>
      writeOutputs(paths.map((path) => ({ path: join(cwd, path), content: "x" })));
    assert.throws(() => write("link.h", "new/a.h"), /it is another output too/);
    assert.throws(() => write("a.h/b.h", "a.h"), /it is the folder of another output too/);
    assert.deepEqual(names(cwd), ["link.h"]);
  }));

Deno.test("links to what is not there yet are written through", () =>
  withShell({ ...FILES, "deep/er/x": "" }, async (sh, _, read) => {
    await sh("ln -s deep/er d; ln -s ../gen/real.h d/b.h; ln -s d/b.h ui.h; ln -s made out");
    await sh("ln -s d/../up.h up.h; ln -s shot.png p.png");
    await sh("lcdsmith build -o ui.h out/ui.h up.h; lcdsmith preview -o p.png");
    await sh("for link in ui.h d/b.h out up.h p.png; do test -L $link; done; test -s shot.png");
    for (const path of ["deep/gen/real.h", "made/ui.h", "deep/up.h"]) {
      assert.match(read(path), /_SCREEN_A/);
    }
  }));

Deno.test("a file keeps its mode, whatever the umask", () =>
  withShell({ ...FILES, "ui.h": "", "ui.ts": "" }, async (sh, cwd) => {
    await sh("chmod 775 ui.h; chmod 444 ui.ts; umask 077; lcdsmith build -o ui.h ui.ts ui.json");
    const modeOf = (name) => Deno.statSync(join(cwd, name)).mode & 0o777;
    assert.deepEqual(["ui.h", "ui.ts", "ui.json"].map(modeOf), [0o775, 0o444, 0o600]);
  }));

Deno.test("devices, standard output and pipes are written to, and stay what they are", () =>
  withShell({ ...FILES, log: "before\n" }, async (sh, _, read) => {
    const header = await sh("lcdsmith build -o -");
    await sh("lcdsmith build -o /dev/null --format h --depfile /dev/null; test -c /dev/null");
    assert.equal(await sh("lcdsmith build -o /dev/stdout | cat"), header);
    assert.equal(await sh("ln -s /dev/stdout ui.h; lcdsmith build -o ui.h; rm ui.h"), header);
    assert.equal(await sh("lcdsmith build -q -o /dev/stderr 2>&1"), header);
    assert.equal(await sh("lcdsmith build -q -o /dev/fd/3 3>&1 | cat"), header);
    assert.equal(await sh("mkfifo ui.h; cat ui.h & lcdsmith build -q -o ui.h; wait"), header);
    await sh("test -p ui.h; lcdsmith build -o /dev/stdout >> log");
    assert.equal(read("log"), `before\n${header}`);
    assert.match(await sh("lcdsmith preview --format svg -o /dev/stdout"), /^<svg[^]*<\/svg>\n$/);
  }));

Deno.test("a path that cannot be written gets its own cause, and nothing is left behind", () =>
  inFolder({ ...FILES, "main.c": "mine", "dir.h/x": "" }, async (cwd) => {
    Deno.symlinkSync("loop.h", join(cwd, "loop.h"));
    Deno.symlinkSync("new/../round.h", join(cwd, "round.h"));
    const before = names(cwd);
    const causes = {
      "main.c/ui.h": '"main.c" is a file, not a folder',
      "main.c/a/b/ui.h": '"main.c" is a file, not a folder',
      "dir.h": "it is a folder",
      "new.h/": "a path that ends in a slash names a folder",
      "loop.h": "its links lead round in a loop",
      "loop.h/ui.h": "its links lead round in a loop",
      "round.h": "its links lead round in a loop",
      [`${"x".repeat(300)}.h`]: "its name or its path is too long",
    };
    for (const [path, cause] of Object.entries(causes)) {
      const { code, stderr } = await build(cwd, "good.h", path);
      assert.equal(stderr.split("\n")[0], `${path}:1:1: error: Cannot write it: ${cause}`);
      assert.deepEqual([code, names(cwd)], [1, before]);
    }
  }));

Deno.test(
  "a read-only folder is named as the cause",
  { ignore: Deno.uid() === 0 },
  () =>
    inFolder(FILES, async (cwd) => {
      Deno.mkdirSync(join(cwd, "locked"), { mode: 0o555 });
      assert.match((await build(cwd, "locked/ui.h")).stderr, /denied\n {2}Its folder must be/);
    }),
);

Deno.test("the longest name that a disk allows can be written", () =>
  inFolder(FILES, async (cwd, read) => {
    const name = `${"x".repeat(250)}.json`;
    assert.equal((await build(cwd, name)).stderr, "");
    assert.ok(JSON.parse(read(name)).screens.a);
  }));

Deno.test("a running build's hidden file is left alone, and a killed one's is removed", () =>
  inFolder(FILES, async (cwd) => {
    await execCleanly("mkfifo", ["pipe.h"], { cwd });
    {
      // It waits for a reader of the pipe, with ui.h written but not yet renamed.
      await using _blocked = startLcdsmith(["build", "-o", "ui.h", "pipe.h"], cwd);
      const isWritten = () => hidden(cwd).some((name) => Deno.statSync(join(cwd, name)).size > 0);
      for (let tries = 0; tries < 1500 && !isWritten(); tries++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      assert.equal((await build(cwd, "ui.h")).code, 0);
      assert.equal(hidden(cwd).length, 1);
    }
    assert.equal(hidden(cwd).length, 1);
    await build(cwd, "ui.h");
    assert.deepEqual(hidden(cwd), []);
  }));

Deno.test("an old leftover of version 0.1.0 is removed, and no other hidden file", () => {
  const old = [".ui.h.123.tmp", ".notes.123.tmp", ".ui.h.mine.tmp", ".lcdsmith-mine.tmp"];
  const files = Object.fromEntries([...old, ".ui.h.456.tmp"].map((name) => [name, ""]));
  return inFolder({ ...FILES, ...files }, async (cwd) => {
    for (const name of old) Deno.utimeSync(join(cwd, name), 1000, 1000);
    await build(cwd, "ui.h");
    assert.deepEqual(hidden(cwd), [...old.slice(1), ".ui.h.456.tmp"].sort());
  });
});

Deno.test("builds at once all succeed, leave one whole output, and lose nothing", () =>
  inFolder({ ...FILES, "out/ui.json": "mine" }, async (cwd, read) => {
    const sizes = ["8x1", "16x2", "20x2", "20x4", "40x2"];
    const runs = await Promise.all(sizes.map((size) => build(cwd, "out/ui.json", "--size", size)));
    assert.deepEqual(runs.map(({ code }) => code), [0, 0, 0, 0, 0]);
    assert.ok(sizes.includes(JSON.parse(read("out/ui.json")).display.size));
    assert.deepEqual([read("out/ui.json.bak"), hidden(join(cwd, "out"))], ["mine", []]);
  }));
