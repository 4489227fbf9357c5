import { repeated } from "../base/lists.ts";
import type { Align } from "../runtime/variables.ts";

/** The items with the blanks that go before them. */
export function aligned<T>(items: readonly T[], width: number, align: Align, blank: T): T[] {
  const share = { left: 0, center: 0.5, right: 1 }[align];
  const indent = Math.floor((width - items.length) * share);
  return [...repeated(blank, indent), ...items];
}
