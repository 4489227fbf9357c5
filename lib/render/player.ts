import { OptionError } from "../base/diagnostic.ts";
import { pick } from "../base/options.ts";
import type { Program } from "../compile/program.ts";
import type { Key } from "../runtime/menu_tables.ts";
import { KEYS } from "../runtime/menus/codes.ts";
import { MenuNavigator } from "../runtime/menus/navigator.ts";
import type { Frame } from "../runtime/state.ts";
import { stateWith, type WrittenValue } from "./values.ts";

type Values = Readonly<Record<string, WrittenValue>>;

/** From a screen and a language, by their numbers, to what shows in the end. */
export type Player = (screen: number, language: number) => { frame: Frame; events: string[] };

const KEY_NAMES = Object.fromEntries(KEYS.map((key) => [key, key]));

/** Sets the values, presses the keys and lets the ticks pass. */
export function player(
  program: Program,
  values: Values,
  keys: readonly string[] | undefined,
  ticks: number,
): Player {
  const known = keys?.map((key) => pick("key", KEY_NAMES, key));
  if (program.tables.menus) return menuPlayer(program, values, known, ticks);
  if (keys?.length) throw new OptionError('No screen of the project has a "menu" or "keys"');
  const state = stateWith(program, values);
  for (let tick = 0; tick < ticks; tick++) state.tick();
  return (screen, language) => {
    Object.assign(state, { screen, language });
    return { frame: state.frame(), events: [] };
  };
}

/** The value of a list's field is its names, with commas between them. */
function menuPlayer(
  program: Program,
  values: Values,
  keys: readonly Key[] | undefined,
  ticks: number,
): Player {
  const { tables } = program;
  const menus = tables.menus!;
  return (screen, language) => {
    const state = Object.assign(stateWith(program, values), { language });
    const navigator = new MenuNavigator(tables, state);
    menus.lists.forEach(({ selected }, list) => {
      const names = String(values[tables.variables[selected]!.name] ?? "").split(",");
      navigator.setList(list, names.filter((name) => name !== ""));
    });
    navigator.show(screen);
    const events = (keys ?? []).flatMap((key) => menus.events[navigator.press(key) - 1] ?? []);
    navigator.frame();
    for (let tick = 0; tick < ticks; tick++) {
      state.tick();
      // Without keys, a preview shows the screen that was asked for.
      if (keys) navigator.tick();
    }
    return { frame: navigator.frame(), events };
  };
}
