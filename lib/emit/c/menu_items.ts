// The tables of items and of menus. What keys are bound to follows the items of all menus.
import { sum } from "../../base/lists.ts";
import { eventSymbol } from "../../compile/symbols.ts";
import type { Item, Menu, MenuTables } from "../../runtime/menu_tables.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { TemplateValues } from "./template.ts";
import { unsignedType } from "./writer.ts";

const NO_ITEM: Item = { kind: "action", target: 0, event: 0 };

export function hasConditions({ menus }: MenuTables): boolean {
  const items = menus.flatMap(({ items }) => items);
  return items.some(({ when, enabled }) => when !== undefined || enabled !== undefined);
}

export function itemTables({ menus: tables, screens }: Tables): TemplateValues {
  const { menus, lists, settings } = tables!;
  const items = [
    ...menus.flatMap(({ items }) => items),
    ...menus.flatMap(({ keys }) => Object.values(keys)),
  ];
  const withConditions = hasConditions(tables!);
  let first = 0;
  const records = menus.map((menu) => {
    first += menu.items.length;
    return menuRecord(menu, first - menu.items.length, tables!);
  });
  return {
    position: lists.length > 0 ? "uint16_t" : "uint8_t",
    target: unsignedType(Math.max(screens.length, settings.length)),
    first: unsignedType(items.length),
    items: (items.length > 0 ? items : [NO_ITEM]).map((item) =>
      itemRecord(item, tables!, withConditions)
    ),
    menus: [menuRecord({ items: [], rows: 0, keys: {}, stays: true }, 0, tables!), ...records],
  };
}

/** A statement for each key that a screen binds. */
export function keyBindings({ menus }: Tables): string[] {
  let index = sum(menus!.menus.map(({ items }) => items.length));
  return menus!.menus.flatMap(({ keys }, screen) =>
    Object.keys(keys).map((key) => {
      const isMeant = `ui_rt_here.screen == ${screen + 1} && key == UI_KEY_${key.toUpperCase()}`;
      return `if (${isMeant}) return ui_rt_items + ${index++};`;
    })
  );
}

function fromOne(number: number | undefined): number {
  return number === undefined ? 0 : number + 1;
}

function itemRecord(item: Item, { events }: MenuTables, withConditions: boolean): string {
  const { kind, target, event, when, enabled } = item;
  const hasTarget = ["open", "edit", "flip"].includes(kind);
  const members = [
    hasTarget ? target + 1 : 0,
    `UI_${eventSymbol(events[event - 1] ?? "none")}`,
    ...withConditions ? [fromOne(when), fromOne(enabled)] : [],
    `UI_RT_${kind.toUpperCase()}`,
  ];
  return `{${members.join(", ")}},`;
}

function menuRecord(
  { items, rows, list, stays }: Menu,
  first: number,
  { lists, timeout }: MenuTables,
): string {
  const members = [
    first,
    items.length,
    rows,
    ...lists.length > 0 ? [fromOne(list)] : [],
    ...timeout ? [Number(stays)] : [],
  ];
  return `{${members.join(", ")}},`;
}
