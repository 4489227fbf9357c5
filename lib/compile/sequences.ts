import type { Instruction } from "../runtime/instruction.ts";
import { MenuNavigator } from "../runtime/menus/navigator.ts";
import { Painter } from "../runtime/painter.ts";
import { UiState } from "../runtime/state.ts";
import type { Program } from "./program.ts";

export function initSequence({ tables }: Program): Instruction[] {
  return new Painter(tables).initialise();
}

/** Draws a screen with its first values, glyphs included, on an initialised display in any state. */
export function screenSequence({ tables }: Program, screen: number, language = 0): Instruction[] {
  const painter = new Painter(tables);
  const state = new UiState(tables);
  state.screen = screen;
  state.language = language;
  const navigator = tables.menus && new MenuNavigator(tables, state);
  navigator?.show(screen);
  return [...painter.adopt(true), ...painter.paint((navigator ?? state).frame())];
}
