import { type Diagnostic, Report } from "../base/diagnostic.ts";
import { describeChar, listOf, plural, quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import type { Value } from "../runtime/state.ts";
import { QUESTION_MARK, spellingAt } from "../runtime/text.ts";
import type { TextVariable, Variable } from "../runtime/variables.ts";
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
    const value = readValue(variable, text, program);
    for (const [fact, hint] of changesTo(value, variable)) {
      report.warn("value", field.place, `Field ${quote(name)} ${fact}`, hint);
    }
  }
  return report.diagnostics;
}

type Change = readonly [fact: string, hint: string];

function changesTo(value: Value, variable: Variable): Change[] {
  if (variable.kind === "text") return changesToText(String(value), variable);
  if (variable.kind === "option") {
    const last = variable.options.length - 1;
    return Number(value) > last
      ? [[`has no option ${value}`, `Give 0 to ${last}, or a name.`]]
      : [];
  }
  const { least, most, decimals } = variable;
  if (typeof value !== "number" || value >= least && value <= most) return [];
  const written = (number: number): string => (number / 10 ** decimals).toFixed(decimals);
  const hint = `It shows ${written(least)} to ${written(most)}.`;
  return [[`cannot show ${written(value)}`, hint]];
}

function changesToText(text: string, variable: TextVariable): Change[] {
  const changes: Change[] = [];
  const unknown = new Set<string>();
  let cells = 0;
  for (let at = 0; at < text.length;) {
    const [spelling, symbols] = spellingAt(variable, text, at);
    cells += symbols.length;
    if (cells > variable.capacity) {
      const fact = `keeps ${plural(variable.capacity, "cell")}, and cuts off ${
        quote(text.slice(at))
      }`;
      changes.push([fact, 'Give it a larger "width", or "scroll: true" and a "length".']);
      break;
    }
    if (symbols[0] === QUESTION_MARK && spelling !== "?") unknown.add(describeChar(spelling));
    at += spelling.length;
  }
  if (unknown.size > 0) {
    changes.push([`shows "?" for ${listOf([...unknown])}`, 'List what it must show in "chars".']);
  }
  return changes;
}
