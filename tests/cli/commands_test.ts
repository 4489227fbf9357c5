import assert from "node:assert/strict";
import { inFolder, lcdsmith } from "../support/tools.ts";

const output = async (...args) => (await lcdsmith(args, { permissions: [] })).stdout;

Deno.test("check --json reports each file's faults on standard output", () =>
  inFolder(
    { "a.yaml": "screens: { main: [漢] }", "b.yaml": "screens: { a: [ok] }" },
    async (cwd) => {
      const { code, stdout, stderr } = await lcdsmith([
        "check",
        "a.yaml",
        "b.yaml",
        "c.yaml",
        "--json",
      ], { cwd });
      assert.deepEqual([code, stderr], [1, ""]);
      assert.deepEqual(JSON.parse(stdout).diagnostics.map(({ message: _, ...rest }) => rest), [
        { severity: "error", code: "missing-character", file: "a.yaml", line: 1, column: 19 },
        { severity: "error", code: "cannot-read", file: "c.yaml", line: 1, column: 1 },
      ]);
      assert.deepEqual(
        JSON.parse((await lcdsmith(["check", "b.yaml", "--json"], { cwd })).stdout),
        {
          diagnostics: [],
        },
      );
    },
  ));

Deno.test("encode prints hex, a C literal or JSON, with no permission", async () => {
  assert.equal(await output("encode", "21°C"), "32 31 DF 43\n");
  assert.match(await output("encode", "-c", "°C~"), /^"\\337C\\010"\n\/\* slot 0, ~: 0x00, /);
  assert.deepEqual(JSON.parse(await output("encode", "ガ", "--json")), {
    bytes: [0xb6, 0xde],
    glyphs: [],
    substitutions: [],
  });
});

Deno.test("decode reads codes as people paste them", async () => {
  assert.equal(await output("decode", "{0x32,", "31}", "\\xDF43"), "21°C\n");
  assert.deepEqual(JSON.parse(await output("decode", "5C", "--json")), { text: "¥" });
  assert.equal((await lcdsmith(["decode", "223"])).code, 1);
});

Deno.test("rom prints a chart", async () => {
  assert.match(await output("rom"), /^5_ +P +Q .* ¥ +\] /m);
  assert.match(await output("rom", "A00", "--style", "ascii"), /^40 +41 .*\n\.###\. \.###\. /m);
});

Deno.test("the help of every command shows examples", async () => {
  const commands = [
    ...(await output("--help")).split("Commands:")[1].matchAll(/^ {2}(?!help|lcdsmith)(\w+)/gm),
  ];
  assert.ok(commands.length >= 7);
  await Promise.all(commands.map(async ([, name]) => {
    assert.match(await output(name, "--help"), new RegExp(`Examples:\n  lcdsmith ${name}`));
  }));
});
