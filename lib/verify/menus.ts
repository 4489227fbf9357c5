// The windows of a menu that the verifier tries, worked out with none of the runtime's code.
import { indices } from "../base/lists.ts";
import { MENU } from "../compile/layout/menu_block.ts";
import type { View } from "../compile/tables/pack.ts";
import type { Picker, Shape } from "../fields/common/shape.ts";
import type { Menu } from "../runtime/menu_tables.ts";
import { LIST_TEXT, MARK } from "../runtime/menus/codes.ts";
import type { ConditionPart } from "../runtime/parts.ts";
import { NONE } from "../runtime/reading.ts";
import type { Tables } from "../runtime/tables.ts";
import { type EdgeFinder, merged, type Trial } from "./edges.ts";
import type { GivenValues } from "./reading.ts";

/**
 * The values to try on a view. A menu scrolls through all its items: with none hidden, with all
 * hidden that can be, and with every second of those. Each item goes through its edge values as it
 * first comes into view.
 */
export function viewTrials(
  { placements }: View,
  tables: Tables,
  screen: number,
  edges: EdgeFinder,
): Trial[] {
  const shapes = placements.map(({ shape }) => shape);
  const pickers = shapes.filter(picksItems);
  const others = edges.trials(shapes.filter((shape) => !picksItems(shape)));
  const blank = windowOf([], tables);
  if (pickers.length === 0) return others.map((trial) => merged([blank, trial]));

  const menu = tables.menus!.menus[screen]!;
  const windows = hidings(menu).flatMap((lines) => windowsOver(lines, menu.rows));
  const tried = new Set<readonly Shape[]>();
  const ofItems = windows.flatMap((lines) => {
    const texts = lines.map((line, row) => pickers[row]!.options[line]!);
    const untried = texts.filter((text) => !tried.has(text));
    for (const text of untried) tried.add(text);
    const window = windowOf(lines, tables);
    return edges.trials(untried.flat()).map((trial) => merged([window, trial]));
  });
  return [...ofItems, ...others];
}

/** The variables of a menu that has just been opened, with no entries in its list. */
export function firstWindow(tables: Tables, screen: number, values: GivenValues): Trial {
  if (!tables.menus) return new Map();
  const { marks, arrows } = tables.menus.variables;
  const { items, rows, list } = tables.menus.menus[screen]!;
  const holds = (part?: number): boolean => {
    if (part === undefined) return true;
    return ![0, null, NONE].includes(values.number((tables.parts[part] as ConditionPart).reading));
  };
  const isList = (item: number): boolean => list !== undefined && item === items.length - 1;
  const shown = indices(items.length).filter((item) => holds(items[item]!.when));
  const selected = shown.findIndex((item) => items[item]!.kind !== "heading" && !isList(item));
  const top = Math.max(0, selected - rows + 1);
  const lines = shown.slice(top, top + rows).map((item) =>
    item + 1 + (isList(item) ? LIST_TEXT.empty : 0)
  );
  const trial = new Map(windowOf(lines, tables));
  for (const mark of marks) trial.set(mark, MARK.none);
  if (selected >= 0) {
    const isEnabled = holds(items[shown[selected]!]!.enabled);
    trial.set(marks[selected - top]!, isEnabled ? MARK.selected : MARK.disabled);
  }
  if (arrows) {
    trial.set(arrows.above, Number(top > 0)).set(arrows.below, Number(top + rows < shown.length));
  }
  return trial;
}

function picksItems(shape: Shape): shape is Picker {
  return shape.kind === "pick" && shape.sharing.key === MENU;
}

/** The lines of a menu, for each way to hide its items that is tried. */
function hidings({ items, list, rows }: Menu): number[][] {
  const fixed = indices(list === undefined ? items.length : items.length - 1).map((item) =>
    item + 1
  );
  const hideable = fixed.filter((line) => items[line - 1]!.when !== undefined);
  const halves = [0, 1].map((half) => hideable.filter((_, index) => index % 2 === half));
  const hidden = hideable.length > 0 ? [[], hideable, ...halves] : [[]];
  const kept = hidden.map((lines) => fixed.filter((line) => !lines.includes(line)));
  if (list === undefined) return kept;
  const { name, selected, empty } = LIST_TEXT;
  const entries = [selected, ...indices(rows).map(() => name)].map((text) => items.length + text);
  return [...kept.map((lines) => [...lines, ...entries]), [...fixed, items.length + empty]];
}

function windowsOver(lines: readonly number[], rows: number): number[][] {
  return indices(Math.max(1, lines.length - rows + 1)).map((top) => lines.slice(top, top + rows));
}

function windowOf(lines: readonly number[], { menus }: Tables): Trial {
  return new Map(menus?.variables.lines.map((variable, row) => [variable, lines[row] ?? 0]));
}
