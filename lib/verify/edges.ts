import { groupBy } from "../base/group_by.ts";
import type { Block } from "../fields/common/block.ts";
import type { Value } from "./expected.ts";

const LARGEST = 2 ** 31 - 1;

/** The values at which a field is most likely to go wrong. Together they show all of its glyphs. */
export function edgeValues({ spec, alphabet }: Block): Value[] {
  if (spec?.kind === "number") {
    const most = 10 ** (spec.characters - Number(spec.decimals > 0)) - 1;
    const tenth = Math.floor(most / 10);
    const everyDigit = spec.pitch > 0 ? [2, 3, 4, 5, 6, 7, 8] : [];
    return [most, most + 1, tenth, -tenth, -tenth - 1, -1, 1, ...everyDigit]
      .map((value) => Math.max(-LARGEST - 1, Math.min(LARGEST, value)));
  }
  if (spec?.kind === "bar") {
    const steps = [1, 2, 3, 4, 5, ...(spec.vertical ? [6, 7, 8] : []), spec.steps - 1];
    return [...steps.map((step) => Math.ceil(step * spec.max / spec.steps)), spec.max + 1, -1];
  }
  if (spec?.kind === "choice") return [...spec.options.keys(), spec.options.length].reverse();
  if (!spec) return [];
  const special = spec.spellings.map(([text]) => text).filter((text) => alphabet!.has(text));
  const perValue = Math.max(1, spec.width >> 1);
  const groups = groupBy(special, (_, index) => Math.floor(index / perValue));
  return ["W".repeat(spec.room + 1), "a\n", ...[...groups.values()].map((chars) => chars.join(""))];
}
