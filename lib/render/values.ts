import { OptionError } from "../base/diagnostic.ts";
import { indexOfName } from "../base/options.ts";
import { plural, quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { UiState } from "../runtime/state.ts";
import type { ChoiceSpec, FieldSpec } from "../runtime/tables.ts";

/** A state with values as a person writes them: `21.5`, or an option by its name. */
export function sceneWith(
  program: Program,
  values: Readonly<Record<string, string | number>>,
  ticks: number,
): UiState {
  const { tables } = program;
  const state = new UiState(tables);
  for (const [name, value] of Object.entries(values)) {
    const field = indexOfName("field", tables.fields.map((spec) => spec.name), name);
    const spec = tables.fields[field]!;
    state.set(
      field,
      spec.kind === "choice"
        ? readOption(spec, String(value), program)
        : readValue(spec, String(value)),
    );
  }
  for (let tick = 0; tick < ticks; tick++) state.tick();
  return state;
}

/** By its name, by its text in any language, or by its number. */
function readOption({ name, options }: ChoiceSpec, text: string, { views }: Program): number {
  const spellings = views.flatMap(({ fields }) => fields).filter(({ block }) => block.name === name)
    .map(({ block }) =>
      block.lists[0]!.map((cells) => cells.map(({ label }) => label).join("").trim())
    );
  const found = [options, ...spellings, options.map((option) => option.toLowerCase())]
    .flatMap((names) => [names.indexOf(text), names.indexOf(text.toLowerCase())]).find((index) =>
      index >= 0
    );
  return found ??
    (/^\d+$/.test(text) ? Number(text) : indexOfName(`option of ${name} named`, options, text));
}

function readValue(spec: FieldSpec, text: string): number | string {
  if (spec.kind === "text") return text;
  const decimals = spec.kind === "number" ? spec.decimals : 0;
  const [, whole, fraction = ""] = text.trim().match(/^([-+]?\d+)(?:[.,:](\d*))?$/) ?? [];
  if (whole !== undefined && fraction.length <= decimals) {
    return Number(whole + fraction.padEnd(decimals, "0"));
  }
  const form = decimals > 0
    ? `a number with up to ${plural(decimals, "decimal")}`
    : "a whole number";
  throw new OptionError(`Field ${quote(spec.name)} takes ${form}, not ${quote(text)}`);
}
