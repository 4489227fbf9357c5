import type { Program } from "../compile/program.ts";
import { initSequence, screenSequence } from "../compile/sequences.ts";
import { OptionError } from "../diagnostic.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import { pick } from "../options.ts";
import { suggest } from "../suggest.ts";
import { Bench } from "../verify/bench.ts";
import { quote } from "../wording.ts";
import { drawDots, TERMINAL_STYLES, terminalSafe, type TerminalStyle } from "./terminal.ts";

/** Options of `preview`. */
export interface PreviewOptions {
  /** The screens to show; all by default. */
  readonly screens?: readonly string[];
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
  const { screens = program.screens, style = "blocks" } = options;
  pick("style", TERMINAL_STYLES, style);
  const pictures = screens.map((name) => {
    const index = program.screens.indexOf(name);
    if (index < 0) {
      throw new OptionError(
        `There is no screen ${quote(name)}. ${suggest(name, program.screens) ?? ""}`,
      );
    }
    const { glass } = new Bench(program).send(initSequence(program))
      .send(screenSequence(program, index));
    return `${name}: ${slotSummary(program.views[index]!.slots)}\n${
      drawDots(glass.allDots(), style)
    }\n`;
  });
  const glyphs = program.glyphs.map(({ name, rows }) => `${name}\n${drawDots([[rows]], style)}\n`);
  return terminalSafe((program.screens.length > 0 ? pictures : glyphs).join("\n"));
}

/** Such as `2 of 8 slots: 0={thermo} 1=ż`. */
export function slotSummary(controllers: readonly (readonly (string | undefined)[])[]): string {
  return controllers.map((slots) => {
    const used = slots.flatMap((label, slot) => label === undefined ? [] : [`${slot}=${label}`]);
    return `${used.length} of ${SLOT_COUNT} slots${used.length > 0 ? ` (${used.join(" ")})` : ""}`;
  }).join(", then ");
}
