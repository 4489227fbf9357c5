import assert from "node:assert/strict";
import { join } from "node:path";
import { depfile, depfileWarnings, isOurDepfile } from "../../../cli/io/depfile.ts";
import { OptionError } from "../../../lib/base/diagnostic.ts";
import { withShell } from "../../support/command.ts";
import { exec, inFolder, lcdsmith, testWith, writeFiles } from "../../support/tools.ts";

const MARKS = Array.from({ length: 127 }, (_, i) => String.fromCharCode(i + 1))
  .filter((char) => !/[a-z\d/]/i.test(char));
const WORDS = `.PHONY ./.SILENT .SUFFIXES .DEFAULT .c.o .h include -include sinclude define undefine
  endef export unexport override private vpath load ifdef ifeq else endif -lm -j ~root ./~ ~/a a(b)
  a(b)c a[b] a[b]c a\\#b a\\:b a$$b $(a) \${a} $@ a::b a:=b v=2/a ż 😀`.split(/\s+/);
const NAMES = [
  ...MARKS.flatMap((mark) => [`${mark}ab`, `a${mark}b`, `ab${mark}`]),
  ...WORDS,
  "x;touch ran;",
  "$(shell touch ran)",
  "`touch ran`",
  "x\n\ttouch ran",
  "a (b) c/d",
  "a  b",
  "a\u00A0b",
  "a: b",
];
/** What a name could be mistaken for, by a wildcard or by being cut. */
const DECOYS = ["a", "b", "ab", "abc", "axb"];

function rulesFor(outputs, inputs) {
  try {
    return depfile(outputs, inputs);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
  }
}

const ninjaPath = (path) => path.replace(/[$ :]/g, "$$$&");

/** Each tells whether the tool would build the outputs, and fails if the tool does. */
const TOOLS = {
  async make(cwd, outputs) {
    // A pattern gives the recipe, so that only the depfile spells the names.
    const makefile = "include ui.d\n%: stamp\n\t@echo build\nMakefile ui.d stamp: ;\n";
    writeFiles(cwd, { Makefile: makefile });
    const { code, stdout, stderr } = await exec("make", ["-rs", "--", ...outputs], { cwd });
    assert.deepEqual([code, stderr], [0, ""]);
    return stdout.includes("build");
  },
  async ninja(cwd, outputs) {
    // A generator's outputs count as built although Ninja's log does not have them.
    const rule = "rule r\n  command = true\n  generator = 1\n  depfile = ui.d\n";
    writeFiles(cwd, { "build.ninja": `${rule}build ${outputs.map(ninjaPath).join(" ")}: r\n` });
    const { code, stdout, stderr } = await exec("ninja", ["-n"], { cwd });
    assert.deepEqual([code, stderr], [0, ""]);
    return !stdout.includes("no work to do");
  },
};

function assertFollowed(tool, outputs, inputs, rules) {
  const files = Object.fromEntries([...outputs, ...inputs, "stamp"].map((name) => [name, ""]));
  return inFolder({ ...files, "ui.d": rules }, async (cwd) => {
    const setTime = (name, seconds) => Deno.utimeSync(join(cwd, name), seconds, seconds);
    const builds = () => TOOLS[tool](cwd, outputs);
    for (const name of DECOYS) writeFiles(cwd, { [name]: "" });
    for (const name of [...inputs, "stamp"]) setTime(name, 1000);
    for (const name of outputs) setTime(name, 2000);
    assert.equal(await builds(), false, "untouched");
    setTime(inputs[0], 3000);
    assert.equal(await builds(), true, "touched");
    Deno.removeSync(join(cwd, inputs[0]));
    assert.equal(await builds(), true, "deleted");
    assert.throws(() => Deno.statSync(join(cwd, "ran")));
  }).catch((cause) => {
    throw new Error(`${tool} misreads ${JSON.stringify(rules)}`, { cause });
  });
}

for (const tool of Object.keys(TOOLS)) {
  testWith([tool], `${tool} follows every path that a depfile accepts`, async () => {
    let accepted = 0;
    for (const name of NAMES) {
      if (tool === "ninja" && depfileWarnings("ui.d", [name]).length > 0) continue;
      const builds = [
        [["ui.h"], [name]],
        [["ui.h"], [name, "lcd.yaml"]],
        [[name], ["lcd.yaml"]],
        [[name, "ui.h"], ["lcd.yaml"]],
      ];
      await Promise.all(builds.map(async ([outputs, inputs]) => {
        const rules = rulesFor(outputs, inputs);
        if (rules === undefined) return;
        accepted++;
        await assertFollowed(tool, outputs, inputs, rules);
      }));
    }
    assert.ok(accepted > 250, `${accepted}`);
  });
}

