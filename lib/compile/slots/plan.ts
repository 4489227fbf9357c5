import type { Report } from "../../base/diagnostic.ts";
import { maxBy } from "../../base/lists.ts";
import type { Place } from "../../base/source.ts";
import { listOf, plural, quote } from "../../base/wording.ts";
import type { Block } from "../../fields/common/block.ts";
import type { Project, Screen } from "../../project/project.ts";
import type { CellEncoder } from "../../text/cell_encoder.ts";
import type { Cell } from "../../text/charset.ts";
import { describeOverflow, type Fallback } from "../../text/fallback.ts";
import type { Attempt, SlotOverflow } from "../../text/fallback_trial.ts";
import { type Layout, layOut } from "../layout/layout.ts";
import type { Namespace } from "../layout/namespace.ts";
import { Scope } from "../layout/scope.ts";
import { type Budget, budgetLabels, chooseBudget } from "./budget.ts";
import { allGlyphs, type Alternatives, needsByController } from "./needs.ts";
import type { SlotCounter } from "./slot_counter.ts";
import { neighboursAbove } from "./window_slots.ts";

/** A layout with the budget of each controller. */
export interface Plan extends Layout {
  readonly budgets: readonly Budget[];
  /** The fields and pictures that it can show, by name. */
  readonly blocks: ReadonlyMap<string, Block>;
}

/** Plans every screen in every language. */
export function planScreens(
  names: Namespace,
  fallback: Fallback,
  onProgress: (share: number) => void,
): Plan[] {
  const { screens } = names.project;
  return screens.flatMap((screen, index) => {
    onProgress(index / screens.length);
    return builtLanguages(names.project).map((language) => {
      const attempt: Attempt<Plan> = (encoder, report) =>
        planScreen(screen, names.project, new Scope(names, language, encoder, report));
      return fallback.fit(attempt, `screen ${quote(screen.name)}`).value;
    });
  });
}

/** A field that is on no screen still gets a setter, so its faults are reported too. */
export function checkUnusedFields(
  names: Namespace,
  plans: readonly Plan[],
  fallback: Fallback,
): void {
  const shown = new Set(plans.flatMap((plan) => [...plan.blocks.keys()]));
  const settable = new Set(names.readings.variables.map(({ name }) => name));
  for (const [name, field] of names.fields) {
    if (shown.has(name) || !settable.has(name) && !("of" in field)) continue;
    for (const language of builtLanguages(names.project)) {
      const { value } = fallback.fit((encoder, report) => {
        const scope = new Scope(names, language, encoder, report);
        scope.fieldBlock(field);
        return { value: scope.blocks, overflows: [] };
      });
      for (const inner of value.keys()) shown.add(inner);
    }
  }
}

/** A project without languages has the one language "". */
export function builtLanguages({ languages }: Project): readonly string[] {
  return languages.length > 0 ? languages : [""];
}

function planScreen(
  screen: Screen,
  project: Project,
  scope: Scope,
): { value: Plan; overflows: SlotOverflow[] } {
  const layout = layOut(screen, project, scope);
  const { slots } = scope.charset.rom;
  const overflows: SlotOverflow[] = [];
  const budgets = needsByController(layout, scope.geometry).map((needs, controller) => {
    const budget = chooseBudget(needs, slots);
    const excess = budget.count - slots;
    if (excess > 0) {
      const cells = [...needs.together, ...allGlyphs(needs.alternatives)];
      overflows.push({ cells, excess });
      reportOverflow(screen, budget, controller, scope);
    } else {
      const leftOut = needs.optional.filter(({ key }) => !budget.pinned.has(key));
      if (leftOut.length > 0) warnOfLeftOut(screen, leftOut, scope.report);
    }
    return budget;
  });
  return { value: { ...layout, budgets, blocks: scope.blocks }, overflows };
}

function reportOverflow(screen: Screen, budget: Budget, controller: number, scope: Scope): void {
  const { slots } = scope.charset.rom;
  const half = controller === 0 ? "upper" : "lower";
  const where = scope.geometry.controllers > 1 ? ` in its ${half} half` : "";
  const need = describeOverflow(budgetLabels(budget), slots, where);
  const values = neediestValues(budget.owners.map((owner) => owner.alternatives), budget.counter);
  const remedy = `Take ${plural(budget.count - slots, "glyph")} off this screen.`;
  scope.report.error(
    "too-many-glyphs",
    neediestTranslation(scope.encoder) ?? screen.place,
    `Screen ${quote(screen.name)} ${need}`,
    values.length > 0 ? `That is with ${values.join(" ")}.\n${remedy}` : remedy,
  );
}

/** The values at which the fields take the most slots, such as `mode=drying`. */
function neediestValues(fields: readonly Alternatives[], counter: SlotCounter): string[] {
  const needy = fields.filter((alternatives) => counter.ofField(alternatives) > 0);
  return needy.flatMap((alternatives) => {
    if (alternatives.sharing.window) return fullestWindow(alternatives, counter);
    const { name, cases, values } = alternatives;
    const neediest = maxBy(cases, (needs) => counter.ofCase(needs))!;
    const value = values[cases.indexOf(neediest)];
    const inner = neediestValues(neediest.alternatives, counter);
    return value ? [`${name}=${value}`, ...inner] : inner;
  });
}

/** Such as `items start, stop in view (ж д {bell})`. */
function fullestWindow(menu: Alternatives, counter: SlotCounter): string {
  const highest = counter.ofItems(menu).map((slots) => Math.max(-1, ...slots));
  const last = highest.indexOf(Math.max(...highest));
  const items = [...neighboursAbove(last, menu.sharing.window!), last].filter((item) =>
    highest[item]! >= 0
  );
  const names = new Set(items.map((item) => menu.values[item]));
  const glyphs = new Set(
    items.flatMap((item) => counter.unpinned(menu.cases[item]!).map(({ label }) => label)),
  );
  return `items ${[...names].join(", ")} in view (${[...glyphs].join(" ")})`;
}

/** The translation with the most letters that the ROM lacks. */
function neediestTranslation({ messages }: CellEncoder): Place | undefined {
  const translations = [...messages.keys()].filter((text) => text.placeAt(0).language);
  return maxBy(translations, (text) => messages.get(text)!)?.placeAt(0);
}

function warnOfLeftOut(screen: Screen, cells: readonly Cell[], report: Report): void {
  const chars = cells.map((cell) => cell.label);
  const listed = listOf(chars, "or");
  report.warn(
    "no-slot",
    screen.place,
    `Text fields on screen ${quote(screen.name)} cannot show ${listed}: no slot is left`,
    `If they need not, give each of them: omit: '${chars.join("")}'`,
  );
}
