import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import { quote } from "../base/wording.ts";
import { type Entry, isMissingValue, type Node } from "../yaml/nodes.ts";
import { entriesOf, entryNamed, knownEntries, named } from "../yaml/values.ts";
import type { Screen } from "./project.ts";
import type { MenuSettings } from "./screens/menu.ts";
import { ItemReader } from "./screens/read_items.ts";
import { readRows } from "./screens/read_rows.ts";
import { SCREEN_KEYS } from "./screens/schema.ts";

/** Each is followed by the submenus and questions that stand in it. */
export function readScreens(node: Node | undefined, menus: MenuSettings, report: Report): Screen[] {
  return entriesOf(node, '"screens"', report).flatMap((entry) => readScreen(entry, menus, report));
}

/** Any other mapping is a row that lacks its quotes. */
export function isScreenMapping(node: Node): boolean {
  return Object.keys(SCREEN_KEYS).some((key) => {
    const entry = entryNamed(node, key);
    return entry !== undefined &&
      !(node.kind === "map" && node.flow && isMissingValue(entry.value));
  });
}

function readScreen({ key, value }: Entry, menus: MenuSettings, report: Report): Screen[] {
  const own = named(key);
  checkIdentifier(own, "screen", report);
  if (!isScreenMapping(value)) return [{ ...own, rows: readRows(value, report) }];

  const nodes = knownEntries(value, Object.keys(SCREEN_KEYS), `screen ${quote(own.name)}`, report);
  const [menu, keys] = [nodes.get("menu"), nodes.get("keys")];
  const items = new ItemReader(menus, report);
  const screen = {
    ...own,
    rows: readRows(nodes.get("rows"), report),
    menu: menu && items.menu(menu, own),
    keys: keys && items.keys(keys),
  };
  const stays = items.flag(nodes.get("timeout"), "timeout") === false;
  return [
    { ...screen, stays },
    ...items.screens.map((inner) => ({ ...inner, stays, isInner: true })),
  ];
}
