import { type Diagnostic, InputError, Report } from "../diagnostic.ts";
import type { DisplayOptions } from "../hardware/display.ts";
import { readProject } from "../project/read_project.ts";
import { Source } from "../source.ts";
import { verify } from "../verify/verify.ts";
import { checkBudget } from "./budget.ts";
import { layOut } from "./layout.ts";
import { pack } from "./pack.ts";
import type { Program } from "./program.ts";
import { Scope } from "./scope.ts";
import { checkSymbols } from "./symbols.ts";

/** Options of `compile` and `check`. */
export interface CompileOptions extends DisplayOptions {
  /** The file's name in diagnostics; `lcd.yaml` by default. */
  readonly file?: string;
}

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
export function compile(source: string, options: CompileOptions = {}): Program {
  const report = new Report();
  const text = new Source(options.file ?? "lcd.yaml", source);
  const project = readProject(text, options, report);
  const { display, glyphs, screens } = project;
  if (glyphs.length + screens.length + report.errorCount === 0) {
    report.warn(
      "empty",
      text.at(0),
      "The project has nothing to build",
      'Add "screens:" or "glyphs:".',
    );
  }
  checkSymbols(project, report);
  const scope = new Scope(project, report);
  const layouts = screens.map((screen) => layOut(screen, scope, display.geometry, report));
  for (const layout of layouts) checkBudget(layout, display.geometry, report);
  report.throwIfFailed();

  const program: Program = {
    screens: screens.map((screen) => screen.name),
    warnings: report.diagnostics,
    display,
    glyphs,
    ...pack(layouts, display.geometry),
  };
  verify(program, report);
  report.throwIfFailed();
  return program;
}

/**
 * Runs the checks of `compile` and returns what they found.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const [fault] = check("screens:\n  home: [This row is too long]", { size: "16x2" });
 * assert.deepEqual([fault?.code, fault?.line, fault?.column], ["row-too-wide", 2, 26]);
 * ```
 */
export function check(source: string, options: CompileOptions = {}): readonly Diagnostic[] {
  try {
    return compile(source, options).warnings;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
