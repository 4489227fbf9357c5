import { parse } from "node:path";
import { type Diagnostic, InputError, OptionError } from "../../lib/base/diagnostic.ts";
import type { Program } from "../../lib/compile/program.ts";
import { emitC } from "../../lib/emit/c/header.ts";
import { emitJson } from "../../lib/emit/json.ts";
import { emitPython } from "../../lib/emit/python/module.ts";
import { emitTypeScript } from "../../lib/emit/typescript/module.ts";
import { buildSummary } from "../../lib/render/build_summary.ts";
import { depfile, depfileWarnings, isOurDepfile } from "../io/depfile.ts";
import { isStandardOutput, isStreamName } from "../io/destination.ts";
import { printDiagnostics } from "../io/diagnostics.ts";
import { extensionOf, fileError, statOf } from "../io/files.ts";
import { checkOutputPaths, holdsText, type Output, writeOutputs } from "../io/outputs.ts";
import { isBuildOutput } from "../io/own_files.ts";
import type { ProjectFile } from "../io/project_file.ts";
import { printLines } from "../io/terminal.ts";
import { runOnProject, type WatchFlags } from "../io/watch.ts";

interface BuildFlags extends WatchFlags {
  readonly check?: boolean;
  readonly depfile?: string;
  readonly output: string[];
  readonly format?: string;
  readonly prefix?: string;
  readonly quiet?: boolean;
}

type Emitter = (program: Program, options: { prefix: string }) => string;

interface Target {
  readonly path: string;
  readonly emit: Emitter;
  readonly prefix: string;
}

const EMITTERS: Readonly<Record<string, Emitter>> = {
  ".h": emitC,
  ".hpp": emitC,
  ".ts": emitTypeScript,
  ".mts": emitTypeScript,
  ".py": emitPython,
  ".json": emitJson,
};

export function build(named: string | undefined, flags: BuildFlags): Promise<void> {
  // -o takes several files, so it also takes a project that is named after it.
  const trailing = named ? undefined : flags.output.slice(1).find((path) => /\.ya?ml$/i.test(path));
  const file = named ?? trailing ?? "lcd.yaml";
  const paths = flags.output.filter((path) => path !== trailing);
  const toStdout = paths.find(isStandardOutput);
  if (toStdout && (flags.json || flags.check || flags.depfile)) {
    throw new OptionError(`"-o ${toStdout}" does not go with --json, --check or --depfile`);
  }
  const written = flags.depfile ? [...paths, flags.depfile] : paths;
  checkOutputPaths(written, [file]);
  const targets = paths.map((path) => targetFor(path, flags));
  const printsSummary = !flags.quiet && !flags.json && !written.some(isStandardOutput);

  return runOnProject(file, flags, (project) => {
    const program = project.compile();
    const outputs = targets.map((target) => outputFor(target, program));
    if (flags.check) refuseStale(outputs, program);
    const warnings = flags.check ? [] : writeWithDepfile(outputs, project, flags.depfile);
    printDiagnostics([...program.warnings, ...warnings], flags);
    if (printsSummary) printLines([...buildSummary(program), ...outputs.map(describeOutput)]);
  });
}

function targetFor(path: string, flags: BuildFlags): Target {
  const format = flags.format ?? (isStreamName(path) ? "h" : "");
  const emit = EMITTERS[extensionOf(path)] ?? EMITTERS[`.${format}`];
  if (!emit) {
    const hint = "End it in .h, .py, .ts or .json, or give --format.";
    throw new OptionError(`Cannot tell what to write to ${path}. ${hint}`);
  }
  return { path, emit, prefix: flags.prefix ?? prefixOf(path) };
}

/** The stem as an identifier: `my-ui.h` gives `my_ui`. */
function prefixOf(path: string): string {
  return isStreamName(path) ? "ui" : parse(path).name.replace(/[-. ]+/g, "_");
}

function outputFor({ path, emit, prefix }: Target, program: Program): Output {
  const content = emit(program, { prefix });
  return { path, content, isOurs: isBuildOutput, isUpToDate: holdsText(path, content) };
}

function describeOutput({ path, isUpToDate }: Output): string {
  return isUpToDate ? `${path} is up to date` : `Wrote ${path}`;
}

function refuseStale(outputs: readonly Output[], program: Program): void {
  checkOutputPaths(outputs.map(({ path }) => path));
  const errors = outputs.filter(({ isUpToDate }) => !isUpToDate).flatMap(({ path }) => {
    const fact = statOf(path) ? "It is not what the project builds" : "It has not been built";
    return fileError("stale", path, `${fact}\nRun the same command without --check.`).diagnostics;
  });
  if (errors.length > 0) throw new InputError([...program.warnings, ...errors]);
}

/** Returns the warnings. */
function writeWithDepfile(outputs: Output[], project: ProjectFile, path?: string): Diagnostic[] {
  if (!path) return writeOutputs(outputs);
  const targets = outputs.map((output) => output.path);
  const inputs = [...project.files].filter(statOf);
  const content = depfile(targets, inputs);
  const rules: Output = { path, content, isOurs: (old) => isOurDepfile(old, content) };
  return [...writeOutputs([...outputs, rules]), ...depfileWarnings(path, [...targets, ...inputs])];
}
