// Rules for every file of templates/c/.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { compile, emitC } from "../../mod.ts";
import { ROOT } from "../support/tools.ts";

const FOLDER = `${ROOT}templates/c/`;
const TEMPLATES = readdirSync(FOLDER, { recursive: true })
  .filter((name) => name.endsWith(".h"))
  .map((name) => [name, Deno.readTextFileSync(FOLDER + name)]);

/** Each is a keyword or a macro somewhere. Ports of 8051 code define Keil's keywords as macros. */
const TAKEN = new Set(
  Object.values({
    keil: `_at_ _priority_ _task_ alien bdata bit code compact data far idata interrupt large pdata
      reentrant sbit sfr sfr16 small using xdata`,
    otherCompilers: `asm bank0 bank1 banked critical eeprom flash huge naked near pascal persistent
      ram rom tiny typeof`,
    arduino: `abs bitClear bitRead bitSet bitWrite cbi cli constrain degrees highByte interrupts
      lowByte max min radians round sbi sei sq word CHANGE DEC DEFAULT DISPLAY F HEX HIGH INPUT LOW
      OUTPUT PI`,
    cLibraries: `bool complex errno false I linux major minor noinline noreturn stdin stdout true
      unix unused`,
    cpp: `and catch class compl concept delete explicit export friend mutable namespace new not
      operator or private protected public requires template this throw try virtual xor`,
    qt: "emit foreach forever signals slots",
  }).flatMap((names) => names.split(/\s+/)),
);

/** Without comments, strings, included paths and the `$names` that are filled in. */
function codeOf(text) {
  return text.replace(/\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\])'|#include.*|\$\w+/g, " ");
}

function takenNamesIn(text) {
  return codeOf(text).match(/\b[A-Za-z_]\w*/g)?.filter((name) => TAKEN.has(name)) ?? [];
}

function isBalanced(code, open, close) {
  return code.split(open).length === code.split(close).length;
}

/** Whether code stops in a list of parameters, or in a declaration that began at the margin. */
function endsInSignature(code) {
  return !isBalanced(code, "(", ")") || /(^|\n)\w[^;{}]*$/.test(code);
}

/** Whether a conditional cuts a signature, or holds one without its whole body. */
function splitsSignature(text) {
  const code = codeOf(text).replaceAll("\\\n", "").replace(/^#(?!if|el|endif).*$/gm, "");
  const pieces = code.split(/^#.*$/m).slice(0, -1);
  const branches = code.match(/(?<=^#(?:if|el).*\n)[^#]*(?=^#(?:el|endif))/gm) ?? [];
  return pieces.some(endsInSignature) || branches.some((branch) => !isBalanced(branch, "{", "}"));
}

Deno.test("no name in the C is a keyword or a common macro on some platform", () => {
  assert.deepEqual(takenNamesIn("uint8_t code = $max; /* data */"), ["code"]);
  const sample = `${ROOT}tests/interface/sample/lcd.yaml`;
  const program = compile(Deno.readFileSync(sample), {
    file: sample,
    readFile: (path) => Deno.readFileSync(path),
    listFolder: (path) => readdirSync(path),
  });
  assert.ok(TEMPLATES.length > 0);
  for (const [name, text] of [...TEMPLATES, ["a whole header", emitC(program)]]) {
    const borrowed = name.startsWith("arduino/") ? ["cli", "HIGH", "LOW", "OUTPUT"] : [];
    assert.deepEqual(takenNamesIn(text).filter((taken) => !borrowed.includes(taken)), [], name);
  }
});

Deno.test("no #if runs through a signature", () => {
  const split = [
    "void f(int a\n#if IF_B\n, int b\n#endif\n) {\n}\n",
    "#if IF_B\nstatic\n#endif\nvoid f(void) {\n}\n",
    "#if IF_B\nvoid f(int a)\n#else\nvoid f(void)\n#endif\n{\n}\n",
    "#if IF_B\nvoid f(int a) {\n#else\nvoid f(void) {\n#endif\n}\n",
  ];
  for (const text of split) assert.ok(splitsSignature(text), text);
  for (const [name, text] of TEMPLATES) assert.ok(!splitsSignature(text), name);
});
