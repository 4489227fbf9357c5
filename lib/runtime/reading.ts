/** In C, this stands for no value. Here NaN does too. */
export const NONE = -0x80000000;

/** A number that is worked out from a variable. No value stays no value, but for a scale. */
export interface Reading {
  readonly variable: number;
  readonly steps: readonly ReadingStep[];
}

export type ReadingStep =
  | { readonly kind: "minus"; readonly other: Reading }
  /** Toward zero, as in C. */
  | { readonly kind: "divide" | "modulo"; readonly by: number }
  /** To so many digits, rounded and without the sign: 4 of them make 33 into 3300. */
  | { readonly kind: "significant"; readonly digits: number }
  /** To 1 or 0. */
  | { readonly kind: "equals"; readonly value: number }
  | ScaleStep;

/** From `min` to `max`, to whole steps from 0 to `steps`. An empty range gives 0. */
export interface ScaleStep {
  readonly kind: "scale";
  readonly min: number | Reading;
  readonly max: number | Reading;
  readonly steps: number;
}

/** Those of all variables. */
export type VariableValues = readonly (number | readonly number[])[];

export function isNone(value: number): boolean {
  return Number.isNaN(value) || value === NONE;
}

/** Of a series, it takes the value at `column`. */
export function evaluate(reading: Reading, values: VariableValues, column = 0): number {
  const held = values[reading.variable]!;
  const start = typeof held === "number" ? held : held[column]!;
  return reading.steps.reduce((value, step) => applyStep(value, step, values), start);
}

/** It has a value, and that is not 0. */
export function holds(reading: Reading, values: VariableValues): boolean {
  const value = evaluate(reading, values);
  return value !== 0 && !isNone(value);
}

function applyStep(value: number, step: ReadingStep, values: VariableValues): number {
  if (step.kind === "scale") return scaled(value, step, values);
  if (isNone(value)) return value;
  switch (step.kind) {
    case "minus":
      return difference(value, evaluate(step.other, values));
    case "divide":
      return Math.trunc(value / step.by);
    case "modulo":
      return value % step.by;
    case "equals":
      return value === step.value ? 1 : 0;
    case "significant":
      return significant(value, step.digits);
  }
}

function difference(value: number, other: number): number {
  const result = value - other;
  return isNone(other) || result !== (result | 0) ? NONE : result;
}

function significant(value: number, digits: number): number {
  if (value !== (value | 0)) return NaN;
  const limit = 10 ** digits;
  let rest = Math.abs(value);
  while (rest >= limit * 10) rest = Math.floor(rest / 10);
  if (rest >= limit) rest = Math.floor((rest + 5) / 10);
  if (rest === limit) rest /= 10;
  while (rest > 0 && rest * 10 < limit) rest *= 10;
  return rest;
}

function scaled(value: number, step: ScaleStep, values: VariableValues): number {
  const valueOf = (bound: number | Reading): number =>
    typeof bound === "number" ? bound : evaluate(bound, values);
  const min = valueOf(step.min);
  const max = valueOf(step.max);
  if (isNone(min) || !(max > min && value > min)) return 0;
  if (value >= max) return step.steps;
  return Math.floor((value - min) * step.steps / (max - min)) || 0;
}
