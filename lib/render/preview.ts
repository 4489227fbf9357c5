import { pick } from "../base/options.ts";
import type { Program } from "../compile/program.ts";
import { type ShotOptions, takeScreenshots, titleOf } from "./screenshots.ts";
import { drawDots, TERMINAL_STYLES, terminalSafe, type TerminalStyle } from "./terminal.ts";

/** Options of `preview`. */
export interface PreviewOptions extends ShotOptions {
  /** `blocks` by default. */
  readonly style?: TerminalStyle;
}

/**
 * Draws screens for a terminal, with every dot as the emulator shows it. A project without screens
 * shows its glyphs.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile } from "@lcdsmith/lcdsmith";
 *
 * const program = compile("screens: { home: [T] }", { size: "8x1" });
 * assert.match(preview(program, { style: "ascii" }), /\| ##### \.{5}/);
 * ```
 */
export function preview(program: Program, options: PreviewOptions = {}): string {
  const { style = "blocks" } = options;
  pick("style", TERMINAL_STYLES, style);
  const pictures = takeScreenshots(program, options)
    .map((shot) => `${titleOf(shot)}: ${shot.slots}\n${drawDots(shot.dots, style)}\n`);
  const glyphs = program.glyphs.map(({ name, rows }) => `${name}\n${drawDots([[rows]], style)}\n`);
  return terminalSafe((program.screens.length > 0 ? pictures : glyphs).join("\n"));
}
