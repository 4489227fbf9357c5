import type { Report } from "../diagnostic.ts";
import { type Geometry, SLOT_COUNT } from "../hardware/geometry.ts";
import { type Cell, slotCells } from "../text/typesetter.ts";
import { plural, quote } from "../wording.ts";
import type { Layout } from "./layout.ts";

/** The glyphs that each controller must hold for a screen. */
export function glyphsByController({ cells }: Layout, geometry: Geometry): Cell[][] {
  return Array.from(
    { length: geometry.controllers },
    (_, controller) =>
      slotCells(cells.filter((_, row) => geometry.rows[row]!.controller === controller).flat()),
  );
}

export function checkBudget(layout: Layout, geometry: Geometry, report: Report): void {
  glyphsByController(layout, geometry).forEach((glyphs, controller) => {
    if (glyphs.length <= SLOT_COUNT) return;
    const half = geometry.controllers > 1 ? ` in its ${controller ? "lower" : "upper"} half` : "";
    report.error(
      "too-many-glyphs",
      layout.screen.place,
      `Screen ${quote(layout.screen.name)} needs ${glyphs.length} glyphs${half}, but there are ` +
        `${SLOT_COUNT} slots: ${glyphs.map((cell) => cell.label).join(" ")}`,
      `Take ${plural(glyphs.length - SLOT_COUNT, "glyph")} off this screen.`,
    );
  });
}
