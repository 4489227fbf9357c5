// The ways between screens: how deep they go, and whether each menu has one out.
import type { Report } from "../../base/diagnostic.ts";
import { repeated } from "../../base/lists.ts";
import { quote } from "../../base/wording.ts";
import type { Project, Screen } from "../../project/project.ts";
import type { Action } from "../../project/screens/menu.ts";
import type { Menu } from "../../runtime/menu_tables.ts";

/** The longest chain of screens that open each other. In a circle, any that opens one may be in it. */
export function wayBack(menus: readonly Menu[]): { depth: number; circles: boolean } {
  const opened = menus.map(({ items, keys }) =>
    [...items, ...Object.values(keys)].filter(({ kind }) => kind === "open").map(({ target }) =>
      target
    )
  );
  const openers = repeated(0, menus.length);
  for (const screen of opened.flat()) openers[screen]!++;
  const depths = repeated(0, menus.length);
  const settled = [...menus.keys()].filter((screen) => openers[screen] === 0);
  for (const screen of settled) {
    for (const next of opened[screen]!) {
      depths[next] = Math.max(depths[next]!, depths[screen]! + 1);
      if (--openers[next]! === 0) settled.push(next);
    }
  }
  const circles = settled.length < menus.length;
  return {
    circles,
    depth: circles ? opened.filter(({ length }) => length > 0).length : Math.max(...depths),
  };
}

export function actionsOf({ menu, keys = {} }: Screen): Action[] {
  return [...menu?.items ?? [], ...Object.values(keys)];
}

export function warnOfDeadEnds({ screens, menus }: Project, report: Report): void {
  const opened = new Set(screens.flatMap(actionsOf).map(({ open }) => open?.name));
  const home = menus.home?.name ?? (menus.timeout ? screens[0]!.name : undefined);
  for (const screen of screens) {
    const { name, menu, keys } = screen;
    if (!menu || name === home) continue;
    const isOpened = opened.has(name);
    const hasBackKey = menus.hasBackKey && (keys?.back ? keys.back.event !== undefined : isOpened);
    // A submenu of its own leads only back to it.
    const leaves = ({ back, open }: Action): boolean =>
      back || open !== undefined && (!isOpened || menus.hasBackKey);
    const timesOut = menus.timeout !== undefined && !screen.stays;
    if (hasBackKey || timesOut || actionsOf(screen).some(leaves)) continue;
    const hint = isOpened
      ? 'Add an item with "back: true".'
      : `No screen opens it, so back does nothing. If that is meant, write "menus: { home: ${name} }".`;
    report.warn("dead-end", screen.place, `The menu of ${quote(name)} cannot be left`, hint);
  }
}
