import { LIMITS } from "../base/limits.ts";
import { indexOfName, inRange } from "../base/options.ts";
import { rowInWords } from "../compile/layout/layout.ts";
import type { Program } from "../compile/program.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import { Painter } from "../runtime/painter.ts";
import { TestDisplay } from "../verify/test_display.ts";
import type { Dots } from "./terminal.ts";
import { stateWith } from "./values.ts";

/** Which screens to show, and with what in their fields. */
export interface ScreenshotOptions {
  /** All by default. */
  readonly screens?: readonly string[];
  /** All by default. */
  readonly languages?: readonly string[];
  /** By field, as a person writes them: `21.5`, a string, or an option's name. Others are zero. */
  readonly values?: Readonly<Record<string, string | number>>;
  /** How many steps animations and marquees have made. */
  readonly ticks?: number;
}

/** The name that `ScreenshotOptions` has in the public interface. */
export type { ScreenshotOptions as ShotOptions };

/** A screen in a language, as the emulator shows it. */
export interface Screenshot {
  readonly screen: string;
  readonly language?: string;
  readonly dots: Dots;
  readonly slots: string;
  /** Its rows in words, with the name of each field. */
  readonly text: string;
}

export function takeScreenshots(program: Program, options: ScreenshotOptions): Screenshot[] {
  const { tables } = program;
  const { screens = tables.screens, languages = tables.languages, values = {} } = options;
  const state = stateWith(program, values, inRange("ticks", options.ticks ?? 0, 0, LIMITS.ticks));
  const painter = new Painter(tables);
  const display = new TestDisplay(program).send(painter.initialise());
  return screens.flatMap((screen) =>
    (languages.length > 0 ? languages : [undefined]).map((language) => {
      state.screen = indexOfName("screen", tables.screens, screen);
      if (language) state.language = indexOfName("language", tables.languages, language);
      const frame = state.frame();
      const dots = display.send(painter.paint(frame)).glass.allDots();
      const view = program.views[frame.view - 1]!;
      const text = view.cells.map((_, row) => rowInWords(view, row)).join("\n").trimEnd();
      return { screen, language, dots, slots: slotSummary(view.slots), text };
    })
  );
}

export function titleOf({ screen, language }: Screenshot): string {
  return language ? `${screen} (${language})` : screen;
}

/** Such as `2 of 8 slots (0={thermo} 1=ż)`. */
export function slotSummary(controllers: readonly (readonly (string | undefined)[])[]): string {
  return controllers.map((slots) => {
    const used = slots.flatMap((label, slot) => label === undefined ? [] : [`${slot}=${label}`]);
    return `${used.length} of ${SLOT_COUNT} slots${used.length > 0 ? ` (${used.join(" ")})` : ""}`;
  }).join(", then ");
}
