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
  const state = Object.assign(new UiState(tables), { screen, language });
  return [...painter.adopt(true), ...painter.paint(state.frame())];
}
