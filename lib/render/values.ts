import { OptionError } from "../base/diagnostic.ts";
import { indexOfName } from "../base/options.ts";
import { plural, quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import type { Picker, Shape } from "../fields/common/shape.ts";
import { UiState } from "../runtime/state.ts";
import type { NumberVariable, OptionVariable, Variable } from "../runtime/variables.ts";

/** A state with values as a person writes them: `21.5`, or an option by its name. */
export function stateWith(
  program: Program,
  values: Readonly<Record<string, string | number>>,
  ticks: number,
): UiState {
  const { variables } = program.tables;
  const state = new UiState(program.tables);
  for (const [name, value] of Object.entries(values)) {
    const index = indexOfName("field", variables.map((variable) => variable.name), name);
    state.set(index, readValue(variables[index]!, String(value), program));
  }
  for (let tick = 0; tick < ticks; tick++) state.tick();
  return state;
}

export function readValue(variable: Variable, text: string, program: Program): number | string {
  switch (variable.kind) {
    case "number":
      return readNumber(variable, text);
    case "option":
      return readOption(variable, text, program);
    case "text":
      return text;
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
  const shapes = views.flatMap(({ placements }) => placements.map(({ shape }) => shape));
  return shapes
    .filter((shape): shape is Picker => shape.kind === "pick" && shape.name === name)
    .map(({ options }) => options.map(wordsOf));
}

function wordsOf(shapes: readonly Shape[]): string {
  const cells = shapes.flatMap((shape) => shape.kind === "cells" ? shape.cells : []);
  return cells.map(({ label }) => label).join("").trim();
}

function readNumber({ name, decimals }: NumberVariable, text: string): number {
  const [, whole, fraction = ""] = text.trim().match(/^([-+]?\d+)(?:[.,:](\d*))?$/) ?? [];
  if (whole !== undefined && fraction.length <= decimals) {
    return Number(whole + fraction.padEnd(decimals, "0"));
  }
  const form = decimals > 0
    ? `a number with up to ${plural(decimals, "decimal")}`
    : "a whole number";
  throw new OptionError(`Field ${quote(name)} takes ${form}, not ${quote(text)}`);
}
