import type { Document } from "../project/document.ts";
import type { Project } from "../project/project.ts";
import { Fitter } from "../text/fitter.ts";
import { verify } from "../verify/verify.ts";
import { verifyStrings } from "../verify/verify_strings.ts";
import { busTables } from "./bus_tables.ts";
import { limitProject, limitTables } from "./limits.ts";
import { Namespace } from "./namespace.ts";
import { pack } from "./pack.ts";
import { planViews } from "./plan.ts";
import type { Program } from "./program.ts";
import { encodeStrings } from "./strings.ts";
import { checkSymbols } from "./symbols.ts";

/** Lays out, packs and verifies a project. `document` is what it was read from. */
export function buildProgram(
  project: Project,
  { source: text, report }: Document,
  onProgress?: (share: number) => void,
): Program {
  const { display, bus, glyphs, screens, languages, messages } = project;
  if (glyphs.length + screens.length + messages.all.length + report.errorCount === 0) {
    report.warn(
      "empty",
      text.at(0),
      "The project has nothing to build",
      'Add "screens:" or "glyphs:".',
    );
  }
  limitProject(project, text.at(0), report);
  checkSymbols(project, report);
  const names = new Namespace(project, report);
  const fitter = new Fitter(names.typesetter, project.fallback, report);
  const { plans, specs } = planViews(names, fitter, (share) => onProgress?.(share / 2));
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
  limitTables(program, text.at(0), report);
  verify(program, report, { onProgress: (share) => onProgress?.((1 + share) / 2) });
  verifyStrings(program, report);
  report.throwIfFailed();
  return program;
}
