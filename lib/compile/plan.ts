import type { Report } from "../diagnostic.ts";
import { type Geometry, SLOT_COUNT } from "../hardware/geometry.ts";
import { listOf, plural, quote } from "../wording.ts";
import { type Budget, budgetLabels, fullBudget } from "./budget.ts";
import { demandsOf } from "./demand.ts";
import type { Layout } from "./layout.ts";

/** A layout with the budget of each controller. */
export interface Plan extends Layout {
  readonly budgets: readonly Budget[];
}

export function planSlots(layout: Layout, geometry: Geometry, report: Report): Plan {
  const { name, place } = layout.screen;
  const budgets = demandsOf(layout, geometry).map((demand, controller) => {
    const budget = fullBudget(demand);
    const half = geometry.controllers > 1 ? ` in its ${controller ? "lower" : "upper"} half` : "";
    const left = demand.optional.filter(({ key }) => !budget.pinned.has(key));
    if (budget.count > SLOT_COUNT) {
      report.error(
        "too-many-glyphs",
        place,
        `Screen ${quote(name)} needs ${budget.count} glyphs${half}, but there are ` +
          `${SLOT_COUNT} slots: ${budgetLabels(budget).join(" ")}`,
        `Take ${plural(budget.count - SLOT_COUNT, "glyph")} off this screen.`,
      );
    } else if (left.length > 0) {
      const chars = left.map((cell) => cell.label);
      report.warn(
        "no-slot",
        place,
        `Text fields on screen ${quote(name)} cannot show ${listOf(chars, "or")}: no slot is left`,
        `If they need not, give each of them: omit: '${chars.join("")}'`,
      );
    }
    return budget;
  });
  return { ...layout, budgets };
}
