import { basename, join, resolve } from "node:path";
import { compile } from "../../lib/build.ts";
import { emitC } from "../../lib/emit/c/header.ts";
import { starter } from "../../lib/project/starters.ts";
import { fileError, statOf } from "../io/files.ts";
import { writeOutputs } from "../io/outputs.ts";
import { printLines } from "../io/terminal.ts";

export function init(template?: string, dir = "."): void {
  const { "sketch.ino": sketch, ...contents } = starter(template);
  if (sketch) {
    // The Arduino IDE wants a sketch to have its folder's name, and has no step to build the header.
    contents[`${basename(resolve(dir))}.ino`] = sketch;
    contents["ui.h"] = emitC(compile(contents["lcd.yaml"]!));
  }
  const files = Object.entries(contents).map(([name, content]) => ({
    path: join(dir, name),
    content,
  }));
  const taken = files.find(({ path }) => statOf(path));
  if (taken) {
    const message =
      "It is there already, so nothing was written\nName another folder: lcdsmith init " +
      `${template ?? "hello"} my-panel`;
    throw fileError("exists", taken.path, message);
  }
  writeOutputs(files);
  const project = files.find(({ path }) => path.endsWith("lcd.yaml"))!.path;
  const named = project === "lcd.yaml"
    ? ""
    : ` ${project.includes(" ") ? `"${project}"` : project}`;
  printLines([
    ...files.map(({ path }) => `Wrote ${path}`),
    `Next: lcdsmith preview${named}`,
  ]);
}
