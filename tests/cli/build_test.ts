import assert from "node:assert/strict";
import { join } from "node:path";
import { inFolder, lcdsmith } from "../support/tools.ts";

const GOOD = "screens:\n  main: [Hello]\n";
const names = (dir) => [...Deno.readDirSync(dir)].map(({ name }) => name).sort();

Deno.test("init and build make all three outputs, the same wherever they run", async () => {
  const outputs = () =>
    inFolder({}, async (cwd, read) => {
      assert.equal((await lcdsmith(["init"], { cwd })).code, 0);
      const { code } = await lcdsmith([
        "build",
        join(cwd, "lcd.yaml"),
        "-o",
        "src/my-ui.h",
        "ui.ts",
        "-o",
        "ui.json",
      ], { cwd });
      assert.equal(code, 0);
      return ["src/my-ui.h", "ui.ts", "ui.json"].map(read);
    });
  const [first, second] = await Promise.all([outputs(), outputs()]);
  assert.deepEqual(first, second);
  assert.match(first[0], /void my_ui_show\(/);
});

Deno.test("init never overwrites", () =>
  inFolder({ "lcd.yaml": "mine" }, async (cwd, read) => {
    assert.equal((await lcdsmith(["init"], { cwd })).code, 1);
    assert.equal(read("lcd.yaml"), "mine");
  }));

Deno.test("a failed build says where and why, and leaves the old output whole", () =>
  inFolder({
    "lcd.yaml": 'screens:\n  main: ["ガ\u001b{fil}"]\n'.replace("\u001b", "\\e"),
    "ui.h": "old",
  }, async (cwd, read) => {
    const { code, stdout, stderr } = await lcdsmith(["build", "-o", "ui.h"], { cwd });
    assert.deepEqual([code, stdout, read("ui.h")], [1, "", "old"]);
    assert.deepEqual(stderr.split("\n").slice(4), [
      'lcd.yaml:2:14: error: Nothing is named "fil"',
      '    main: ["ガ\\e{fil}"]',
      "                ^",
      '  Did you mean "fill"?',
      "",
    ]);
    assert.ok(!stderr.includes("\u001b"));
  }));

Deno.test("if one output cannot be written, none is", () =>
  inFolder({ "lcd.yaml": GOOD, "ui.h": "old", "ui.ts/x": "" }, async (cwd, read) => {
    const { code, stderr } = await lcdsmith(["build", "-o", "ui.h", "ui.ts"], { cwd });
    assert.deepEqual([code, read("ui.h"), names(cwd)], [1, "old", ["lcd.yaml", "ui.h", "ui.ts"]]);
    assert.match(stderr, /^ui.ts:1:1: error: Cannot write it: it is a folder/);
  }));

Deno.test("an output that is a link stays one", () =>
  inFolder({ "panel.yaml": GOOD, "real.h": "old" }, async (cwd, read) => {
    Deno.symlinkSync("real.h", join(cwd, "ui.h"));
    await lcdsmith(["build", "-o", "ui.h", "panel.yaml"], { cwd });
    assert.match(read("real.h"), /UI_SCREEN_MAIN/);
  }));

Deno.test("- is standard input and output", async () => {
  const { stdout } = await lcdsmith(["build", "-", "-o", "-", "--prefix", "panel"], {
    input: GOOD,
  });
  assert.match(stdout, /^\/\* Generated[^]*PANEL_SCREEN_MAIN[^]*#endif\n$/);
});

Deno.test("a wrong call exits with 2, in a line or two", () =>
  inFolder({ "lcd.yaml": GOOD, "p.json": "{}" }, async (cwd) => {
    const calls = [
      [["biuld"], /Did you mean build/],
      [["build"], /--output/],
      [["build", "-o", "ui.txt"], /\.h, \.py, \.ts or \.json/],
      [["build", "-o", "2004.h"], /--prefix/],
      [["build", "p.json", "-o", "./p.json"], /an input too/],
      [["check", "--size", "20x5"], /Did you mean "20x/],
      [["preview", "--screen", "mian"], /Did you mean "main"/],
      [["init", "helo"], /Did you mean "hello"/],
    ];
    await Promise.all(calls.map(async ([args, message]) => {
      const { code, stderr } = await lcdsmith(args, { cwd });
      assert.equal(code, 2, args.join(" "));
      assert.match(stderr, message);
      assert.ok(stderr.trim().split("\n").length <= 2, stderr);
    }));
    assert.deepEqual(names(cwd), ["lcd.yaml", "p.json"]);
  }));
