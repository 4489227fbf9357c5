import { type Diagnostic, InputError, Report } from "../diagnostic.ts";
import type { DisplayOptions } from "../hardware/display.ts";
import { readProject } from "../project/read_project.ts";
import { Source } from "../source.ts";
import { verify } from "../verify/verify.ts";
import { busTables } from "./bus_tables.ts";
import { planSlots } from "./plan.ts";
import { layOut } from "./layout.ts";
import { pack } from "./pack.ts";
import type { Program } from "./program.ts";
import { Scope } from "./scope.ts";
import { checkNamespace, checkSymbols } from "./symbols.ts";

/** Options of `compile` and `check`. */
export interface CompileOptions extends DisplayOptions {
  /** The file's name in diagnostics; `lcd.yaml` by default. */
  readonly file?: string;
  /** `driver`, `4-bit`, `8-bit`, `pcf8574` or `mcp23008`, in place of the project's own. */
  readonly bus?: string;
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
  const { display, bus, glyphs, screens } = project;
  const { geometry } = display;
  if (glyphs.length + screens.length + report.errorCount === 0) {
    report.warn(
      "empty",
      text.at(0),
      "The project has nothing to build",
      'Add "screens:" or "glyphs:".',
    );
  }
  checkNamespace(project, report);
  checkSymbols(project, report);
  const scope = new Scope(project, report);
  const specs = project.fields.map((field) => scope.block(field).spec!);
  const plans = screens.map((screen) =>
    planSlots(layOut(screen, scope, geometry), geometry, report)
  );
  report.throwIfFailed();

  const packed = pack(plans, specs, geometry);
  const names = screens.map((screen) => screen.name);
  const { columns, splitColumn, twoLine } = geometry;
  const program: Program = {
    screens: names,
    bus,
    warnings: report.diagnostics,
    display,
    glyphs,
    ...packed,
    tables: {
      columns,
      splitColumn,
      twoLine,
      ...busTables(bus),
      screens: names,
      languages: [],
      ...packed.tables,
    },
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
