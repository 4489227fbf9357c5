import { type Diagnostic, InputError } from "../diagnostic.ts";
import { catalogueKindOf } from "../project/catalogue/entry.ts";
import { openDocument } from "../project/document.ts";
import { FILE_READERS } from "../project/file_readers.ts";
import { type CompileOptions, readProject } from "../project/read_project.ts";
import { buildProgram } from "./build_program.ts";
import { checkCatalogue } from "./check_catalogue.ts";
import type { Program } from "./program.ts";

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
  return buildProgram(readProject(document, options, FILE_READERS), document, options.onProgress);
}

/**
 * Runs the checks of `compile` and returns what they found. If `file` ends in `.po`, `.csv`,
 * `.tsv` or `.json`, it checks a bare catalogue.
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
  const { file = "" } = options;
  try {
    return catalogueKindOf(file)
      ? checkCatalogue(file, source, options)
      : compile(source, options).warnings;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