Deno.test("the paths that people have are accepted without a word", () => {
  const paths = [
    "Program Files (x86)/a.yaml",
    "../a-b_c+d,e@2/#1 $5 {x}!.po",
    "LONGNA~1/ż.csv",
  ];
  assert.ok(rulesFor(paths, paths));
  assert.deepEqual(depfileWarnings("ui.d", paths), []);
});

Deno.test("a path that Make would misread is refused before anything is written", async () => {
  for (const name of ["x;date;.yaml", "v=2/lcd.yaml", "a|b.yaml", "5%.yaml", "a\nb.yaml"]) {
    await inFolder({ [name]: "screens: { a: x }" }, async (cwd) => {
      const args = ["build", name, "-o", "ui.h", "--depfile", "ui.d"];
      const { code, stderr } = await lcdsmith(args, { cwd });
      assert.match(stderr, /^error: Cannot name ".*" in a depfile: Make reads .* Rename it.*\n$/);
      assert.deepEqual([code, [...Deno.readDirSync(cwd)].length], [2, 1]);
    });
  }
});

Deno.test("a path that only Ninja misreads builds, with a warning", () =>
  inFolder({ "R&D/lcd.yaml": "screens: { a: x }" }, async (cwd) => {
    const args = ["build", "R&D/lcd.yaml", "-o", "ui.h", "--depfile", "ui.d"];
    const { code, stderr } = await lcdsmith(args, { cwd });
    assert.equal(code, 0);
    assert.match(stderr, /^ui\.d:1:1: warning: Make can follow "R&D\/lcd.yaml", but Ninja .* "&"/);
  }));

const CMAKE_LISTS = `cmake_minimum_required(VERSION 3.20)
project(p NONE)
add_custom_command(OUTPUT ui.h DEPFILE ui.d VERBATIM COMMAND lcdsmith build
  "\${CMAKE_SOURCE_DIR}/lcd.yaml" -o ui.h --depfile ui.d)
add_custom_target(ui ALL DEPENDS ui.h)
`;

for (const [tool, generator] of [["make", "Unix Makefiles"], ["ninja", "Ninja"]]) {
  testWith(["cmake", tool], `CMake over ${tool} follows a catalogue with an odd name`, () => {
    const name = "a (1)+,@~{}!.csv";
    const files = {
      "CMakeLists.txt": CMAKE_LISTS,
      "lcd.yaml": "languages: [en]\ncatalogues: '*.csv'\nscreens: { a: ['{m}'] }",
      [name]: "key,en\nm,One\n",
    };
    return withShell(files, async (sh, cwd) => {
      assert.match(await sh(`cmake -G "${generator}" -B b && cmake --build b`), /Wrote ui\.h/);
      assert.doesNotMatch(await sh("cmake --build b"), /Generating/);
      writeFiles(cwd, { [name]: "key,en\nm,Two\n" });
      assert.match(await sh("cmake --build b"), /Wrote ui\.h/);
      Deno.removeSync(join(cwd, name));
      writeFiles(cwd, { "other.csv": "key,en\nm,Three\n" });
      assert.match(await sh("cmake --build b"), /Wrote ui\.h/);
    });
  });
}

Deno.test("our depfiles are told from a compiler's and from a Makefile", () => {
  const fresh = depfile(["ui.h"], ["lcd.yaml"]);
  const ours = [
    depfile(["other.h", "a b.ts"], ["a b.yaml", "de.po"]),
    "ui.h: my\\ ui/lcd.yaml de.po\nde.po:\n",
    "ui.h: panel.json\n",
    "ui.h: \n",
  ];
  const theirs = [
    "main.o: main.c ui.h\nui.h:\n",
    "config.h: config.in\n",
    "ui.h: lcd.yaml\n\tlcdsmith build -o ui.h\n",
    "# Mine\nui.h: lcd.yaml\n",
    "int main(void) {}\n",
  ];
  assert.deepEqual([...ours, ...theirs].filter((old) => isOurDepfile(old, fresh)), ours);
});
