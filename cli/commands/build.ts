import type { Program } from "../../lib/compile/program.ts";
import { type Diagnostic, InputError, OptionError } from "../../lib/diagnostic.ts";
import { emitC } from "../../lib/emit/c/header.ts";
import { emitJson } from "../../lib/emit/json.ts";
import { emitTypeScript } from "../../lib/emit/typescript.ts";
import { buildSummary } from "../../lib/render/build_summary.ts";
import { depfile } from "../depfile.ts";
import { printDiagnostics } from "../diagnostics.ts";
import { fileError, statOf } from "../files.ts";
import { isUpToDate, type Output, refuseOverlap, writeOutputs } from "../outputs.ts";
import { splitPath } from "../paths.ts";
import { printLines } from "../terminal.ts";
import { runOnProject, type WatchFlags } from "../watch.ts";

interface BuildFlags extends WatchFlags {
  readonly check?: boolean;
  readonly depfile?: string;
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

export function build(named: string | undefined, flags: BuildFlags): Promise<void> {
  // -o takes several files, so it also takes a project that is named after it.
  const trailing = named ? undefined : flags.output.slice(1).find((path) => /\.ya?ml$/i.test(path));
  const file = named ?? trailing ?? "lcd.yaml";
  const paths = flags.output.filter((path) => path !== trailing);
  const toStdout = paths.includes("-");
  if (toStdout && (flags.json || flags.check || flags.depfile)) {
    throw new OptionError('"-o -" does not go with --json, --check or --depfile');
  }
  const written = flags.depfile ? [...paths, flags.depfile] : paths;
  refuseOverlap(written, [file]);
  const targets = paths.map((path) => ({ path, emit: emitterFor(path, flags.format) }));

  return runOnProject(file, flags, async (project) => {
    const program = await project.compile();
    const inputs = [...project.files].filter(statOf);
    refuseOverlap(written, inputs);
    const outputs = targets.map(({ path, emit }) => ({
      path,
      content: emit(program, { prefix: flags.prefix ?? prefixOf(path) }),
    }));
    const stale = outputs.filter((output) => !isUpToDate(output));
    if (flags.check && stale.length > 0) {
      throw new InputError([...program.warnings, ...stale.flatMap(staleness)]);
    }
    const rules = flags.depfile ? [{ path: flags.depfile, content: depfile(paths, inputs) }] : [];
    if (!flags.check) writeOutputs([...stale, ...rules]);
    printDiagnostics(program.warnings, flags);
    if (flags.quiet || flags.json || toStdout) return;
    printLines([
      ...buildSummary(program),
      ...outputs.map((output) =>
        stale.includes(output) ? `Wrote ${output.path}` : `${output.path} is up to date`
      ),
    ]);
  });
}

function staleness({ path }: Output): readonly Diagnostic[] {
  const fact = statOf(path) ? "It is not what the project builds" : "It has not been built";
  return fileError("stale", path, `${fact}\nRun the same command without --check.`).diagnostics;
}

function emitterFor(path: string, format = path === "-" ? "h" : ""): Emitter {
  const emit = EMITTERS[splitPath(path).extension] ?? EMITTERS[`.${format}`];
  if (emit) return emit;
  const hint = "End it in .h, .ts or .json, or give --format.";
  throw new OptionError(`Cannot tell what to write to ${path}. ${hint}`);
}

/** The stem as an identifier: `my-ui.h` gives `my_ui`. */
function prefixOf(path: string): string {
  return path === "-" ? "ui" : splitPath(path).stem.replace(/[-. ]+/g, "_");
}
