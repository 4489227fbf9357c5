import { OptionError } from "../base/diagnostic.ts";
import { indexOfName } from "../base/options.ts";
import { quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { hasSetter } from "../emit/setters.ts";
import { allShapes, type Picker, shapesInWords } from "../fields/common/shape.ts";
import { UiState, type Value } from "../runtime/state.ts";
import type { OptionVariable, Variable } from "../runtime/variables.ts";
import { readNumber, readSeries } from "./written_numbers.ts";

/** A list is for a graph, and null is no value. */
export type WrittenValue = string | number | null | readonly number[];

/** A state with values as a person writes them: `21.5`, or an option by its name. */
export function stateWith(
  program: Program,
  values: Readonly<Record<string, WrittenValue>>,
): UiState {
  const { variables } = program.tables;
  const settable = variables.filter(hasSetter);
  const state = new UiState(program.tables);
  for (const [name, value] of Object.entries(values)) {
    refuseDerived(name, program);
    const index = variables.indexOf(
      settable[indexOfName("field", settable.map(({ name }) => name), name)]!,
    );
    state.set(index, readValue(variables[index]!, String(value ?? "none"), program));
  }
  return state;
}

export function readValue(variable: Variable, text: string, program: Program): Value {
  switch (variable.kind) {
    case "number":
      return readNumber(variable, text);
    case "option":
      return readOption(variable, text, program);
    case "text":
      return text;
    case "series":
      return readSeries(variable, text);
  }
}

/** By its name, by its text in any language, or by its number. */
function readOption({ name, options }: OptionVariable, text: string, program: Program): number {
  const inLowerCase = options.map((option) => option.toLowerCase());
  for (const names of [options, ...optionTexts(name, program), inLowerCase]) {
    const index = names.includes(text) ? names.indexOf(text) : names.indexOf(text.toLowerCase());
    if (index >= 0) return index;
  }
  if (/^\d+$/.test(text)) return Number(text);
  return indexOfName(`option of ${name} named`, options, text);
}

/** The words of a field's options, wherever it stands. */
function optionTexts(name: string, { views }: Program): string[][] {
  const shapes = views.flatMap(({ blocks }) => blocks.get(name)?.rows[0] ?? []);
  return allShapes(shapes)
    .filter((shape): shape is Picker => shape.kind === "pick" && shape.name === name)
    .map(({ options }) => options.map((option) => shapesInWords(option).trim()));
}

function refuseDerived(name: string, { fields }: Program): void {
  const field = fields.find((other) => other.name === name);
  if (!field || !("of" in field) || !field.of) return;
  throw new OptionError(
    `Field ${quote(name)} shows the value of ${quote(field.of.name)}: set that`,
  );
}
