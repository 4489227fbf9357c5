// The verifier's own way from the firmware's values to a field's number, and back.
import type { Reading, ReadingStep, ScaleStep } from "../runtime/reading.ts";
import type { Variable } from "../runtime/variables.ts";

/** What the firmware gave a variable. Null is no value. */
export type Given = number | string | null | readonly (number | null)[];

const LEAST = -(2 ** 31);
const GREATEST = 2 ** 31 - 1;
/** The span that is tried for a range that other fields set. */
const TRIED_SPAN = 1000;

export class GivenValues {
  readonly variables: readonly Variable[];
  readonly #given: Given[];

  constructor(variables: readonly Variable[]) {
    this.variables = variables;
    this.#given = variables.map(initialOf);
  }

  set(variable: number, value: Given): void {
    this.#given[variable] = value;
  }

  text(variable: number): string {
    return String(this.#given[variable]);
  }

  /** Of a series, the value at `column`. */
  number({ variable, steps }: Reading, column = 0): number | null {
    let value = this.#start(variable, column);
    for (const step of steps) value = this.#after(step, value === LEAST ? null : value);
    return value;
  }

  #start(index: number, column: number): number | null {
    const variable = this.variables[index]!;
    const given = this.#given[index];
    if (Array.isArray(given)) return given[column] ?? null;
    const value = given as number | null;
    if (variable.kind !== "option") return value;
    const { length } = variable.options;
    if (value !== null && value >= 0 && value < length) return value;
    return variable.animated ? 0 : length;
  }

  #after(step: ReadingStep, value: number | null): number | null {
    if (step.kind === "scale") return this.#scaled(step, value);
    if (value === null) return null;
    switch (step.kind) {
      case "divide":
        return Number(BigInt(value) / BigInt(step.by));
      case "modulo":
        return Number(BigInt(value) % BigInt(step.by));
      case "equals":
        return Number(value === step.value);
      case "significant": {
        // Its digits are rounded up from a half.
        const digits = String(Math.abs(value)).padEnd(step.digits + 1, "0");
        const rounded = Math.floor((Number(digits.slice(0, step.digits + 1)) + 5) / 10);
        return Number(String(rounded).slice(0, step.digits));
      }
      case "minus": {
        const other = this.number(step.other);
        if (other === null || other === LEAST) return null;
        return Math.abs(value - other) > GREATEST ? null : value - other;
      }
    }
  }

  #scaled({ min, max, steps }: ScaleStep, value: number | null): number {
    const [from, to] = [min, max].map((end) => typeof end === "number" ? end : this.number(end));
    if (value === null || from == null || to == null || from === LEAST || to <= from) return 0;
    const lit = Number(BigInt(value - from) * BigInt(steps) / BigInt(to - from));
    return Math.min(Math.max(lit, 0), steps);
  }
}

/** Values of variables at which a reading comes to `target`, or as near as it can. */
export function valuesFor({ variable, steps }: Reading, target: number): Map<number, Given> {
  const values = new Map<number, Given>();
  const setReading = (reading: Reading, to: number): void => {
    for (const [other, value] of valuesFor(reading, to)) values.set(other, value);
  };
  let value = target;
  for (const step of steps.toReversed()) {
    if (step.kind === "divide") value *= step.by;
    if (step.kind === "equals") value *= step.value;
    if (step.kind === "minus") setReading(step.other, 0);
    if (step.kind !== "scale") continue;
    const { min, max } = step;
    const usualMin = typeof max === "number" ? max - TRIED_SPAN : 0;
    const from = typeof min === "number" ? min : usualMin;
    const to = typeof max === "number" ? max : from + TRIED_SPAN;
    if (typeof min !== "number") setReading(min, from);
    if (typeof max !== "number") setReading(max, to);
    value = from + Math.ceil(value * (to - from) / step.steps);
  }
  return values.set(variable, Math.max(LEAST, Math.min(GREATEST, value)));
}

function initialOf(variable: Variable): Given {
  if (variable.kind === "series") return [];
  if (variable.initial !== undefined) return variable.initial;
  if (variable.kind === "text") return "";
  return variable.kind === "number" && variable.nullable ? null : 0;
}
