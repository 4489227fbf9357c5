import type { Outline } from "../outline.ts";
import type { NameKind } from "../rename.ts";

const MOST_NAMED = 12;

function namesIn({ screens, items }: Outline): string[] {
  return [...screens, ...items].map(([name]) => name);
}

/** Says what has gone. A screen takes its items along, and an item its submenu or question. */
export function describeRemoval(
  before: Outline,
  after: Outline,
  { what, name }: { what: NameKind; name: string },
): string {
  const ownName = (name: string): string => name.split(" ").at(-1)!;
  const kept = new Set(namesIn(after));
  const gone = namesIn(before).filter((other) => other !== name && !kept.has(other));
  const others = [...new Set(gone.map(ownName))].filter((other) => other !== ownName(name));
  const isItemToo = what === "screen" && gone.some((other) => ownName(other) === name);
  const named = others.length > MOST_NAMED ? [...others.slice(0, MOST_NAMED), "..."] : others;
  const along = [...isItemToo ? ["the item that opened it"] : [], ...named];
  const withIt = along.length > 0 ? `, and with it ${along.join(", ")}` : "";
  return `Deleted the ${what} ${ownName(name)}${withIt}. Undo works until you save.`;
}
