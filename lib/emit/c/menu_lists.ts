import type { List } from "../../runtime/menu_tables.ts";
import { MOST_ENTRIES } from "../../runtime/menus/codes.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { TemplateValues } from "./template.ts";

/** The cases that call the firmware's functions, and hand each name to the setter of its row. */
export function listValues({ menus, variables }: Tables): TemplateValues {
  const { lists } = menus!;
  const setterOf = (variable: number): string => `ui_set_${variables[variable]!.name}`;
  const nameCase = ({ name, selected, names }: List, list: number): string[] => [
    `case ${list + 1}:`,
    `  name = ui_name_${name}(index);`,
    `  if (is_selected) ${setterOf(selected)}("");`,
    `  if (is_selected) ${setterOf(selected)}(name);`,
    ...names.map((variable, row) => `  else if (row == ${row}) ${setterOf(variable)}(name);`),
    "  break;",
  ];
  const rowSetters = new Set(lists.flatMap(({ names }) => names.map(setterOf)));
  return {
    most_entries: `${MOST_ENTRIES}u`,
    counts: lists.map(({ name }, list) => `case ${list + 1}: entries = ui_count_${name}(); break;`),
    prototypes: [...rowSetters].map((setter) => `static void ${setter}(const char *text);`),
    names: lists.flatMap(nameCase),
  };
}
