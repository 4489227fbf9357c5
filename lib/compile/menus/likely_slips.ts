// Warns of menus that build, but can hardly be meant.
import type { Report } from "../../base/diagnostic.ts";
import { quote } from "../../base/wording.ts";
import { unitSeconds } from "../../fields/common/time_format.ts";
import type { Project, Screen } from "../../project/project.ts";
import type { MenuItem } from "../../project/screens/menu.ts";
import { menuRows } from "../layout/menu_variables.ts";
import type { Namespace } from "../layout/namespace.ts";
import { variablesIn } from "../layout/part_inputs.ts";
import type { Plan } from "../slots/plan.ts";

export function warnOfLikelySlips(names: Namespace, plans: readonly Plan[], report: Report): void {
  const screens = new Set(names.project.screens.map(({ name }) => name));
  const shapesOf = new Map(
    plans.map(({ screen, placements }) => [screen, placements.map(({ shape }) => shape)]),
  );
  for (const [screen, shapes] of shapesOf) {
    checkKeyEvents(screen, screens, report);
    if (!screen.menu) continue;
    const shown = variablesIn(shapes);
    checkHeadings(screen.menu.items, menuRows(screen, names.project), report);
    if (screen.isQuestion) checkAnswers(screen, names.project, report);
    for (const item of screen.menu.items) {
      checkBackItem(item, report);
      checkConditions(item, names, report);
      checkEdit(item, shown, names, report);
    }
  }
}

function checkKeyEvents({ keys = {} }: Screen, screens: ReadonlySet<string>, report: Report): void {
  for (const { event, open, back } of Object.values(keys)) {
    if (!event || open || back || event.name !== "back" && !screens.has(event.name)) continue;
    const meant = event.name === "back" ? "back: true" : `open: ${event.name}`;
    const hint = `Write { ${meant} } if you meant that, or else rename the event.`;
    report.warn("menu", event.place, `This key only gives the event ${quote(event.name)}`, hint);
  }
}

function checkBackItem({ name, place, event, open, back, edit }: MenuItem, report: Report): void {
  if (name !== "back" || event?.name !== "back" || open || back || edit) return;
  const hint = "Write { text: ..., back: true } if you meant that, or else rename the item.";
  report.warn("menu", place, 'This item only gives the event "back"', hint);
}

function checkAnswers(question: Screen, project: Project, report: Report): void {
  const { marks, yes, no } = project.menus;
  const { place } = question.menu!;
  if (menuRows(question, project) === 1 && !marks.below) {
    const fact =
      "Only one answer fits below this question, and nothing shows that there is another";
    report.warn(
      "question",
      place,
      fact,
      'Add arrows: menus: { marks: { above: "↑", below: "↓" } }',
    );
  }
  if (project.languages.length > 1 && !(yes && no)) {
    const fact = "The answers to this question are in English in every language";
    const hint = 'Write them as messages, and name those: menus: { yes: "{yes}", no: "{no}" }';
    report.warn("question", place, fact, hint);
  }
}

/** A heading comes into view with the item below it. */
function checkHeadings(items: readonly MenuItem[], rows: number, report: Report): void {
  let headings = 0;
  let isBelowAll = true;
  for (const { name, place, heading } of items.toReversed()) {
    headings = heading ? headings + 1 : 0;
    isBelowAll &&= heading === true;
    if (!heading || items.length <= rows || !isBelowAll && headings < rows) continue;
    const why = isBelowAll ? "no item follows it" : "it does not fit the window with its item";
    report.warn("heading", place, `Heading ${quote(name)} may never show: ${why}`);
  }
}

function checkConditions({ when, enabled }: MenuItem, { fields }: Namespace, report: Report): void {
  for (const condition of [when, enabled]) {
    const field = condition && fields.get(condition.name);
    const first = field?.type === "choice" ? field.options[0]?.name : undefined;
    if (!first || !/^(yes|on|true)$/i.test(first)) continue;
    const fact = `The option ${quote(first)} of ${
      quote(field!.name)
    } is 0, and so counts as false here`;
    report.warn("menu", condition!.place, fact, "Put the other option first.");
  }
}

function checkEdit(
  { edit }: MenuItem,
  shown: ReadonlySet<number>,
  names: Namespace,
  report: Report,
): void {
  const field = edit && names.fields.get(edit.name);
  if (!edit || !field || report.errorCount > 0) return;
  if (!shown.has(names.readings.variableOf(edit))) {
    const fact = `This screen does not show field ${quote(edit.name)} while it is edited`;
    report.warn("menu", edit.place, fact, `Write {${edit.name}} in the item's text.`);
  }
  if (field.type !== "time" || !field.step) return;
  const unit = unitSeconds(field.format).at(-1)!;
  if (field.step % unit === 0) return;
  const fact = `Field ${quote(field.name)} steps by ${field.step} seconds, but shows only minutes`;
  report.warn(
    "menu",
    field.place,
    fact,
    `Write "step: ${field.step * unit}" for ${field.step} minutes.`,
  );
}
