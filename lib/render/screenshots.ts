import { LIMITS } from "../base/limits.ts";
import { inRange } from "../base/options.ts";
import { rowShapes } from "../compile/layout/layout.ts";
import type { Program } from "../compile/program.ts";
import { shapesInWords } from "../fields/common/shape.ts";
import { Painter } from "../runtime/painter.ts";
import { TestDisplay } from "../verify/test_display.ts";
import { Player } from "./player.ts";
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

/** One emulated display that goes from frame to frame, as a product's does. */
export class LiveDisplay {
  readonly #program: Program;
  readonly #painter: Painter;
  readonly #display: TestDisplay;
  readonly #text: ScreenText;

  constructor(program: Program) {
    this.#program = program;
    this.#painter = new Painter(program.tables);
    this.#display = new TestDisplay(program).send(this.#painter.initialise());
    this.#text = new ScreenText(program);
  }

  /** Sends the player's frame, which must be of a screen. */
  show(player: Player): Screenshot {
    const { views, languages, display } = this.#program;
    const frame = player.frame();
    const { glass } = this.#display.send(this.#painter.paint(frame));
    const view = views[frame.view - 1]!;
    const inWords = view.cells.map((_, row) => shapesInWords(rowShapes(view, row)).trimEnd());
    return {
      screen: view.screen.name,
      language: languages[(frame.view - 1) % languages.length],
      events: [...player.events],
      dots: glass.allDots(),
      rows: this.#text.rows(glass),
      slots: slotSummary(view.slots, display.rom.slots),
      text: inWords.join("\n").trimEnd(),
    };
  }
}

export function takeScreenshots(program: Program, options: ScreenshotOptions): Screenshot[] {
  const { tables } = program;
  const { keys, languages = tables.languages, values = {} } = options;
  const { screens = keys ? tables.screens.slice(0, 1) : tables.screens } = options;
  const count = inRange("ticks", options.ticks ?? 0, 0, LIMITS.ticks);
  const withValues = (): Player => {
    const player = new Player(program);
    for (const [field, value] of Object.entries(values)) {
      player.take({ kind: "set", field, value: String(value ?? "none") });
    }
    return player;
  };
  // Without menus, ticks do the same on every screen.
  const shared = withValues();
  if (!tables.menus) shared.take({ kind: "tick", count });
  const display = new LiveDisplay(program);
  return screens.flatMap((screen) =>
    (languages.length > 0 ? languages : [undefined]).map((language) => {
      const player = tables.menus ? withValues() : shared;
      player.take({ kind: "show", screen });
      if (language) player.take({ kind: "language", language });
      for (const key of keys ?? []) player.take({ kind: "press", key });
      if (tables.menus) player.take({ kind: "tick", count });
      return display.show(player);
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
