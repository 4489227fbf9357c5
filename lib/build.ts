// The whole pipeline: read a project, compile it to a Program, and verify that on the emulator.
// lib/emit/ then writes the Program for a target, and lib/render/ draws it for people.
import { type Diagnostic, InputError, type Report } from "./base/diagnostic.ts";
import { checkCatalogue } from "./compile/check_catalogue.ts";
import { compileProject } from "./compile/compile_project.ts";
import type { Program } from "./compile/program.ts";
import type { Field } from "./fields/kinds.ts";
import { readFields } from "./fields/read_fields.ts";
import { openDocument } from "./project/document.ts";
import { isCatalogue } from "./project/is_catalogue.ts";
import type { Project } from "./project/project.ts";
import { type CompileOptions, readProject } from "./project/read_project.ts";
import { verifyScreens } from "./verify/verify.ts";
import { verifyStrings } from "./verify/verify_strings.ts";

/**
 * Compiles the text of a project file, and verifies every screen on the emulator.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const program = compile('screens: { home: ["Oven{fill}180°C"] }', { size: "16x2" });
 * assert.deepEqual(program.screens, ["home"]);
 * ```
 *
 * @throws {InputError} With every fault of the project.
 */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): Program {
  const document = openDocument(source, options);
  const { sections, report } = document;
  const project = readProject(document, options);
  const fields = readFields(sections.get("fields"), report);
  return compileAndVerify(project, fields, report, options.onProgress);
}

/** The steps after reading. Each takes about half of the time. */
export function compileAndVerify(
  project: Project,
  fields: readonly Field[],
  report: Report,
  onProgress?: (share: number) => void,
): Program {
  const program = compileProject(project, fields, report, (share) => onProgress?.(share / 2));
  verifyScreens(program, report, { onProgress: (share) => onProgress?.((1 + share) / 2) });
  verifyStrings(program, report);
  report.throwIfFailed();
  return program;
}

/**
 * Runs the checks of `compile` and returns what they found. If `file` names a catalogue, in PO,
 * CSV, JSON, YAML or C, it checks that by itself.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const [fault] = check("screens:\n  home: [This row is too long]", { size: "16x2" });
 * assert.deepEqual([fault?.code, fault?.line, fault?.column], ["row-too-wide", 2, 26]);
 * ```
 */
export function check(
  source: string | Uint8Array,
  options: CompileOptions = {},
): readonly Diagnostic[] {
  const { file = "lcd.yaml", encoding } = options;
  try {
    return isCatalogue(file, source, encoding)
      ? checkCatalogue(file, source, options)
      : compile(source, options).warnings;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
