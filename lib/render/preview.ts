import { pick } from "../base/options.ts";
import type { Program } from "../compile/program.ts";
import {
  type Screenshot,
  type ScreenshotOptions,
  takeScreenshots,
  titleOf,
} from "./screenshots.ts";
import { drawDots, terminalSafe, type TerminalStyle } from "./terminal.ts";

const PREVIEW_STYLES = {
  blocks: "blocks",
  braille: "braille",
  ascii: "ascii",
  text: "text",
} as const;

/** Options of `preview`. */
export interface PreviewOptions extends ScreenshotOptions {
  /** `blocks` by default. `text` gives each row as text, between `|` and `|`. */
  readonly style?: TerminalStyle | "text";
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
  const style = pick("style", PREVIEW_STYLES, written);
  const draw = ({ dots, rows }: Screenshot): string =>
    style === "text" ? rows.map((row) => `|${row}|`).join("\n") : drawDots(dots, style);
  const pictures = takeScreenshots(program, options).map((screenshot) =>
    `${titleOf(screenshot)}: ${screenshot.slots}\n${draw(screenshot)}\n${eventLine(screenshot)}`
  );
  const dotStyle = style === "text" ? "ascii" : style;
  const glyphs = program.glyphs.map(({ name, rows }) =>
    `${name}\n${drawDots([[rows]], dotStyle)}\n`
  );
  return terminalSafe((program.screens.length > 0 ? pictures : glyphs).join("\n"));
}

function eventLine({ events }: Screenshot): string {
  return events.length > 0 ? `Events: ${events.join(" ")}\n` : "";
}
