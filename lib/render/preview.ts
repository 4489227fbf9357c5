import { knownSpelling, pick } from "../base/options.ts";
import type { Program } from "../compile/program.ts";
import { type ScreenshotOptions, takeScreenshots, titleOf } from "./screenshots.ts";
import { drawDots, TERMINAL_STYLES, terminalSafe, type TerminalStyle } from "./terminal.ts";

/** Options of `preview`. */
export interface PreviewOptions extends ScreenshotOptions {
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
  const { style: written = "blocks" } = options;
  pick("style", TERMINAL_STYLES, written);
  const style = knownSpelling(written, Object.keys(TERMINAL_STYLES)) as TerminalStyle;
  const pictures = takeScreenshots(program, options).map((screenshot) =>
    `${titleOf(screenshot)}: ${screenshot.slots}\n${drawDots(screenshot.dots, style)}\n`
  );
  const glyphs = program.glyphs.map(({ name, rows }) => `${name}\n${drawDots([[rows]], style)}\n`);
  return terminalSafe((program.screens.length > 0 ? pictures : glyphs).join("\n"));
}
