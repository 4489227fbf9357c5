import type { Report } from "../base/diagnostic.ts";
import type { Field } from "../fields/kinds.ts";
import type { Project } from "../project/project.ts";
import type { Tables } from "../runtime/tables.ts";
import { Fallback } from "../text/fallback.ts";
import { checkNames, checkTranslations } from "./check_names.ts";
import { Namespace } from "./layout/namespace.ts";
import { limitProject, limitTables } from "./limits.ts";
import { checkRanges } from "./menus/check_ranges.ts";
import { warnOfLikelySlips } from "./menus/likely_slips.ts";
import { compileMenus } from "./menus/menu_tables.ts";
import { checkListFields } from "./menus/settings.ts";
import { hasMenus, withMenuFields } from "./layout/menu_variables.ts";
import type { Program } from "./program.ts";
import { builtLanguages, checkUnusedFields, planScreens } from "./slots/plan.ts";
import { encodeStrings } from "./strings.ts";
import { checkSymbols } from "./symbols.ts";
import { busTables } from "./tables/bus_tables.ts";
import { pack } from "./tables/pack.ts";
import { pageCounts } from "./tables/page_counts.ts";

/** Lays out every screen, gives its glyphs their slots, and packs it all into tables. */
export function compileProject(
  project: Project,
  ownFields: readonly Field[],
  report: Report,
  onProgress: (share: number) => void,
): Program {
  const { source, display, bus, glyphs, languages } = project;
  const fields = withMenuFields(ownFields, project);
  warnIfEmpty(project, report);
  limitProject(project, fields, source.at(0), report);
  const names = new Namespace(project, fields, report);
  checkSymbols(names, report);
  checkNames(project, fields, report);
  checkTranslations(project, fields, report);

  const menus = hasMenus(project) ? compileMenus(names, report) : undefined;
  checkListFields(names, report);
  const fallback = new Fallback(names.charset, project.fallback, report);
  const plans = planScreens(names, fallback, onProgress);
  checkUnusedFields(names, plans, fallback);
  checkRanges(names, plans, report);
  warnOfLikelySlips(names, plans, report);
  const hasOnlyStrings = project.screens.length === 0 && project.messages.all.length > 0;
  const strings = hasOnlyStrings ? encodeStrings(names, fallback) : [];
  report.throwIfFailed();

  const screens = project.screens.map(({ name }) => name);
  const { views, notes, tables: packed } = pack(
    plans,
    names.letters.letters,
    menus?.conditions ?? [],
    display,
  );
  const { columns, splitColumn } = display.geometry;
  const tables: Tables = {
    columns,
    splitColumn,
    ...busTables(display, bus),
    screens,
    languages,
    variables: names.readings.variables,
    cursorFields: names.cursorFields,
    pages: pageCounts(fields, plans, builtLanguages(project).length),
    menus: menus?.tables,
    ...packed,
  };
  const warnings = report.diagnostics;
  const program = {
    screens,
    languages,
    warnings,
    display,
    bus,
    glyphs,
    fields,
    views,
    strings,
    notes,
    tables,
  };
  limitTables(program, source.at(0), report);
  return program;
}

function warnIfEmpty({ source, glyphs, screens, messages }: Project, report: Report): void {
  if (glyphs.length + screens.length + messages.all.length + report.errorCount > 0) return;
  const hint = 'Add "screens:" or "glyphs:".';
  report.warn("empty", source.at(0), "The project has nothing to build", hint);
}
