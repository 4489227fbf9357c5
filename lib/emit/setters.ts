import type { Variable } from "../runtime/variables.ts";

export function hasSetter({ name }: Variable): boolean {
  return !/^\d/.test(name);
}
