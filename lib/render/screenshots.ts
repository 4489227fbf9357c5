import { LIMITS } from "../base/limits.ts";
import { indexOfName, inRange } from "../base/options.ts";
import { rowShapes } from "../compile/layout/layout.ts";
import type { Program } from "../compile/program.ts";
import { shapesInWords } from "../fields/common/shape.ts";
import { Painter } from "../runtime/painter.ts";
import { TestDisplay } from "../verify/test_display.ts";
import { player } from "./player.ts";
import { ScreenText } from "./screen_text.ts";
import type { Dots } from "./terminal.ts";

/** Which screens to show, and with what in their fields. */
export interface ScreenshotOptions {
  /** All by default. */
  readonly screens?: readonly string[];
  /** All by default. */
  readonly languages?: readonly string[];
  /**
   * By field, as a person writes them: `21.5`, `"12:30"`, a string, an option's name, a list for a
   * graph, or null for no value. Others have their first values.
   */
  readonly values?: Readonly<Record<string, string | number | null | readonly number[]>>;
  /** How many steps animations and marquees have made. */
  readonly ticks?: number;
  /**
   * Shows only the screen that these keys lead to, from each of `screens` or else from the first:
   * `up`, `down`, `select` and `back`. The ticks come after them.
   */
  readonly keys?: readonly string[];
}

/** The name that `ScreenshotOptions` has in the public interface. */
export type { ScreenshotOptions as ShotOptions };

/** A screen in a language, as the emulator shows it. */
export interface Screenshot {
  readonly screen: string;
  readonly language?: string;
  readonly dots: Dots;
  /** A character for each cell. */
  readonly rows: readonly string[];
  readonly slots: string;
  /** Those that the keys gave. */
  readonly events: readonly string[];
  /** Its rows in words, with the name of each field. */
  readonly text: string;
}

export function takeScreenshots(program: Program, options: ScreenshotOptions): Screenshot[] {
  const { tables } = program;
  const { keys, languages = tables.languages, values = {} } = options;
  const { screens = keys ? tables.screens.slice(0, 1) : tables.screens } = options;
  const play = player(program, values, keys, inRange("ticks", options.ticks ?? 0, 0, LIMITS.ticks));
  const painter = new Painter(tables);
  const display = new TestDisplay(program).send(painter.initialise());
  const screenText = new ScreenText(program);
  return screens.flatMap((start) =>
    (languages.length > 0 ? languages : [undefined]).map((language) => {
      const { frame, events } = play(
        indexOfName("screen", tables.screens, start),
        language ? indexOfName("language", tables.languages, language) : 0,
      );
      const { glass } = display.send(painter.paint(frame));
      const view = program.views[frame.view - 1]!;
      const inWords = view.cells.map((_, row) => shapesInWords(rowShapes(view, row)).trimEnd());
      return {
        screen: view.screen.name,
        language,
        events,
        dots: glass.allDots(),
        rows: screenText.rows(glass),
        slots: slotSummary(view.slots, program.display.rom.slots),
        text: inWords.join("\n").trimEnd(),
      };
    })
  );
}

export function titleOf({ screen, language }: Screenshot): string {
  return language ? `${screen} (${language})` : screen;
}

/** Such as `2 of 8 slots (0={thermo} 1=ż)`. */
export function slotSummary(
  controllers: readonly (readonly (string | undefined)[])[],
  count: number,
): string {
  return controllers.map((slots) => {
    const used = slots.flatMap((label, slot) => label === undefined ? [] : [`${slot}=${label}`]);
    return `${used.length} of ${count} slots${used.length > 0 ? ` (${used.join(" ")})` : ""}`;
  }).join(", then ");
}
