// Calls on the generated TypeScript, as `[name, ...arguments]`, and the same in C.
import { cLiteral } from "../../mod.ts";
import { ENTRY_NAMES } from "./random_menus.ts";

const STYLES = ["off", "blink", "underline", "both"];

function valueInC(value) {
  if (typeof value === "string") return cLiteral(new TextEncoder().encode(value));
  return value === null ? "UI_NONE" : value;
}

function setInC(name, value) {
  if (!Array.isArray(value)) return `ui_set_${name}(${valueInC(value)});`;
  const items = [...value, 0].map(valueInC).join(", ");
  return `{ const int32_t values[] = {${items}}; ui_set_${name}(values, ${value.length}); }`;
}

const printed = (format, value) => `printf("[\\"result\\",${format}]\\n", ${value});`;
const number = (call) => printed("%ld", `(long)${call}`);
const keysInC = (keys) => [...keys, "none"].map((key) => `UI_KEY_${key.toUpperCase()}`).join(" | ");

const IN_C = {
  press: (key) => number(`ui_press(${keysInC([key])})`),
  turn: (steps) => number(`ui_turn(${steps})`),
  get: (name) =>
    name === "name" ? printed('\\"%s\\"', "ui_get_name()") : number(`ui_get_${name}()`),
  currentScreen: () => number("ui_current_screen()"),
  save: () =>
    `{
  uint8_t bytes[UI_SAVE_BYTES];
  ui_save(bytes);
  for (int i = 0; i < UI_SAVE_BYTES; i++) printf(i ? ",%d" : "[\\"result\\",[%d", bytes[i]);
  puts("]]");
}`,
  restore: (bytes) =>
    `{ const uint8_t bytes[] = {${bytes.join() || 0}}; ${
      number(`ui_restore(bytes, ${bytes.length})`)
    } }`,
  picked: () => number("ui_picked()"),
  setList: (_, count) => `entries = ${count}; ui_list_changed();`,
  encoder: (a, b, ms) => number(`ui_encoder(${a}, ${b}, ${ms & 0xffff})`),
  buttons: (held, ms) => number(`ui_buttons(${keysInC(held)}, ${ms & 0xffff})`),
  begin: () => "ui_begin();",
  flush: () => "ui_flush();",
  mend: () => "ui_mend();",
  tick: () => "ui_tick();",
  setLanguage: (name) => `ui_set_language(UI_LANGUAGE_${name.toUpperCase()});`,
  backlight: (on) => `ui_backlight(${Number(on)});`,
  backlightRgb: (...levels) => `ui_backlight_rgb(${levels});`,
  flushSome: (most) => `printf("[\\"more\\",%d]\\n", ui_flush_some(${most}));`,
  show: (name) => `ui_show(${name ? `UI_SCREEN_${name.toUpperCase()}` : 200});`,
  placeCursor: (name, cell, style) =>
    `ui_place_cursor(UI_FIELD_${name.toUpperCase()}, ${cell}, ${style});`,
  set: setInC,
  add: (name, value) => `ui_add_${name}(${valueInC(value)});`,
};

export function inC([name, ...args]) {
  return IN_C[name](...args);
}

/** What a call returned in C, as the TypeScript would give it. */
export function resultOfC([name, field], log, { tables }) {
  const result = log.find(([kind]) => kind === "result")?.[1];
  if (name === "press" || name === "turn") return tables.menus.events[result - 1] ?? null;
  if (name === "currentScreen") return tables.screens[result] ?? null;
  if (name === "restore") return ["none", "some", "all"][result];
  if (name === "buttons") return { 1: "up", 2: "down", 4: "select", 8: "back" }[result] ?? null;
  return tables.variables.find((variable) => name === "get" && variable.name === field)?.options
    ?.[result] ?? result;
}

/** The same call on the generated TypeScript. */
export function inTypeScript(ui, [name, ...args], names = ENTRY_NAMES) {
  if (name === "setList") return ui.setList(args[0], names.slice(0, args[1]));
  if (name === "placeCursor") return ui.placeCursor(...args.with(2, STYLES[args[2]]));
  return ui[name](...args);
}
