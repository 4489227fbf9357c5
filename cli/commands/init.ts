import { join } from "node:path";
import { starter } from "../../lib/project/starters.ts";
import { fileError, statOf } from "../files.ts";
import { writeOutputs } from "../outputs.ts";
import { printLines } from "../terminal.ts";

export function init(template?: string, dir = "."): void {
  const files = Object.entries(starter(template))
    .map(([name, content]) => ({ path: join(dir, name), content }));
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
