import { groupBy } from "../group_by.ts";
import { SLOT_COUNT } from "../hardware/geometry.ts";
import type { Screen } from "../project/project.ts";
import type { FieldSpec } from "../runtime/tables.ts";
import type { Crowd } from "../text/fit.ts";
import { describeCrowd, type Fitter } from "../text/fitter.ts";
import { listOf, plural, quote } from "../wording.ts";
import { type Budget, budgetLabels, fullBudget } from "./budget.ts";
import { demandsOf } from "./demand.ts";
import { type Layout, layOut } from "./layout.ts";
import type { Namespace } from "./namespace.ts";
import { Scope } from "./scope.ts";

/** A layout with the budget of each controller. */
export interface Plan extends Layout {
  readonly budgets: readonly Budget[];
}

/** Plans every screen in every language, and gives what the runtime must know of each field. */
export function planViews(
  names: Namespace,
  fitter: Fitter,
  onProgress?: (share: number) => void,
): { plans: Plan[]; specs: FieldSpec[] } {
  const { screens, fields, languages } = names.project;
  const spoken = languages.length > 0 ? languages : [""];
  const plans = screens.flatMap((screen, index) => {
    onProgress?.(index / screens.length);
    return spoken.map((language) =>
      fitter.fit(
        (lettering, report) => planScreen(screen, new Scope(names, language, lettering, report)),
        `screen ${quote(screen.name)}`,
      ).value
    );
  });
  const placed = groupBy(plans.flatMap((plan) => plan.fields), ({ block }) => block.name);
  const specs = fields.filter(({ fixed }) => !fixed).map((field) => {
    const blocks = placed.get(field.name)?.map(({ block }) => block) ??
      spoken.map((language) =>
        fitter.fit((lettering, report) => ({
          value: new Scope(names, language, lettering, report).block(field),
          crowds: [],
        })).value
      );
    return blocks.reduce((a, b) => b.width < a.width ? b : a).spec!;
  });
  return { plans, specs };
}

function planScreen(screen: Screen, scope: Scope): { value: Plan; crowds: Crowd[] } {
  const { geometry, report } = scope;
  const layout = layOut(screen, scope);
  const crowds: Crowd[] = [];
  const budgets = demandsOf(layout, geometry).map((demand, controller) => {
    const budget = fullBudget(demand);
    const half = geometry.controllers > 1 ? ` in its ${controller ? "lower" : "upper"} half` : "";
    const left = demand.optional.filter(({ key }) => !budget.pinned.has(key));
    const excess = budget.count - SLOT_COUNT;
    if (excess > 0) {
      crowds.push({
        cells: [...demand.fixed, ...demand.turns.flatMap(({ sets }) => sets.flat())],
        excess,
      });
      const neediest = [...scope.lettering.messages].sort((a, b) => b[1] - a[1])
        .map(([text]) => text.placeAt(0)).find(({ language }) => language);
      report.error(
        "too-many-glyphs",
        neediest ?? screen.place,
        `Screen ${quote(screen.name)} ${describeCrowd(budgetLabels(budget), SLOT_COUNT, half)}`,
        `Take ${plural(excess, "glyph")} off this screen.`,
      );
    } else if (left.length > 0) {
      const chars = left.map((cell) => cell.label);
      report.warn(
        "no-slot",
        screen.place,
        `Text fields on screen ${quote(screen.name)} cannot show ${
          listOf(chars, "or")
        }: no slot is left`,
        `If they need not, give each of them: omit: '${chars.join("")}'`,
      );
    }
    return budget;
  });
  return { value: { ...layout, budgets }, crowds };
}
