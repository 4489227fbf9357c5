// Runs generated Python on CPython, and on MicroPython's WebAssembly build.
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";
import { emitPython } from "../../mod.ts";
import { ENTRY_NAMES } from "./random_menus.ts";
import { execCleanly, inFolder, ROOT } from "./tools.ts";

/** Debian's, which has smbus2. */
export const PYTHON = "/usr/bin/python3";
const FAKES = Deno.readTextFileSync(`${ROOT}tests/support/fakes.py`);
const STYLES = ["off", "blink", "underline", "both"];

/** A fresh MicroPython that has these files. The function runs code, and gives what that printed. */
export async function microPython(files) {
  const lines = [];
  const mp = await loadMicroPython({ stdout: (line) => lines.push(line), heapsize: 8 << 20 });
  for (const [name, text] of Object.entries(files)) mp.FS.writeFile(name, text);
  return (code) => {
    // Its loader keeps only the latest instance here, and reads every result from that one.
    globalThis.Module = mp._module;
    mp.runPython(code);
    return lines.splice(0).map((line) => `${line}\n`).join("");
  };
}

export async function runPython(files, main, interpreter) {
  if (interpreter === "micropython") return (await microPython(files))(main);
  return await inFolder(
    { ...files, "main.py": main },
    (cwd) => execCleanly(PYTHON, ["-W", "error", "main.py"], { cwd }),
  );
}

/**
 * Runs each step on `ui` and `i2c`, and returns the calls that each one made. CircuitPython is
 * MicroPython with its stand-ins.
 */
export async function callsOfPython(program, steps, platform) {
  const main = `import ui as module
from fakes import connect, log
ui, i2c = connect(module, "${platform}", "${program.bus.name}", ${program.display.geometry.controllers})
${steps.map((step) => `${step}\nprint("step")`).join("\n")}
`;
  const files = { "ui.py": emitPython(program), "fakes.py": FAKES };
  const output = await runPython(files, main, platform === "cpython" ? platform : "micropython");
  return output.split("step\n").slice(0, -1).map((text) =>
    text.split("\n").filter(Boolean).map((line) => JSON.parse(line))
  );
}

function literal(value) {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  return Array.isArray(value) ? `[${value.map(literal).join(", ")}]` : JSON.stringify(value);
}

/** Python takes a number as it is shown, and refuses one that is no option. */
function valueInPython(variable, value) {
  if (typeof value !== "number") return value;
  if (variable.kind === "number") return value / 10 ** variable.decimals;
  return variable.kind === "option" && !variable.animated && !variable.options[value]
    ? null
    : value;
}

/** A call on the generated TypeScript, as a step that prints any result. */
export function inPython([name, ...given], { tables }, names = ENTRY_NAMES) {
  const variable = tables.variables.find((variable) => variable.name === given[0]);
  let args = given;
  if (name === "set") args = [given[0], valueInPython(variable, given[1])];
  if (name === "placeCursor") args = given.with(2, STYLES[given[2]]);
  if (name === "setList") args = [given[0], names.slice(0, given[1])];
  if (name === "restore") args = [[...given[0]]];
  const call = `ui.${name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}(${
    args.map(literal).join(", ")
  })`;
  return `log("result", ${name === "save" ? `list(${call})` : call})`;
}

/** What a call returned in Python, as the TypeScript would give it. */
export function resultOfPython([name, field], log, { tables }) {
  const [, result] = log.at(-1);
  const decimals = tables.variables.find((variable) => variable.name === field)?.decimals;
  return name === "get" && decimals && result !== null
    ? Math.round(result * 10 ** decimals)
    : result;
}
