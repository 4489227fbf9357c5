import { plural } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { tableBytes } from "../emit/c/tables.ts";
import { slotSummary } from "./screenshots.ts";

/** Each screen's slots, in the language that takes the most, and the size of the tables. */
export function buildSummary({ screens, display, views, tables, strings }: Program): string[] {
  if (screens.length === 0) {
    return strings.map(({ language, messages, glyphs }) =>
      `Verified ${plural(messages.length, "string")}${language && ` in ${language}`}, with ${
        plural(glyphs.length, "glyph")
      }.`
    );
  }
  const perScreen = views.length / screens.length;
  const nameWidth = screens.reduce((most, { length }) => Math.max(most, length), 0);
  const lines = screens.map((name, screen) => {
    const own = views.slice(screen * perScreen, (screen + 1) * perScreen);
    const counts = own.map(({ slots }) => slots.flat().length);
    const fullest = counts.indexOf(Math.max(...counts));
    const language = new Set(counts).size > 1 ? ` in ${tables.languages[fullest]}` : "";
    return `${name.padEnd(nameWidth)}  ${
      slotSummary(own[fullest]!.slots, display.rom.slots)
    }${language}`;
  });
  const spoken = perScreen > 1 ? ` in ${perScreen} languages` : "";
  return [
    ...lines,
    `Verified ${plural(screens.length, "screen")}${spoken}. The tables take ${
      plural(tableBytes(tables), "byte")
    } of flash.`,
  ];
}
