import type { Instruction } from "../runtime/instruction.ts";
import { Painter } from "../runtime/painter.ts";
import { UiState } from "../runtime/state.ts";
import type { Program } from "./program.ts";

export function initSequence({ tables }: Program): Instruction[] {
  return new Painter(tables).initialise();
}

/** Draws a screen with every value zero, glyphs included, on an initialised display in any state. */
export function screenSequence({ tables }: Program, screen: number, language = 0): Instruction[] {
  const painter = new Painter(tables);
  const state = new UiState(tables);
  state.screen = screen;
  state.language = language;
  return [...painter.adopt(true), ...painter.paint(state.frame())];
}
