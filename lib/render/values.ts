import type { Program } from "../compile/program.ts";
import { OptionError } from "../diagnostic.ts";
import { toIdentifier } from "../project/names.ts";
import { Scene } from "../runtime/scene.ts";
import type { FieldSpec } from "../runtime/tables.ts";
import { suggest } from "../suggest.ts";
import { plural, quote } from "../wording.ts";

/** The number of `name` among `names`. */
export function indexOfName(what: string, names: readonly string[], name: string): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  throw new OptionError(`There is no ${what} ${quote(name)}. ${suggest(name, names) ?? ""}`.trim());
}

/** A scene with values as a person writes them: `21.5`, or an option by its name. */
export function sceneWith(
  { tables }: Program,
  values: Readonly<Record<string, string | number>>,
  ticks: number,
): Scene {
  const scene = new Scene(tables);
  for (const [name, value] of Object.entries(values)) {
    const field = indexOfName("field", tables.fields.map((spec) => spec.name), name);
    scene.set(field, readValue(tables.fields[field]!, String(value)));
  }
  for (let tick = 0; tick < ticks; tick++) scene.tick();
  return scene;
}

function readValue(spec: FieldSpec, text: string): number | string {
  if (spec.kind === "text") return text;
  if (spec.kind === "choice") {
    const names = spec.options.map((name) => name.toLowerCase());
    return /^\d+$/.test(text)
      ? Number(text)
      : indexOfName(`option of ${spec.name} named`, names, toIdentifier(text).toLowerCase());
  }
  const decimals = spec.kind === "number" ? spec.decimals : 0;
  const [, whole, fraction = ""] = text.trim().match(/^([-+]?\d+)(?:[.,:](\d*))?$/) ?? [];
  if (whole !== undefined && fraction.length <= decimals) {
    return Number(whole + fraction.padEnd(decimals, "0"));
  }
  const form = decimals > 0
    ? `a number with up to ${plural(decimals, "decimal")}`
    : "a whole number";
  throw new OptionError(`Field ${quote(spec.name)} takes ${form}, not ${quote(text)}`);
}
