import type { Variable } from "../runtime/variables.ts";

export function hasSetter(variable: Variable): boolean {
  return variable.kind !== "option" || !variable.internal;
}
