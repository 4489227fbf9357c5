import type { Report } from "../base/diagnostic.ts";
import { toIdentifier } from "../base/identifiers.ts";
import type { Named } from "../base/source.ts";
import { hex, quote } from "../base/wording.ts";
import { holdsCursor, kindOf } from "../fields/kinds.ts";
import { KEYS } from "../runtime/menus/codes.ts";
import type { Namespace } from "./layout/namespace.ts";
import { hasMenus } from "./layout/menu_variables.ts";
import { actionsOf } from "./menus/ways.ts";

// The names that a project adds to the generated C, without the prefix.

export function glyphSymbol(name: string): string {
  const points = [...name].map((char) => `u${hex(char.codePointAt(0)!, 4).toLowerCase()}`);
  return `glyph_${/^\w+$/.test(name) ? name : points.join("_")}`;
}

export function screenSymbol(name: string): string {
  return `SCREEN_${name.toUpperCase()}`;
}

export function languageSymbol(name: string): string {
  return `LANGUAGE_${name.replace(/\W/g, "_").toUpperCase()}`;
}

function wordsOf(message: string): string {
  return toIdentifier(message).slice(0, 80).toUpperCase();
}

export function messageSymbol(name: string): string {
  return `MESSAGE_${wordsOf(name)}`;
}

export function textSymbol(language: string, message: string): string {
  return ["TEXT", wordsOf(language), wordsOf(message)].filter(Boolean).join("_");
}

export function optionSymbol(field: string, option: string): string {
  return `${field}_${option}`.toUpperCase();
}

export function fieldSymbol(name: string): string {
  return `FIELD_${name.toUpperCase()}`;
}

export function eventSymbol(name: string): string {
  return `EVENT_${name.toUpperCase()}`;
}

const MENU_SYMBOLS = [
  ...["none", ...KEYS].map((key) => `KEY_${key.toUpperCase()}`),
  ...["EVENT_NONE", "SAVE_BYTES", "RESTORED_NONE", "RESTORED_SOME", "RESTORED_ALL"],
];

/** Constants of the header itself that a field's name and an option's could add up to. */
const RESERVED = /^(RT_.*|READ_BYTE|I2C_ADDRESS)$/;

/** The same, but a released version lets a project have them. */
const LATER_RESERVED = /^I2C_MAX_BYTES$/;

function warnIfHidden(symbol: string, { name, place }: Named, report: Report): void {
  if (!LATER_RESERVED.test(symbol)) return;
  const fact = `The header's own UI_${symbol} hides the option ${quote(name)} in C`;
  report.warn("name-collision", place, fact, "Rename the option.");
}

/** Reports names that would be the same in C, whichever target is built. */
export function checkSymbols({ project, fields, readings }: Namespace, report: Report): void {
  const settable = new Set(readings.variables.map(({ name }) => name));
  const { glyphs, screens, declaredLanguages, languages, messages } = project;
  const owners = new Map(
    declaredLanguages.length > 0 ? [["set_language", "the function that picks a language"]] : [],
  );
  const claim = (symbol: string, kind: string, { name, place }: Named): boolean => {
    const first = RESERVED.test(symbol) ? "one of the header's own names" : owners.get(symbol);
    owners.set(symbol, first ?? `${kind} ${quote(name)}`);
    if (!first) return true;
    const shown = `${/^[a-z]/.test(symbol) ? "ui" : "UI"}_${symbol}`;
    const message = `The ${kind} ${quote(name)} and ${first} are both ${shown} in C`;
    report.error("name-collision", place, message, `Rename the ${kind}.`);
    return false;
  };
  if (hasMenus(project)) {
    for (const symbol of MENU_SYMBOLS) owners.set(symbol, "one of the header's own names");
    const events = screens.flatMap(actionsOf).flatMap(({ event }) => event ?? []);
    const distinct = new Map(events.map((event) => [event.name, event]));
    for (const event of distinct.values()) claim(eventSymbol(event.name), "event", event);
  }
  for (const glyph of glyphs) claim(glyphSymbol(glyph.name), "glyph", glyph);
  for (const screen of screens) {
    claim(screenSymbol(screen.name), screen.isInner ? "submenu or question" : "screen", screen);
  }
  for (const language of declaredLanguages) {
    claim(languageSymbol(language.name), "language", language);
  }
  for (const message of screens.length > 0 ? [] : messages.all) {
    if (!claim(messageSymbol(message.name), "message", message)) continue;
    for (const language of languages) claim(textSymbol(language, message.name), "message", message);
  }
  for (const field of fields.values()) {
    const kind = kindOf(field);
    const hasSetter = settable.has(field.name);
    if (hasSetter && !claim(`set_${field.name}`, "field", field)) continue;
    if (holdsCursor(field)) claim(fieldSymbol(field.name), "field", field);
    if (!hasSetter) continue;
    for (const constant of kind.constants?.(field) ?? []) {
      const symbol = optionSymbol(field.name, constant.name);
      if (claim(symbol, "option", constant)) warnIfHidden(symbol, constant, report);
    }
  }
}
