import assert from "node:assert/strict";
import { Dice } from "../../support/random_project.ts";
import { execCleanly, inFolder, testWith } from "../../support/tools.ts";
import { build, checkFile, codesOf, read, textsOf } from "./support.ts";

const inProject = (code) => read("lang_de.h", code, ["de"]);

Deno.test("every way to name a string in C gives its text", () => {
  for (
    const code of [
      '#define lid "Tür auf"',
      '  #  define lid  ("Tür" /* "x" */ " auf") // "y"',
      '#define lid _UxGT("Tür") \\\r\n  _UxGT(" a\\\nuf")',
      '#define lid F(u8"T\\u00FCr\\x20" "auf")',
      '#define lid (const char *)PSTR("T\\303\\274r auf")',
      '#define W(x) x\n#define lid W(R"=(Tür auf)=")',
      'const char lid[] PROGMEM = "Tür auf";',
      'static const PROGMEM char lid[8 + 1] =\n  "Tür"\n  " auf";',
      'const char lid[] __attribute__((section(".t"))) = { "Tür auf" };',
      'const char *const lid PROGMEM = "Tür auf";',
      'int n = \'"\'; constexpr char lid[]{"Tür auf"};',
      'void f() { if (1) { g(); } }\nString lid = "Tür auf";',
      '#include "a.h"\nextern "C" {\n__code char *p, *lid = "Tür auf";\n}',
      'namespace Texts {\n  using namespace Base;\n  LSTR lid = _UxGT("Tür auf");\n}',
      '#pragma once\n#ifndef H\n#define H\n#define N 3\n#define lid "Tür auf"\n#endif',
      '#if 0\nIt\'s "old\n#define lid "Alt"\n#else\n#define lid "Tür auf"\n#endif',
      '/*\n#define lid "Alt"\n*/\n#ifndef lid\n#define lid "Tür auf"\n#endif',
    ]
  ) {
    const found = inProject(code);
    assert.deepEqual([textsOf(found), found.diagnostics], [{ lid: "Tür auf" }, []], code);
  }
});

Deno.test("a text may name others, and an array's items have names", () => {
  const found = inProject(`#define A B " x"\n#define B "b"\n#define C A\nconst char s[] = B;
    const char *const table[] = { s, s };
    const char menu[][9] = { "one", "two", };
    const char *by[] = { [STOP] = "stop" };`);
  const texts = { A: "b x", B: "b", C: "b x", s: "b", "menu.0": "one", "menu.1": "two" };
  assert.deepEqual([textsOf(found), found.diagnostics], [{ ...texts, "by.STOP": "stop" }, []]);
});

testWith(["gcc"], "seeded #if blocks give the texts that gcc gives", async () => {
  const { int, pick, list } = new Dice(1);
  const operand = (depth) =>
    depth > 0 && int(0, 1)
      ? `${pick(["", "!"])}(${condition(depth - 1)})`
      : pick(["0", "1", "010", "0x14u", "W", "SUM", "OUTSIDE", "defined W", "!defined(OUTSIDE)"]);
  const operator = () => pick("&& || == != < >= + - * & |".split(" "));
  const condition = (depth) =>
    operand(depth) + list(0, 2, () => ` ${operator()} ${operand(depth)}`).join("");
  const blocks = list(
    200,
    200,
    (n) =>
      `#if ${condition(2)}\n#define M${n} "a"\n#elif ${condition(1)}\nconst char M${n}[] = "b";\n` +
      `#else\n#define M${n} "\\x63" "\\144"\n#endif\n`,
  );
  const code = `#define W 20\n#define SUM W + 1\n${blocks.join("")}`;
  const main = `#include <stdio.h>\nint main(void) {${
    blocks.map((_, n) => `puts(M${n});`).join("")
  }}`;
  const printed = await inFolder({ "a.c": code + main }, async (cwd) => {
    await execCleanly("gcc", ["a.c", "-o", "a"], { cwd });
    return execCleanly(`${cwd}/a`, []);
  });
  assert.deepEqual(Object.values(textsOf(inProject(code))), printed.trim().split("\n"));
});

Deno.test("a branch that a -D could pick is checked, and a project warns of it", () => {
  const code = `#ifdef WIDE\n#define A "${"x".repeat(81)}"\n#else\n#define A "short"\n#endif`;
  const found = inProject(code);
  assert.deepEqual([textsOf(found), codesOf(found.diagnostics)], [{ A: "short" }, [
    "duplicate-key",
  ]]);
  assert.deepEqual(checkFile("a.h", code).map((d) => [d.code, d.line]), [["too-many-rows", 2]]);
});

Deno.test("conditions and namespaces may say the language", () => {
  const [en, de] = ['\n#define A "Open"\n', '\n#define A "Auf"\n'];
  for (
    const code of [
      `#if defined(LANG_EN)${en}#elif defined(LANG_DE)${de}#endif`,
      `#define DE 1\n#define EN 2\n#define LANG DE\n#if LANG == DE${de}#elif LANG == EN${en}#endif`,
      `#ifdef USE_GERMAN${de}#else${en}#endif`,
      'namespace en { auto A = "Open"; }\nnamespace Language_de { auto A = "Auf"; }',
    ]
  ) {
    const texts = { en: { A: "Open" }, de: { A: "Auf" } };
    assert.deepEqual(build({ "texts.h": code }), { texts, warnings: [] }, code);
  }
});

Deno.test("an escaped byte is a code of the ROM, and takes one cell", () => {
  const code = '#define A "25\\xDF" "C" // c=4';
  assert.deepEqual(build({ "en.h": code }, { languages: ["en"] }).texts.en, { A: "25°C" });
  assert.deepEqual(checkFile("en.h", `${code}\n// c=2\n#define B "\\1a"`), []);
  assert.deepEqual(codesOf(checkFile("en.h", '// c=2\n#define B "\\1ab"')), ["row-too-wide"]);
});

Deno.test("a string that is left out or cut gets a warning that says why", () => {
  for (
    const [code, message] of [
      ['#define A NAME " ready"', /"A" is left out: this file has no plain string for "NAME"/],
      ['#define A Q("a")\n#define Q(x) "[" x "]"', /no plain string for "Q"/],
      ['#define A A "x"', /"A" is left out/],
      ['const char *a = b ? "x" : "y";', /"a" is left out/],
      ['X(A, "a")\nX(B, "b")', /left out, with 1 other/],
      ['void f() { lcd.print("a"); }', /no macro or variable names it/],
      ['#define A "a\\0b"', /\\0 ends the string/],
      ['#define A "25\\xDFC"', /is one escape/],
    ]
  ) {
    const { diagnostics } = inProject(`#define OK "ok"\n${code}`);
    assert.deepEqual(diagnostics.map((d) => [d.severity, d.line]), [["warning", 2]], code);
    assert.match(diagnostics[0].message, message);
  }
});

Deno.test("a faulty header is an error at its place", () => {
  for (
    const [code, message] of [
      ['#define A "a', /no closing quote/],
      ["#define A “a”", /does not enclose a string/],
      ['#define A "\\q"', /escape/],
      ["/* a", /comment has no end/],
      ["#if A", /no #endif/],
      ["#else", /no #if/],
    ]
  ) {
    const found = checkFile("a.h", `#define OK "ok"\n${code}`);
    assert.deepEqual(found.map((d) => [d.severity, d.line]), [["error", 2]], code);
    assert.match(found[0].message, message);
  }
});
