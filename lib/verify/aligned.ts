import { repeated } from "../base/lists.ts";
import type { Align } from "../runtime/variables.ts";

/** The items with the blanks before and after them. */
export function aligned<T>(items: readonly T[], width: number, align: Align, blank: T): T[] {
  const share = { left: 0, center: 0.5, right: 1 }[align];
  const spare = width - items.length;
  const indent = Math.floor(spare * share);
  return [...repeated(blank, indent), ...items, ...repeated(blank, spare - indent)];
}
