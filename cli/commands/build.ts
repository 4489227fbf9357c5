import { extname, parse } from "node:path";
import type { Program } from "../../lib/compile/program.ts";
import { OptionError } from "../../lib/diagnostic.ts";
import { emitC } from "../../lib/emit/c/header.ts";
import { emitJson } from "../../lib/emit/json.ts";
import { emitTypeScript } from "../../lib/emit/typescript.ts";
import { buildSummary } from "../../lib/render/build_summary.ts";
import { plural } from "../../lib/wording.ts";
import { printDiagnostics } from "../diagnostics.ts";
import { refuseOverlap, writeOutputs } from "../outputs.ts";
import { compileFile, type ProjectFlags } from "../project.ts";
import { printLines } from "../terminal.ts";

interface BuildFlags extends ProjectFlags {
  readonly output: string[];
  readonly format?: string;
  readonly prefix?: string;
  readonly quiet?: boolean;
}

type Emitter = (program: Program, options: { prefix: string }) => string;

const EMITTERS: Readonly<Record<string, Emitter>> = {
  ".h": emitC,
  ".hpp": emitC,
  ".ts": emitTypeScript,
  ".mts": emitTypeScript,
  ".json": emitJson,
};

export function build(named: string | undefined, flags: BuildFlags): void {
  // -o takes several files, so it also takes a project that is named after it.
  const trailing = named ? undefined : flags.output.slice(1).find((path) => /\.ya?ml$/i.test(path));
  const file = named ?? trailing ?? "lcd.yaml";
  const outputs = flags.output.filter((path) => path !== trailing);
  const toStdout = outputs.includes("-");
  if (toStdout && flags.json) throw new OptionError('--json and "-o -" both need standard output');
  refuseOverlap(outputs, [file]);
  const targets = outputs.map((path) => ({ path, emit: emitterFor(path, flags.format) }));

  const program = compileFile(file, flags);
  writeOutputs(targets.map(({ path, emit }) => ({
    path,
    content: emit(program, { prefix: flags.prefix ?? prefixOf(path) }),
  })));
  printDiagnostics(program.warnings, flags);
  if (flags.quiet || flags.json || toStdout) return;
  printLines([
    ...buildSummary(program),
    `Verified ${plural(program.screens.length, "screen")}. Wrote ${outputs.join(", ")}`,
  ]);
}

function emitterFor(path: string, format = path === "-" ? "h" : ""): Emitter {
  const emit = EMITTERS[extname(path).toLowerCase()] ?? EMITTERS[`.${format}`];
  if (emit) return emit;
  const hint = "End it in .h, .ts or .json, or give --format.";
  throw new OptionError(`Cannot tell what to write to ${path}. ${hint}`);
}

/** The stem as an identifier: `my-ui.h` gives `my_ui`. */
function prefixOf(path: string): string {
  return path === "-" ? "ui" : parse(path).name.replace(/[-. ]+/g, "_");
}
