// What menus add to a project's fields and variables.
import { indices } from "../../base/lists.ts";
import type { Field } from "../../fields/kinds.ts";
import type { Project, Screen } from "../../project/project.ts";
import type { MenuItem } from "../../project/screens/menu.ts";
import { LIST_TEXT, MARK } from "../../runtime/menus/codes.ts";
import type { OptionVariable } from "../../runtime/variables.ts";

export const ABOVE = "0_above";
export const BELOW = "0_below";
export const EDITED = "0_edited";

export function lineName(row: number): string {
  return `0_line${row}`;
}

export function markName(row: number): string {
  return `0_mark${row}`;
}

/** The text field that holds a name of a list while that stands in `row`, and is not selected. */
export function listRowName(field: string, row: number): string {
  return `${row}_name_${field}`;
}

export function hasMenus({ screens }: Project): boolean {
  return screens.some(({ menu, keys }) => menu || keys);
}

export function allItems({ screens }: Project): MenuItem[] {
  return screens.flatMap(({ menu }) => menu?.items ?? []);
}

/** The names of the fields that items edit, each once. A setting's number is its place here. */
export function editedNames(project: Project): string[] {
  return [...new Set(allItems(project).flatMap(({ edit }) => edit?.name ?? []))];
}

/** The rows that are left for a screen's menu. */
export function menuRows({ rows, menu }: Screen, { display }: Project): number {
  return menu ? Math.max(0, display.geometry.rows.length - rows.length) : 0;
}

export function mostMenuRows(project: Project, screens = project.screens): number {
  return Math.max(0, ...screens.map((screen) => menuRows(screen, project)));
}

export function hasArrows({ menus: { marks } }: Project): boolean {
  return marks.above !== undefined || marks.below !== undefined;
}

export function blinksInEdits(project: Project): boolean {
  return project.menus.blink && editedNames(project).length > 0;
}

/** Those that a menu's rows are drawn by. C counts on the order: all lines, and then all marks. */
export function menuVariables(project: Project): OptionVariable[] {
  const rows = indices(mostMenuRows(project));
  if (rows.length === 0) return [];
  const mostItems = Math.max(...project.screens.map(({ menu }) => menu?.items.length ?? 0));
  return [
    ...rows.map((row) => counter(lineName(row), 1 + mostItems + LIST_TEXT.empty)),
    ...rows.map((row) => counter(markName(row), Object.keys(MARK).length)),
    ...hasArrows(project) ? [counter(ABOVE, 2), counter(BELOW, 2)] : [],
    ...blinksInEdits(project) ? [counter(EDITED, 1 + editedNames(project).length)] : [],
  ];
}

/** A text, and a time that has no step, are edited one part after the other. */
export function isEditedInParts(field: Field): boolean {
  return field.type === "text" || field.type === "time" && field.step === undefined;
}

/** The fields with a cursor for each that is edited in parts, and with the rows of each list. */
export function withMenuFields(fields: readonly Field[], project: Project): Field[] {
  const edited = new Set(editedNames(project));
  const own = fields.map((field) =>
    edited.has(field.name) && isEditedInParts(field) ? { ...field, cursor: true } : field
  );
  return [...own, ...fields.flatMap((field) => listRowFields(field, project))];
}

function listRowFields(field: Field, project: Project): Field[] {
  if (field.type !== "text") return [];
  const listing = project.screens.filter(({ menu }) =>
    menu?.items.at(-1)?.list?.name === field.name
  );
  const { type, place, width, align, chars, omit, letters } = field;
  return indices(mostMenuRows(project, listing)).map((row) => {
    return { type, name: listRowName(field.name, row), place, width, align, chars, omit, letters };
  });
}

function counter(name: string, count: number): OptionVariable {
  return { kind: "option", name, options: indices(count).map(String), animated: false };
}
