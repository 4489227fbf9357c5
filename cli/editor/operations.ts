// What changes a project's shape and not just a text in it: names, and the items of menus.
import { OptionError } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { quote } from "../../lib/base/wording.ts";
import type { MapNode, Node } from "../../lib/yaml/nodes.ts";
import { entryNamed } from "../../lib/yaml/values.ts";
import { changeCarefully, waysToAdd, waysToAddTo } from "./careful_change.ts";
import { allItemsIn } from "./outline.ts";
import { type NameKind, rename } from "./rename.ts";
import {
  appendEntry,
  nestRows,
  prependEntry,
  quoted,
  removeEntry,
  replaceText,
  replaceValue,
  type Splice,
  writtenEntry,
  writtenInline,
} from "./splices.ts";
import {
  hasKeys,
  isMapping,
  itemsIn,
  type Member,
  memberNamed,
  membersOf,
  membersUnder,
  parse,
  screensIn,
} from "./tree.ts";

/** An item is named as in an outline: by its screen, a space and its own name. */
export type Operation =
  | { readonly kind: "rename"; readonly what: NameKind; readonly name: string; readonly to: string }
  | { readonly kind: "remove"; readonly what: NameKind; readonly name: string }
  | { readonly kind: "addItem"; readonly screen: string; readonly item: string }
  | { readonly kind: "setAction"; readonly name: string; readonly action: ItemAction };

/** What select does on an item: `["open", "main"]`, `["edit", "fan"]`, `["back", "true"]`, or none of them. */
export type ItemAction = readonly [] | readonly [key: "open" | "edit" | "back", value: string];

const ACTION_KEYS = ["open", "edit", "back"] as const;

export function applyOperations(text: string, operations: readonly Operation[]): string {
  return operations.reduce(applyOperation, new Source("", text).text);
}

/** Undefined for an item that is more than that: a submenu, a question, a list or a heading. */
export function actionOf({ entry: { value } }: Member): ItemAction | undefined {
  if (["menu", "confirm", "list", "heading"].some((key) => entryNamed(value, key))) return;
  const key = hasKeys(value) ? ACTION_KEYS.find((key) => entryNamed(value, key)) : undefined;
  const target = key && entryNamed(value, key)!.value;
  return key && target?.kind === "text" ? [key, key === "back" ? "true" : target.value] : [];
}

function find(root: Node | undefined, what: NameKind, name: string): Member | undefined {
  if (what === "item") return memberNamed(allItemsIn(root), name);
  return memberNamed(what === "screen" ? screensIn(root) : membersUnder(root, `${what}s`), name);
}

function applyOperation(text: string, operation: Operation): string {
  switch (operation.kind) {
    case "rename":
      return renameEntry(text, operation.what, operation.name, operation.to);
    case "remove":
      return remove(text, operation.what, operation.name);
    case "addItem":
      return addItem(text, operation.screen, operation.item);
    case "setAction":
      return setAction(text, operation.name, operation.action);
  }
}

/** The entry may be one that is not saved yet, and so not in this text. Its uses still follow. */
function renameEntry(text: string, what: NameKind, name: string, to: string): string {
  const { root } = parse(text);
  const member = find(root, what, name);
  const isScreenToo = screensIn(root).some(({ entry }) => entry === member?.entry);
  const kind = isScreenToo ? "screen" : what;
  const isTaken = memberNamed(membersOf(member?.map), to) ??
    (kind === "screen" && find(root, kind, to));
  if (isTaken) throw new OptionError(`The name ${quote(to)} is taken.`);
  return rename(text, kind, name.split(" ").at(-1)!, to, member?.entry.key);
}

/** A menu goes with its last item. */
function remove(text: string, what: NameKind, name: string): string {
  const { root } = parse(text);
  const member = find(root, what, name);
  if (!member) return text;
  const owner = screensIn(root).find((screen) => itemsIn(screen)[0]?.map === member.map);
  const isLastItem = owner !== undefined && member.map.entries.length === 1;
  const mapping = owner?.entry.value as MapNode;
  // A submenu is no screen once its menu has gone, but it is still an item.
  const asItem = allItemsIn(root).find(({ entry }) => entry === owner?.entry);
  const findOwner = (root: Node | undefined): Member | undefined =>
    asItem ? find(root, "item", asItem.name) : find(root, "screen", owner!.name);
  const withMenu = (): Splice[] =>
    mapping.entries.length > 1
      ? [removeEntry(mapping, entryNamed(mapping, "menu")!)]
      : replaceValue(owner!.map, owner!.entry.key, mapping, writtenInline("[]"));
  return changeCarefully(text, {
    section: what === "item" ? "screens" : `${what}s`,
    name,
    find: (root) => (isLastItem ? findOwner(root) : find(root, what, name))?.entry,
    ways: () => [isLastItem ? withMenu() : [removeEntry(member.map, member.entry)]],
    isDone: (edited) => !find(parse(edited).root, what, name),
  });
}

function addItem(text: string, screenName: string, item: string): string {
  const name = `${screenName} ${item}`;
  const label = writtenInline(quoted(item[0]!.toUpperCase() + item.slice(1).replaceAll("_", " ")));
  const menu = writtenEntry(item, label);
  const ways = (root: Node | undefined): Splice[][] => {
    if (find(root, "item", name)) throw new OptionError(`The name ${quote(item)} is taken.`);
    const screen = find(root, "screen", screenName);
    if (!screen) return waysToAddTo("screens", screenName, writtenEntry("menu", menu), root, text);
    if (!isMapping(screen)) return [nestRows(screen.map, screen.entry, menu)];
    const last = itemsIn(screen).at(-1);
    if (!last) return waysToAdd(screen.entry.value as MapNode, "menu", menu);
    // A list must stay the last item.
    const isList = entryNamed(last.entry.value, "list") !== undefined;
    return isList
      ? [[prependEntry(last.map, item, label, last.entry)]]
      : waysToAdd(last.map, item, label);
  };
  return changeCarefully(text, {
    section: "screens",
    name,
    find: (root) => find(root, "screen", screenName)?.entry,
    ways,
    isDone: (edited) => find(parse(edited).root, "item", name) !== undefined,
  });
}

function setAction(text: string, name: string, action: ItemAction): string {
  const ways = (root: Node | undefined): Splice[][] => {
    const item = find(root, "item", name);
    if (!item) return [];
    const { key, value } = item.entry;
    const pair = action.join(": ");
    if (!hasKeys(value)) {
      const pairs = [`text: ${quoted(value.kind === "text" ? value.value : "")}`, pair];
      return [
        replaceValue(
          item.map,
          key,
          value,
          writtenInline(`{ ${pairs.filter(Boolean).join(", ")} }`),
        ),
      ];
    }
    const old = ACTION_KEYS.flatMap((key) => entryNamed(value, key) ?? [])[0];
    if (action.length === 0) return [old ? [removeEntry(value, old)] : []];
    const target = writtenInline(action[1]);
    if (!old) return [[appendEntry(value, action[0], target)]];
    return [[replaceText(old.key, action[0]), ...replaceValue(value, old.key, old.value, target)]];
  };
  const isDone = (edited: string): boolean => {
    const item = find(parse(edited).root, "item", name);
    return item !== undefined && actionOf(item)?.join() === action.join();
  };
  return changeCarefully(text, {
    section: "screens",
    name,
    find: (root) => find(root, "item", name)?.entry,
    ways,
    isDone,
  });
}
