// Calls on the generated TypeScript, as `[name, ...arguments]`, and the same in C.
import { cLiteral } from "../../mod.ts";

function valueInC(value) {
  if (typeof value === "string") return cLiteral(new TextEncoder().encode(value));
  return value === null ? "UI_NONE" : value;
}

function setInC(name, value) {
  if (!Array.isArray(value)) return `ui_set_${name}(${valueInC(value)});`;
  const items = [...value, 0].map(valueInC).join(", ");
  return `{ const int32_t values[] = {${items}}; ui_set_${name}(values, ${value.length}); }`;
}

const IN_C = {
  begin: () => "ui_begin();",
  flush: () => "ui_flush();",
  tick: () => "ui_tick();",
  setLanguage: (name) => `ui_set_language(UI_LANGUAGE_${name.toUpperCase()});`,
  backlight: (on) => `ui_backlight(${Number(on)});`,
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
