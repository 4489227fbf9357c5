import { type Diagnostic, Report } from "../base/diagnostic.ts";
import { plural, quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { type Change, changesToText } from "../fields/common/text_changes.ts";
import type { Value } from "../runtime/state.ts";
import type { Variable } from "../runtime/variables.ts";
import { readValue } from "./values.ts";

/** What a preview shows otherwise than it was given, with the field's place in the project. */
export function valueWarnings(
  program: Program,
  values: Readonly<Record<string, string>>,
): Diagnostic[] {
  const report = new Report();
  for (const [name, text] of Object.entries(values)) {
    const variable = program.tables.variables.find((other) => other.name === name)!;
    const field = program.fields.find((other) => other.name === name)!;
    // One that is only there for others to show has no limits of its own.
    if (!program.views.some(({ blocks }) => blocks.has(name))) continue;
    const isList = program.tables.menus?.lists.some(({ selected }) =>
      program.tables.variables[selected] === variable
    );
    if (isList) continue;
    const value = readValue(variable, text, program);
    for (const [fact, hint] of changesTo(value, variable)) {
      report.warn("value", field.place, `Field ${quote(name)} ${fact}`, hint);
    }
  }
  return report.diagnostics;
}

function changesTo(value: Value, variable: Variable): Change[] {
  if (variable.kind === "text") return changesToText(String(value), variable);
  if (variable.kind === "option") {
    const last = variable.options.length - 1;
    return Number(value) > last
      ? [[`has no option ${value}`, `Give 0 to ${last}, or a name.`]]
      : [];
  }
  if (variable.kind === "series") {
    const extra = (value as readonly unknown[]).length - variable.length;
    const fact = `keeps ${plural(variable.length, "value")}, and drops the first ${extra}`;
    return extra > 0 ? [[fact, 'Give it a larger "width".']] : [];
  }
  const { least, most, decimals } = variable;
  if (typeof value !== "number" || value >= least && value <= most) return [];
  const written = (number: number): string => (number / 10 ** decimals).toFixed(decimals);
  const hint = `It shows ${written(least)} to ${written(most)}.`;
  return [[`cannot show ${written(value)}`, hint]];
}
