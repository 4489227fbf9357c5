import type { Report } from "../diagnostic.ts";
import { toIdentifier } from "../project/names.ts";
import type { Named, Project } from "../project/project.ts";
import { hex, quote } from "../wording.ts";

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

/** Constants of the header itself that a field's name and an option's could add up to. */
const RESERVED = /^(RT_.*|READ_BYTE|I2C_ADDRESS)$/;

/** Reports names that would be the same in C, whichever target is built. */
export function checkSymbols(project: Project, report: Report): void {
  const owners = new Map<string, Named>();
  const claim = (symbol: string, owner: Named): void => {
    const first = RESERVED.test(symbol) ? { name: "the header's own" } : owners.get(symbol);
    if (!first) return void owners.set(symbol, owner);
    const shown = `${/^[a-z]/.test(symbol) ? "ui" : "UI"}_${symbol}`;
    const message = `${quote(owner.name)} and ${quote(first.name)} are both ${shown} in C`;
    report.error("name-collision", owner.place, message, "Rename one of them.");
  };
  for (const glyph of project.glyphs) claim(glyphSymbol(glyph.name), glyph);
  for (const screen of project.screens) claim(screenSymbol(screen.name), screen);
  for (const language of project.declaredLanguages) claim(languageSymbol(language.name), language);
  for (const message of project.screens.length > 0 ? [] : project.messages.all) {
    const before = report.errorCount;
    claim(messageSymbol(message.name), message);
    if (report.errorCount > before) continue;
    for (const language of project.languages) claim(textSymbol(language, message.name), message);
  }
  const [firstLanguage] = project.declaredLanguages;
  if (firstLanguage) claim("set_language", { ...firstLanguage, name: "languages" });
  for (const field of project.fields.filter(({ fixed }) => !fixed)) {
    claim(`set_${field.name}`, field);
    if (field.cursor) claim(fieldSymbol(field.name), field);
    if (field.type === "animation") continue;
    for (const option of field.options) claim(optionSymbol(field.name, option.name), option);
  }
}
