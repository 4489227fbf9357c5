// Where screens, items and other named things stand in a project's YAML.
import { Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { isScreenMapping } from "../../lib/project/read_screens.ts";
import { type Entry, isMissingValue, type MapNode, type Node } from "../../lib/yaml/nodes.ts";
import { readYaml } from "../../lib/yaml/read_yaml.ts";
import { entryNamed, itemsOf, named } from "../../lib/yaml/values.ts";

/** An entry, and the mapping that has it. */
export interface Member {
  readonly name: string;
  readonly map: MapNode;
  readonly entry: Entry;
}

export function parse(text: string): { root?: Node; isValid: boolean } {
  const report = new Report();
  const root = readYaml(new Source("", text), report);
  return { root, isValid: report.errorCount === 0 };
}

export function membersOf(map: Node | undefined): Member[] {
  if (map?.kind !== "map") return [];
  return map.entries.map((entry) => ({ name: named(entry.key).name, map, entry }));
}

/** Those under one of our keys. */
export function membersUnder(node: Node | undefined, key: string): Member[] {
  return membersOf(entryNamed(node, key)?.value);
}

export function memberNamed(members: readonly Member[], name: string): Member | undefined {
  return members.find((member) => member.name === name);
}

/** Each is followed by the items in it that are screens too: submenus and questions. */
export function screensIn(root: Node | undefined): Member[] {
  const withInner = (screen: Member): Member[] => {
    const isScreen = ({ entry }: Member): boolean =>
      ["menu", "confirm"].some((key) => entryNamed(entry.value, key));
    return [screen, ...itemsIn(screen).filter(isScreen).flatMap(withInner)];
  };
  return membersUnder(root, "screens").flatMap(withInner);
}

export function itemsIn(screen: Member | undefined): Member[] {
  return membersUnder(screen?.entry.value, "menu");
}

/** Whether its rows stand under a key of their own. */
export function isMapping({ entry: { value } }: Member): boolean {
  return isScreenMapping(value) || hasKeys(value) && entryNamed(value, "confirm") !== undefined;
}

export function rowsKeyOf({ entry }: Member): string {
  return entryNamed(entry.value, "confirm") ? "confirm" : "rows";
}

/** Braces with no colon in them are a text that lacks its quotes. */
export function hasKeys(node: Node): node is MapNode {
  return node.kind === "map" && node.entries.some(({ value }) => !isMissingValue(value));
}

export function textKeyOf({ entry }: Member): string {
  return entryNamed(entry.value, "list") ? "empty" : "text";
}

/** A project without languages has the one language "". */
export function languagesIn(root: Node | undefined): string[] {
  const nodes = itemsOf(entryNamed(root, "languages")?.value);
  return nodes.length === 0 ? [""] : nodes.map((node) => node.kind === "text" ? node.value : "");
}

/** A line for each text of a document, with its path, but for those in one entry. */
export function valuesIn(
  node: Node | undefined,
  except?: Entry,
  path: readonly (string | number)[] = [],
): string[] {
  if (!node) return [];
  if (node.kind === "text") return [JSON.stringify([...path, node.value])];
  if (node.kind === "list") {
    return node.items.flatMap((item, i) => valuesIn(item, except, [...path, i]));
  }
  return node.entries.filter((entry) => entry !== except)
    .flatMap(({ key, value }) => valuesIn(value, except, [...path, key.value]));
}
