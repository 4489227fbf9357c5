/** A number that is worked out from a variable. */
export interface Reading {
  readonly variable: number;
  readonly steps: readonly ReadingStep[];
}

/** From 0 to `max`, to whole steps from 0 to `steps`. */
export interface ScaleStep {
  readonly kind: "scale";
  readonly max: number;
  readonly steps: number;
}

export type ReadingStep = ScaleStep;

/** `values` has those of all variables. */
export function evaluate({ variable, steps }: Reading, values: readonly unknown[]): number {
  return steps.reduce(applyStep, values[variable] as number);
}

function applyStep(value: number, { max, steps }: ReadingStep): number {
  const clamped = Math.max(0, Math.min(max, value || 0));
  return Math.floor(clamped * steps / max);
}
