// The C of a project's menus and keys: which files of templates/c/menus/ it has, in their order.
import type { Tables } from "../../runtime/tables.ts";
import { eventSymbol, screenSymbol } from "../../compile/symbols.ts";
import type { MenuTables } from "../../runtime/menu_tables.ts";
import { FAST_CLICK_MS, SLOW_REPEATS } from "../../runtime/menus/input.ts";
import { saveSize } from "../../runtime/menus/saving.ts";
import type { Features } from "./template.ts";
import { type CWriter, unsignedType } from "./writer.ts";
import { gettersOf } from "./getters.ts";
import { hasConditions, itemTables, keyBindings } from "./menu_items.ts";
import { listValues } from "./menu_lists.ts";
import { hasWideSettings, savingValues, settingValues, textEditValues } from "./menu_settings.ts";

export function declareEvents(c: CWriter, { events }: MenuTables): void {
  c.line(`typedef ${unsignedType(events.length)} ui_event;`);
  c.enumerate(["none", ...events].map(eventSymbol));
}

export function declareMenus(c: CWriter, tables: Tables): void {
  const menus = tables.menus!;
  c.template("api/keys");
  const getters = gettersOf(tables);
  if (getters.length > 0) c.line("", "A field's committed value. An edit works on a copy.");
  c.lines(...getters.map(({ declaration }) => `${declaration};`), "");
  if (menus.settings.length > 0) c.template("api/saving", { size: saveSize(menus) });
  for (const { name } of menus.lists) c.template("api/list", { name });
  if (menus.lists.length > 0) c.template("api/lists");
}

export function writeMenus(c: CWriter, tables: Tables): void {
  const menus = tables.menus!;
  const { lists, variables, depth, timeout } = menus;
  const write = (name: string, values = {}): void => c.template(`menus/${name}`, values);
  c.lines("#include <stddef.h>", "");
  write("types", itemTables(tables));
  if (lists.length > 0) write("items_and_list", listValues(tables));
  else write("items");
  write(hasConditions(menus) ? "conditions" : "no_conditions");
  write(skipsItems(menus) ? "skipping_window" : "window");
  if (variables.lines.length > 0) write("lines", { rows: variables.lines.length });
  else write("no_lines");
  writeEdits(c, tables);
  if (tables.languages.length > 0) write("language");
  write("frame", { view: viewExpression(tables) });
  write("way_back", { depth: Math.max(1, depth), count: unsignedType(depth) });
  if (timeout) {
    write("timeout", {
      ticks: `${timeout.ticks}u`,
      home: `UI_${screenSymbol(tables.screens[timeout.home]!)}`,
    });
  }
  write("press", { bindings: keyBindings(tables) });
  writeInput(c, menus);
  for (const { template, values } of gettersOf(tables)) c.template(`variables/${template}`, values);
}

function writeEdits(c: CWriter, tables: Tables): void {
  const { settings } = tables.menus!;
  if (settings.length === 0) return c.template("menus/no_edit");
  c.template("menus/settings", settingValues(tables));
  if (settings.some(({ alphabet }) => alphabet)) {
    c.template("menus/ascii");
    c.template("menus/text_edit", textEditValues(settings));
  }
  c.template("menus/edit");
  if (settings.some(({ parts }) => parts)) c.template("menus/edit_cursor");
  c.template("menus/saving", savingValues(tables));
}

function writeInput(c: CWriter, { input }: MenuTables): void {
  const { detent, acceleration, debounceMs, holdMs, repeatMs } = input;
  c.template("menus/encoder", { detent, acceleration, fast_ms: FAST_CLICK_MS });
  c.template("menus/buttons", {
    debounce_ms: debounceMs,
    hold_ms: holdMs,
    repeat_ms: repeatMs,
    fast_repeat_ms: acceleration > 1 ? repeatMs >> 2 : repeatMs,
    slow_repeats: SLOW_REPEATS,
    repeating: repeatMs > 0 ? "(UI_KEY_UP | UI_KEY_DOWN)" : "UI_KEY_NONE",
  });
}

function viewExpression({ languages }: Tables): string {
  const screen = "ui_rt_here.screen";
  if (languages.length === 0) return screen;
  return `(ui_rt_view)(${screen} ? 1 + (${screen} - 1) * UI_LANGUAGES + ui_rt_language : 0)`;
}

/** The mark cannot stand on every position. */
function skipsItems(menus: MenuTables): boolean {
  const hasHeading = menus.menus.some(({ items }) => items.some(({ kind }) => kind === "heading"));
  return hasHeading || hasConditions(menus) || menus.lists.length > 0;
}

export function menuFeatures(tables: Tables): Features {
  const { menus } = tables;
  if (!menus) return { NO_MENUS: true, MENU_ROWS: false };
  const { settings, variables } = menus;
  return {
    NO_MENUS: false,
    MENU_ROWS: variables.lines.length > 0,
    ACCELERATION: menus.input.acceleration > 1,
    ARROWS: variables.arrows !== undefined,
    CIRCLES: menus.circles,
    CONDITIONS: hasConditions(menus),
    EDIT_BLINKS: variables.blink !== undefined,
    EDITS_IN_PARTS: settings.some(({ parts }) => parts),
    LISTS: menus.lists.length > 0,
    SETTINGS: settings.length > 0,
    SKIPS: skipsItems(menus),
    TEXT_EDITS: settings.some(({ alphabet }) => alphabet),
    TIMEOUT: menus.timeout !== undefined,
    WIDE_SETTINGS: hasWideSettings(tables),
    WRAP: menus.wraps,
  };
}
