import type { Instruction } from "../runtime/instruction.ts";
import { Painter } from "../runtime/painter.ts";
import type { Program } from "./program.ts";

export function initSequence({ tables }: Program): Instruction[] {
  return new Painter(tables).initialise();
}

/** Draws a screen, glyphs included, on an initialised display in any state. */
export function screenSequence({ tables }: Program, screen: number): Instruction[] {
  const painter = new Painter(tables);
  return [...painter.adopt(true), ...painter.paint({ screen: screen + 1 })];
}
