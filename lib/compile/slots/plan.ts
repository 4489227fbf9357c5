import { groupBy } from "../../base/group_by.ts";
import { listOf, plural, quote } from "../../base/wording.ts";
import { SLOT_COUNT } from "../../hardware/geometry.ts";
import type { Screen } from "../../project/project.ts";
import type { FieldSpec } from "../../runtime/tables.ts";
import { describeOverflow, type Fallback } from "../../text/fallback.ts";
import type { SlotOverflow } from "../../text/fallback_search.ts";
import { type Layout, layOut } from "../layout/layout.ts";
import type { Namespace } from "../layout/namespace.ts";
import { Scope } from "../layout/scope.ts";
import { type Budget, budgetLabels, fullBudget } from "./budget.ts";
import { demandsOf } from "./needs.ts";

/** A layout with the budget of each controller. */
export interface Plan extends Layout {
  readonly budgets: readonly Budget[];
}

/** Plans every screen in every language, and gives what the runtime must know of each field. */
export function planViews(
  names: Namespace,
  fallback: Fallback,
  onProgress?: (share: number) => void,
): { plans: Plan[]; specs: FieldSpec[] } {
  const { screens, languages } = names.project;
  const fields = [...names.fields.values()];
  const spoken = languages.length > 0 ? languages : [""];
  const plans = screens.flatMap((screen, index) => {
    onProgress?.(index / screens.length);
    return spoken.map((language) =>
      fallback.fit(
        (encoder, report) => planScreen(screen, new Scope(names, language, encoder, report)),
        `screen ${quote(screen.name)}`,
      ).value
    );
  });
  const placed = groupBy(plans.flatMap((plan) => plan.fields), ({ block }) => block.name);
  const specs = fields.filter(({ fixed }) => !fixed).map((field) => {
    const blocks = placed.get(field.name)?.map(({ block }) => block) ??
      spoken.map((language) =>
        fallback.fit((encoder, report) => ({
          value: new Scope(names, language, encoder, report).block(field),
          overflows: [],
        })).value
      );
    return blocks.reduce((a, b) => b.width < a.width ? b : a).spec!;
  });
  return { plans, specs };
}

function planScreen(screen: Screen, scope: Scope): { value: Plan; overflows: SlotOverflow[] } {
  const { geometry, report } = scope;
  const layout = layOut(screen, scope);
  const overflows: SlotOverflow[] = [];
  const budgets = demandsOf(layout, geometry).map((demand, controller) => {
    const budget = fullBudget(demand);
    const half = geometry.controllers > 1 ? ` in its ${controller ? "lower" : "upper"} half` : "";
    const left = demand.optional.filter(({ key }) => !budget.pinned.has(key));
    const excess = budget.count - SLOT_COUNT;
    if (excess > 0) {
      overflows.push({
        cells: [...demand.fixed, ...demand.turns.flatMap(({ sets }) => sets.flat())],
        excess,
      });
      const neediest = [...scope.encoder.messages].sort((a, b) => b[1] - a[1])
        .map(([text]) => text.placeAt(0)).find(({ language }) => language);
      report.error(
        "too-many-glyphs",
        neediest ?? screen.place,
        `Screen ${quote(screen.name)} ${describeOverflow(budgetLabels(budget), SLOT_COUNT, half)}`,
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
  return { value: { ...layout, budgets }, overflows };
}
