import { OptionError } from "../base/diagnostic.ts";
import { indexOfName } from "../base/options.ts";
import { quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { hasSetter } from "../emit/setters.ts";
import { allShapes, type Picker, shapesInWords } from "../fields/common/shape.ts";
import type { Value } from "../runtime/state.ts";
import type { OptionVariable, Variable } from "../runtime/variables.ts";
import { readNumber, readSeries } from "./written_numbers.ts";

/** The variable that a person can set by this name. */
export function variableNamed(
  name: string,
  program: Program,
): { variable: Variable; index: number } {
  const { variables } = program.tables;
  const settable = variables.filter(hasSetter);
  refuseDerived(name, program);
  const variable = settable[indexOfName("field", settable.map(({ name }) => name), name)]!;
  return { variable, index: variables.indexOf(variable) };
}

/** As `readValue` takes it. */
export function writeValue(variable: Variable, value: Value): string {
  if (value === null) return "none";
  if (Array.isArray(value)) return value.filter((item) => !Number.isNaN(item)).join(", ");
  if (variable.kind !== "number") return String(value);
  return (Number(value) / 10 ** variable.decimals).toFixed(variable.decimals);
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
