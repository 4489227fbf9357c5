import * as v from "valibot";
import type { Report } from "../base/diagnostic.ts";
import { settingName } from "../base/options.ts";
import { suggest } from "../base/suggest.ts";
import { listOf, quote } from "../base/wording.ts";
import type { Node } from "./read_yaml.ts";

type Setting<T> = v.OptionalSchema<v.GenericSchema<T>, undefined>;

export function described<T>(schema: v.GenericSchema<T>, description: string): Setting<T> {
  return v.optional(v.pipe(schema, v.description(description)));
}

export function oneOf<const T extends string>(
  names: readonly T[],
  description: string,
): Setting<T> {
  return described(v.picklist(names), description);
}

export function wholeNumber(least: number, most: number, description: string): Setting<number> {
  const hint = `Write a whole number from ${least} to ${most}.`;
  const range = v.pipe(
    v.number(hint),
    v.integer(hint),
    v.minValue(least, hint),
    v.maxValue(most, hint),
  );
  return described(range, description);
}

const BOOLEANS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  false: false,
  no: false,
};

function suggestValue(value: string, known: readonly string[]): string | undefined {
  return /\w/.test(known[0]!)
    ? suggest(value, known)
    : `Use ${listOf(known.map(quote), "or")}, with the quotes.`;
}

/** One setting, read as the type that its schema wants. */
export function readSetting<Schema extends v.GenericSchema>(
  node: Node,
  schema: Schema,
  name: string,
  report: Report,
): v.InferOutput<Schema> | undefined {
  if (node.kind !== "text") {
    return report.error("wrong-type", node.place, `"${name}" takes a single value`);
  }
  const inner = ("wrapped" in schema ? schema.wrapped : schema) as v.GenericSchema;
  const spelled = settingName(node.value);
  const typed: Readonly<Record<string, unknown>> = {
    picklist: spelled,
    boolean: BOOLEANS[spelled],
    number: spelled === "" ? NaN : Number(spelled),
  };
  const result = v.safeParse(inner, inner.type in typed ? typed[inner.type] : node.value);
  if (result.success) return result.output;
  const hint = "options" in inner && inner.type === "picklist"
    ? suggestValue(spelled, inner.options as string[])
    : result.issues[0].message;
  return report.error("bad-value", node.place, `"${name}" cannot be ${quote(node.value)}`, hint);
}

/** The settings of a mapping. Those that are wrong are reported and left out. */
export function readSettings<Entries extends v.ObjectEntries>(
  nodes: ReadonlyMap<string, Node>,
  entries: Entries,
  report: Report,
): { [Key in keyof Entries]?: v.InferOutput<Entries[Key]> } {
  const settings: Record<string, unknown> = {};
  for (const [key, schema] of Object.entries(entries)) {
    const node = nodes.get(key);
    const value = node && readSetting(node, schema as v.GenericSchema, key, report);
    if (value !== undefined) settings[key] = value;
  }
  return settings;
}
