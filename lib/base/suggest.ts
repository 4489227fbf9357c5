import { NameIndex } from "./name_index.ts";
import { describeChar, findUnseen, listOf, quote } from "./wording.ts";

const MOST_LISTED = 16;

/**
 * A hint for a name that is not one of `known`: the nearest, or else the list. Where many names
 * are looked up among many, make one index and pass that.
 */
export function suggest(name: string, known: Iterable<string> | NameIndex): string | undefined {
  const unseen = findUnseen(name);
  if (unseen) return `It contains ${describeChar(unseen)}: remove that.`;
  const index = known instanceof NameIndex ? known : new NameIndex([...known]);
  const near = index.nearest(name);
  if (near !== undefined) return `Did you mean ${quote(near)}?`;
  const { names } = index;
  if (names.length > 0 && names.length <= MOST_LISTED) return `Use ${listOf(names, "or")}.`;
}

export function nearest(name: string, known: Iterable<string>): string | undefined {
  return new NameIndex([...known]).nearest(name);
}
