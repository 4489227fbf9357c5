// The fields that items edit: their ranges, and how they are saved.
import type { Report } from "../../base/diagnostic.ts";
import type { Named } from "../../base/source.ts";
import { listOf, quote } from "../../base/wording.ts";
import { unitSeconds } from "../../fields/common/time_format.ts";
import type { Field } from "../../fields/kinds.ts";
import { LATER_UNIT_CELLS, timeWidth } from "../../fields/time.ts";
import type { Setting } from "../../runtime/menu_tables.ts";
import { spellingAt } from "../../runtime/text.ts";
import type { TextVariable } from "../../runtime/variables.ts";
import type { Namespace } from "../layout/namespace.ts";
import { editRange } from "../layout/edit_range.ts";
import { allItems, editedNames, isEditedInParts } from "../layout/menu_variables.ts";

const USUAL_ALPHABET = " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.";

/** Why a field cannot be edited, and what would mend that. */
type Refusal = readonly [fact: string, hint?: string];

/** In the order of `editedNames`. One that cannot be edited is reported at its first item. */
export function settingsOf(names: Namespace, report: Report): Setting[] {
  const edits = allItems(names.project).flatMap(({ edit }) => edit ?? []);
  const firstEdits = new Map(edits.toReversed().map((edit) => [edit.name, edit]));
  return editedNames(names.project).flatMap((name) => {
    const edit = firstEdits.get(name)!;
    const field = names.readings.fieldNamed(edit);
    const setting = field && settingOf(field, edit, names);
    if (!setting) return [];
    if ("variable" in setting) return [setting];
    report.error(
      "bad-value",
      edit.place,
      `Cannot edit field ${quote(name)}: ${setting[0]}`,
      setting[1],
    );
    return [];
  });
}

/** The rows of a list cannot be laid out without its field. */
export function checkListFields({ project, readings }: Namespace, report: Report): void {
  const lists = allItems(project).flatMap(({ list }) => list ?? []);
  const wrong = lists.filter((list) => readings.fieldNamed(list)?.type !== "text");
  for (const { name, place } of wrong.filter((list) => readings.variableOf(list) !== undefined)) {
    report.error(
      "bad-value",
      place,
      `A list needs a field of type text, which ${quote(name)} is not`,
    );
  }
  if (wrong.length > 0) report.throwIfFailed();
}

function settingOf(field: Field, edit: Named, names: Namespace): Setting | Refusal {
  if ("of" in field && field.of) {
    return ["it has no value of its own", `Write "edit: ${field.of.name}".`];
  }
  const number = names.readings.variableOf(edit);
  const variable = names.readings.variables[number];
  const cursor = names.cursorFields.indexOf(field.name);
  if (variable?.kind === "option") {
    return { variable: number, least: 0, most: variable.options.length - 1, step: 1 };
  }
  if (variable?.kind === "text" && field.type === "text") {
    return textSetting(field, variable, number, cursor);
  }
  if (variable?.kind !== "number" || field.type === "paragraph") {
    return ["it has no single value", "Edit a number, a time, a choice or a text."];
  }
  const range = editRange(field, variable);
  if (!range) {
    return ["it has no range", 'Give it numbers as "min" and "max", and a "step" if not 1.'];
  }
  const setting = { variable: number, ...range, step: ("step" in field && field.step) || 1 };
  return field.type === "time" && isEditedInParts(field)
    ? inUnits(setting, field, cursor)
    : setting;
}

function inUnits(setting: Setting, field: Field<"time">, cursor: number): Setting | Refusal {
  if (field.pad === "none" || (field.align ?? "right") !== "right") {
    return [
      "its units have no fixed cells",
      'Give it a "step", or take away its "pad" and "align".',
    ];
  }
  const units = unitSeconds(field.format);
  const lastCell = timeWidth(field) - 1;
  const parts = { count: units.length, field: cursor, lastCell, pitch: LATER_UNIT_CELLS };
  return { ...setting, step: units.at(-1)!, parts };
}

function textSetting(
  field: Field<"text">,
  text: TextVariable,
  variable: number,
  cursor: number,
): Setting | Refusal {
  const isPlain = !field.scroll && !field.chars && !field.letters && !text.closesUp;
  if (!isPlain || text.align !== "left") {
    const hint = 'Take away its "scroll", "chars", "letters", "pad" and "align".';
    return ["only a plain ASCII text can be edited", hint];
  }
  const chars = [...new Set(field.alphabet?.value || USUAL_ALPHABET)];
  const foreign = chars.filter((char) =>
    char > "~" || spellingAt(text, char, 0)[1][0] !== char.charCodeAt(0)
  );
  if (foreign.length > 0) {
    const fact = `its "alphabet" has ${listOf(foreign.map(quote))}`;
    return [fact, "It takes only ASCII that the ROM has under its usual code."];
  }
  const parts = { count: text.width, field: cursor, lastCell: text.width - 1, pitch: 1 };
  return { variable, least: 0, most: chars.length - 1, step: 1, alphabet: chars.join(""), parts };
}
