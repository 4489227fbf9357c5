import { indices } from "../base/lists.ts";
import { digitsOf, LARGEST_VALUE } from "../fields/common/number_style.ts";
import type { Shape } from "../fields/common/shape.ts";
import { GLYPH_HEIGHT } from "../glyph/bitmap.ts";
import type { NumberPart } from "../runtime/parts.ts";
import type { ScaleStep } from "../runtime/reading.ts";
import type { OptionVariable, TextVariable, Variable } from "../runtime/variables.ts";
import { edgeTexts } from "./text.ts";

/** Values to try together, by the numbers of their variables. */
export type Trial = ReadonlyMap<number, number | string>;

/**
 * The values at which the shapes are most likely to go wrong. Together they show every glyph. The
 * shapes are tried side by side, so the count is that of the one with the most.
 */
export function edgeTrials(shapes: readonly Shape[], variables: readonly Variable[]): Trial[] {
  const lists = shapes.map((shape) => trialsOf(shape, variables)).filter(({ length }) =>
    length > 0
  );
  const count = Math.max(1, ...lists.map(({ length }) => length));
  return indices(count).map((round) => {
    const trials = lists.map((list) => list[round % list.length]!);
    return new Map(trials.flatMap((trial) => [...trial]));
  });
}

function trialsOf(shape: Shape, variables: readonly Variable[]): Trial[] {
  if (shape.kind === "cells") return [];
  const { part } = shape;
  switch (part.kind) {
    case "number":
      return setEach(part.reading.variable, edgeNumbers(part));
    case "bar":
    case "level":
      return setEach(part.reading.variable, edgeLevels(part.reading.steps[0]!));
    case "text": {
      const texts = edgeTexts(variables[part.variable] as TextVariable);
      return setEach(part.variable, ["", ...texts]);
    }
    case "option": {
      const { options } = variables[part.variable] as OptionVariable;
      return setEach(part.variable, [0, ...indices(options.length + 1).reverse()]);
    }
  }
}

function setEach(variable: number, values: readonly (number | string)[]): Trial[] {
  return values.map((value) => new Map([[variable, value]]));
}

function edgeNumbers({ format, pitch }: NumberPart): number[] {
  const most = 10 ** digitsOf(format) - 1;
  const tenth = Math.floor(most / 10);
  const everyDigit = pitch > 0 ? [2, 3, 4, 5, 6, 7, 8] : [];
  const values = [0, most, most + 1, tenth, -tenth, -tenth - 1, -1, 1, ...everyDigit];
  return values.map((value) => Math.max(-LARGEST_VALUE - 1, Math.min(LARGEST_VALUE, value)));
}

/** Each step of the first cell, the last but one of all, and values out of range. */
function edgeLevels({ max, steps }: ScaleStep): number[] {
  const lit = [...indices(GLYPH_HEIGHT + 1), steps - 1];
  return [...lit.map((step) => Math.ceil(step * max / steps)), max + 1, -1];
}
