import type { Report } from "../../base/diagnostic.ts";
import { quote } from "../../base/wording.ts";
import type { SavedForm, Setting } from "../../runtime/menu_tables.ts";
import type { Variable } from "../../runtime/variables.ts";
import type { Namespace } from "../layout/namespace.ts";

/**
 * A saved value goes by its field's name and unit, and an option by its own name too. So it finds
 * its place in a later firmware, whatever has been added or moved. These ids may never change.
 */
export function savedForms(
  settings: readonly Setting[],
  names: Namespace,
  report: Report,
): SavedForm[] {
  const owners = new Map<number, string>();
  return settings.flatMap((setting, number) => {
    const variable = names.readings.variables[setting.variable]!;
    return meaningsOf(variable).map((meaning, option) => {
      const id = hashOf(meaning);
      const other = owners.get(id);
      owners.set(id, variable.name);
      if (other !== undefined) {
        const fact = `Fields ${quote(other)} and ${
          quote(variable.name)
        } would be saved under one id`;
        report.error("name-collision", names.fields.get(variable.name)!.place, fact, "Rename one.");
      }
      const isNullable = variable.kind === "number" && variable.nullable;
      return {
        id,
        setting: number,
        option: isNullable ? 1 : option,
        bytes: bytesOf(setting, variable),
      };
    });
  });
}

function meaningsOf(variable: Variable): string[] {
  const { name } = variable;
  if (variable.kind === "option") return variable.options.map((option) => `${name}=${option}`);
  if (variable.kind !== "number") return [`${name}:text`];
  return [variable.notation?.kind === "time" ? `${name}:seconds` : `${name}:${variable.decimals}`];
}

function bytesOf({ least, most }: Setting, variable: Variable): number {
  if (variable.kind === "option") return 0;
  if (variable.kind === "text") return variable.width;
  const largest = Math.max(most, -least - 1);
  return [1, 2, 3, 4].find((bytes) => largest < 2 ** (8 * bytes - 1))!;
}

/** FNV-1a, folded to 24 bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 24 ^ hash) & 0xffffff;
}
