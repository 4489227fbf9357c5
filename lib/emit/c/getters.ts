import type { Tables } from "../../runtime/tables.ts";
import { hasSetter } from "../setters.ts";
import { type IntegerStorage, storageOf } from "./storage.ts";
import type { TemplateValues } from "./template.ts";

export interface Getter {
  readonly declaration: string;
  /** A file of templates/c/variables/. */
  readonly template: string;
  readonly values: TemplateValues;
}

/** For each field that a menu edits, each choice and each plain number. */
export function gettersOf(tables: Tables): Getter[] {
  const edited = new Set(tables.menus!.settings.map(({ variable }) => variable));
  const storage = storageOf(tables);
  return tables.variables.flatMap((variable, number): Getter[] => {
    const { name } = variable;
    const member = `ui_rt_wanted.v_${name}`;
    const ofNumber = (value: string): Getter[] => {
      return [{
        declaration: `int32_t ui_get_${name}(void)`,
        template: "get_number",
        values: { name, value },
      }];
    };
    if (variable.kind === "option" && hasSetter(variable)) return ofNumber(member);
    if (variable.kind === "number" && variable.readsBack !== undefined) {
      const { bits } = storage[number] as IntegerStorage;
      return ofNumber(
        bits === 32 ? member : `${member} < -${2 ** (bits - 1) - 1} ? UI_NONE : ${member}`,
      );
    }
    if (variable.kind !== "text" || !edited.has(number)) return [];
    const values = { name, width: variable.width };
    return [{ declaration: `const char *ui_get_${name}(void)`, template: "get_text", values }];
  });
}
