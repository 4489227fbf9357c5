import type { Report } from "../base/diagnostic.ts";
import type { Field } from "../fields/kinds.ts";
import type { Project } from "../project/project.ts";
import { Fallback } from "../text/fallback.ts";
import { Namespace } from "./layout/namespace.ts";
import { limitProject, limitTables } from "./limits.ts";
import type { Program } from "./program.ts";
import { planViews } from "./slots/plan.ts";
import { encodeStrings } from "./strings.ts";
import { checkSymbols } from "./symbols.ts";
import { busTables } from "./tables/bus_tables.ts";
import { pack } from "./tables/pack.ts";

/** Lays out every screen, gives its glyphs their slots, and packs it all into tables. */
export function compileProject(
  project: Project,
  fields: readonly Field[],
  report: Report,
  onProgress: (share: number) => void,
): Program {
  const { source: text, display, bus, glyphs, screens, languages, messages } = project;
  if (glyphs.length + screens.length + messages.all.length + report.errorCount === 0) {
    report.warn(
      "empty",
      text.at(0),
      "The project has nothing to build",
      'Add "screens:" or "glyphs:".',
    );
  }
  limitProject(project, fields, text.at(0), report);
  checkSymbols(project, fields, report);
  const names = new Namespace(project, fields, report);
  const fallback = new Fallback(names.charset, project.fallback, report);
  const { plans, specs } = planViews(names, fallback, onProgress);
  const strings = screens.length === 0 && messages.all.length > 0
    ? encodeStrings(names, fallback)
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
  return program;
}
