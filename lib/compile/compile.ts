import { decodeFile } from "../decode_file.ts";
import { type Diagnostic, InputError, Report } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { isCatalogueName } from "../project/catalogue/read_catalogue.ts";
import { type CompileOptions, readProject } from "../project/read_project.ts";
import { Source } from "../source.ts";
import { Fitter } from "../text/fitter.ts";
import { stepsNamed } from "../text/replacements.ts";
import { verify } from "../verify/verify.ts";
import { verifyStrings } from "../verify/verify_strings.ts";
import { busTables } from "./bus_tables.ts";
import { checkCatalogue } from "./check_catalogue.ts";
import { checkLimit, checkTableLimits } from "./limits.ts";
import { Namespace } from "./namespace.ts";
import { pack } from "./pack.ts";
import { planViews } from "./plan.ts";
import type { Program } from "./program.ts";
import { encodeStrings } from "./strings.ts";
import { checkSymbols } from "./symbols.ts";

function sourceOf(
  content: string | Uint8Array,
  { file = "lcd.yaml", encoding }: CompileOptions,
): Source {
  return new Source(file, decodeFile(file, content, encoding));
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
export function compile(source: string | Uint8Array, options: CompileOptions = {}): Program {
  return compileSome(source, options);
}

/** With `screen`, as if the project had no other. */
export function compileSome(
  source: string | Uint8Array,
  options: CompileOptions,
  screen?: string,
): Program {
  const report = new Report();
  const text = sourceOf(source, options);
  const whole = readProject(text, options, report);
  const project = {
    ...whole,
    screens: whole.screens.filter(({ name }) => name === (screen ?? name)),
  };
  const { display, bus, glyphs, screens, languages, messages } = project;
  if (glyphs.length + screens.length + messages.all.length + report.errorCount === 0) {
    report.warn(
      "empty",
      text.at(0),
      "The project has nothing to build",
      'Add "screens:" or "glyphs:".',
    );
  }
  checkLimit(
    screens.length * (languages.length || 1),
    LIMITS.views,
    "screens in all its languages",
    text.at(0),
    report,
  );
  if (report.has("limit")) throw report.failure();
  checkSymbols(project, report);
  const names = new Namespace(project, report);
  const fitter = new Fitter(names.typesetter, project.fallback, report);
  const { plans, specs } = planViews(names, fitter, (share) => options.onProgress?.(share / 2));
  const strings = screens.length === 0 && messages.all.length > 0
    ? encodeStrings(names, fitter)
    : [];
  report.throwIfFailed();

  const { columns, splitColumn, twoLine } = display.geometry;
  const { views, notes, tables } = pack(plans, specs, display.geometry);
  const named = { screens: screens.map(({ name }) => name), languages };
  const program: Program = {
    ...named,
    warnings: report.diagnostics,
    display,
    bus,
    glyphs,
    views,
    strings,
    notes,
    tables: { columns, splitColumn, twoLine, ...busTables(bus), ...named, ...tables },
  };
  checkTableLimits(program, text.at(0), report);
  report.throwIfFailed();
  verify(program, report, { onProgress: (share) => options.onProgress?.((1 + share) / 2) });
  verifyStrings(program, report);
  report.throwIfFailed();
  return program;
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
  try {
    if (!isCatalogueName(options.file ?? "")) return compile(source, options).warnings;
    const report = new Report();
    checkCatalogue(sourceOf(source, options), options, stepsNamed(options.fallback ?? []), report);
    return report.diagnostics;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
