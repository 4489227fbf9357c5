import type { Report } from "../diagnostic.ts";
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

/** Reports names that would be the same in C, whichever target is built. */
export function checkSymbols(project: Project, report: Report): void {
  const owners = new Map<string, Named>();
  const claim = (symbol: string, owner: Named): void => {
    const first = owners.get(symbol);
    if (!first) return void owners.set(symbol, owner);
    const shown = `${/^[a-z]/.test(symbol) ? "ui" : "UI"}_${symbol}`;
    const message = `${quote(owner.name)} and ${quote(first.name)} are both ${shown} in C`;
    report.error("name-collision", owner.place, message, "Rename one of them.");
  };
  for (const glyph of project.glyphs) claim(glyphSymbol(glyph.name), glyph);
  for (const screen of project.screens) claim(screenSymbol(screen.name), screen);
}
