import { basename, join, resolve } from "node:path";
import type { Diagnostic } from "../../lib/base/diagnostic.ts";
import { quote } from "../../lib/base/wording.ts";
import { compile } from "../../lib/build.ts";
import { emitC } from "../../lib/emit/c/header.ts";
import { emitPython } from "../../lib/emit/python/module.ts";
import { sketchNameFor, starter } from "../../lib/project/starters.ts";
import { printDiagnostics } from "../io/diagnostics.ts";
import { fileError, fileWarning, statOf } from "../io/files.ts";
import { type Output, writeOutputs } from "../io/outputs.ts";
import { printLines } from "../io/terminal.ts";

export function init(template = "hello", dir = "."): void {
  const { "sketch.ino": sketch, ...contents } = starter(template);
  const folder = sketch ? sketchFolderIn(dir) : dir;
  if (sketch) {
    // The Arduino IDE wants a sketch to have its folder's name, and has no step to build the header.
    contents[`${basename(resolve(folder))}.ino`] = sketch;
    contents["ui.h"] = emitC(compile(contents["lcd.yaml"]!));
  }
  // A board that runs Python has no step to build it either.
  if (contents["main.py"]) contents["ui.py"] = emitPython(compile(contents["lcd.yaml"]!));
  const files = Object.entries(contents)
    .map(([name, content]) => ({ path: join(folder, name), content }));
  refuseExisting(files, template);
  const warnings = writeOutputs(files);
  if (folder !== dir) warnings.push(movedWarning(dir, folder));

  const project = join(folder, "lcd.yaml");
  const argument = project === "lcd.yaml" ? "" : ` ${shellWord(project)}`;
  printLines([...files.map(({ path }) => `Wrote ${path}`), `Next: lcdsmith preview${argument}`]);
  printDiagnostics(warnings, {});
}

/** The folder itself, or one inside it if the Arduino IDE forbids its name. */
function sketchFolderIn(dir: string): string {
  const name = basename(resolve(dir));
  const allowed = sketchNameFor(name);
  return allowed === name ? dir : join(dir, allowed);
}

function movedWarning(dir: string, folder: string): Diagnostic {
  const name = quote(basename(resolve(dir)));
  const message = `The Arduino IDE forbids a sketch named ${name}, so it is in this folder\n` +
    'A name has up to 63 of A-Z, a-z, 0-9, "_", "-" and ".", and is not one that Windows reserves.';
  return fileWarning("sketch-name", folder, message);
}

function refuseExisting(files: readonly Output[], template: string): void {
  const taken = files.find(({ path }) => statOf(path));
  if (!taken) return;
  const hint = `Name another folder: lcdsmith init ${template} my-panel`;
  throw fileError("exists", taken.path, `It is there already, so nothing was written\n${hint}`);
}

/** A path as it can be pasted into a shell. */
function shellWord(path: string): string {
  if (path.startsWith("-")) return shellWord(`./${path}`);
  if (/^[\p{L}\p{N}_./:-]+$/u.test(path)) return path;
  const expandsInQuotes = Deno.build.os !== "windows" && /["$`\\!]/.test(path);
  return expandsInQuotes ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
}
