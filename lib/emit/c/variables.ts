// The C of what the firmware sets: constants, a member of the frame, and a setter for each variable.
import { repeated } from "../../base/lists.ts";
import { optionSymbol } from "../../compile/symbols.ts";
import { NONE } from "../../runtime/reading.ts";
import type { Tables } from "../../runtime/tables.ts";
import { hasSetter } from "../setters.ts";
import type { TemplateValues } from "./template.ts";
import { variableCodes } from "./variable_kinds.ts";
import type { CWriter } from "./writer.ts";

export function declareOptions(c: CWriter, { variables }: Tables): void {
  for (const variable of variables) {
    if (variable.kind !== "option" || variable.animated || !hasSetter(variable)) continue;
    c.enumerate(variable.options.map((option) => optionSymbol(variable.name, option)));
  }
}

export function declareSetters(c: CWriter, tables: Tables): void {
  const functions = variableCodes(tables).flatMap((code) => code.functions);
  if (functions.length === 0 && !tables.menus) return;
  c.template("api/none");
  c.line("", "Values outlast changes of screen and language.");
  for (const [declaration, note] of functions) c.line(`${declaration};`, note);
  for (const { name } of tables.pages) {
    c.line(`uint8_t ui_pages_${name}(void);`, "how many it has in the language that is picked");
  }
  c.line();
}

/** The members of a frame, and the first frame if it is not all zeros. */
export function frameValues(tables: Tables): TemplateValues {
  // The widest come first, so that there is no padding between them.
  const codes = variableCodes(tables).sort((a, b) => b.member.bytes - a.member.bytes);
  const variables = codes.map(({ name, member: { type, initial } }) =>
    typeof initial === "number" ? `${type} v_${name};` : `${type} v_${name}[${initial.length}];`
  );
  const first = codes.map(({ member }) => member.initial);
  if (first.flat().every((value) => value === 0)) return { variables, initial: "" };
  const viewAndCursor = repeated(0, tables.cursorFields.length > 0 ? 4 : 1);
  return { variables, initial: ` = ${initialiser([...first, ...viewAndCursor])}` };
}

export function writeSetters(c: CWriter, tables: Tables): void {
  const codes = variableCodes(tables);
  for (const { name, shared = [], templates, values } of codes) {
    for (const template of shared) c.templateOnce(template);
    for (const template of templates) c.template(`variables/${template}`, { name, ...values });
  }
  const language = tables.languages.length > 0 ? "ui_rt_language" : 0;
  for (const { name, counts } of tables.pages) {
    c.template("variables/pages", { name, language, counts: counts.join(", ") });
  }
  const ticking = codes.filter(({ ticks }) => ticks);
  const calls = ticking.map(({ name }) => `ui_rt_tick_${name}();`);
  if (tables.menus?.timeout) calls.push("ui_rt_count_idle_tick();");
  c.template("tick", { calls });
}

function initialiser(value: number | readonly (number | readonly number[])[]): string {
  if (typeof value !== "number") return `{${value.map(initialiser).join(", ")}}`;
  return value === NONE ? "UI_NONE" : String(value);
}
