import { variablesIn } from "../../lib/compile/layout/part_inputs.ts";
import type { Program } from "../../lib/compile/program.ts";
import { hasSetter } from "../../lib/emit/setters.ts";
import { lookOf } from "../../lib/render/image/look.ts";
import { layOutWithOverflow } from "../../lib/render/image/sheet.ts";
import { sheetAsSvg } from "../../lib/render/image/svg.ts";
import { type Action, Player } from "../../lib/render/player.ts";
import { fixedCellsOf } from "../../lib/render/screen_text.ts";
import { LiveDisplay } from "../../lib/render/screenshots.ts";
import type { Dots } from "../../lib/render/terminal.ts";
import type { Setting } from "../../lib/runtime/menu_tables.ts";
import type { Variable } from "../../lib/runtime/variables.ts";

/** What a page's user is looking at. */
export interface Focus {
  /** The one that showed last. The actions may lead to another. */
  readonly screen?: string;
  readonly language?: string;
  readonly rom?: string;
  readonly look?: string;
  readonly actions: readonly Action[];
}

export interface ShownField {
  readonly variable: Variable;
  readonly value: string;
  /** Its range, if a menu edits it. */
  readonly setting?: Setting | undefined;
}

export interface Picture {
  readonly screen: string;
  readonly svg: string;
  /** For those who cannot see it. */
  readonly rows: readonly string[];
  /** For each controller, what each slot holds. */
  readonly slots: readonly (readonly (string | null)[])[];
  /** Those that the screen shows or depends on, with their values as they are written. */
  readonly fields: readonly ShownField[];
  /** The names of the project's own glyphs that it can show. */
  readonly glyphs: readonly string[];
  readonly events: readonly string[];
  /** The focus's actions, each key with the item that it was pressed on. */
  readonly taken: readonly Action[];
  readonly takesKeys: boolean;
  /** Ticks may change it. */
  readonly moves: boolean;
}

export function pictureOf(program: Program, focus: Focus, overflow: Dots): Picture | undefined {
  const { screens, tables, display } = program;
  if (screens.length === 0) return;
  const player = new Player(program);
  player.replay([
    { kind: "show", screen: screens[0]! },
    { kind: "show", screen: focus.screen ?? "" },
    { kind: "language", language: focus.language ?? "" },
  ]);
  const taken = player.replay(focus.actions);
  const { screen, dots, rows, events } = new LiveDisplay(program).show(player);
  const view = program.views[player.frame().view - 1]!;
  const read = variablesIn(view.placements.map(({ shape }) => shape));
  const items = view.screen.menu?.items ?? [];
  const conditions = items.flatMap((
    { when, enabled, list },
  ) => [when?.name, enabled?.name, list?.name]);
  const variables = tables.variables.filter((variable, index) =>
    read.has(index) || conditions.includes(variable.name)
  );
  const labels = new Set(fixedCellsOf(view).map(({ label }) => label));
  const look = lookOf(focus, display.module);
  return {
    screen,
    svg: sheetAsSvg(layOutWithOverflow(dots, screen === focus.screen ? overflow : [], look)),
    rows,
    slots: view.slots.map((own) =>
      Array.from({ length: display.rom.slots }, (_, slot) => own[slot] ?? null)
    ),
    fields: variables.filter(hasSetter).map((variable) => ({
      variable,
      value: player.valueOf(variable.name),
      setting: tables.menus?.settings.find((one) => tables.variables[one.variable] === variable),
    })),
    glyphs: program.glyphs.map(({ name }) => name).filter((name) =>
      labels.has(name) || labels.has(`{${name}}`)
    ),
    events,
    taken,
    takesKeys: tables.menus !== undefined,
    moves: tables.menus?.timeout !== undefined || variables.some(moves),
  };
}

function moves(variable: Variable): boolean {
  if (variable.kind === "option") return variable.animated;
  return variable.kind === "text" && variable.capacity > variable.width;
}
