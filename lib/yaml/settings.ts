import * as v from "valibot";
import type { Report } from "../base/diagnostic.ts";
import { knownSpelling, settingNumber, suggestSpelling } from "../base/options.ts";
import { listOf, quote } from "../base/wording.ts";
import type { Node, TextNode } from "./nodes.ts";
import { findEndingSlip, findMarkerOnOwnLine, reportCause, type Slip } from "./slips.ts";

export type Setting<T> = v.OptionalSchema<v.GenericSchema<T>, undefined>;

export function described<T>(schema: v.GenericSchema<T>, description: string): Setting<T> {
  return v.optional(v.pipe(schema, v.description(description)));
}

export function flag(description: string): Setting<boolean> {
  return described(v.boolean("Write true or false."), description);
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

function namesOf(schema: v.GenericSchema): readonly string[] | undefined {
  return schema.type === "picklist" && "options" in schema ? schema.options as string[] : undefined;
}

/** The text of a setting as the type that its schema wants; undefined if it is not of that type. */
function typedValue(text: string, schema: v.GenericSchema, key: string): unknown {
  const names = namesOf(schema);
  if (names) return knownSpelling(text, names);
  if (schema.type === "number") return settingNumber(text, key);
  if (schema.type !== "boolean") return text;
  const word = knownSpelling(text, ["true", "false"]);
  return word && word === "true";
}

function suggestValue(text: string, names: readonly string[]): string | undefined {
  const arePunctuation = !/\w/.test(names[0]!);
  if (arePunctuation) return `Use ${listOf(names.map(quote), "or")}, with the quotes.`;
  const parts = text.split(",").filter((part) => part.trim() !== "");
  if (text.includes(",") && parts.every((part) => knownSpelling(part, names))) {
    return "Remove the comma. Where several values are allowed, they go in brackets: [a, b].";
  }
  return suggestSpelling(text, names);
}

function findSlip(node: TextNode): Slip | undefined {
  return node.style === "plain" ? findMarkerOnOwnLine(node) ?? findEndingSlip(node) : undefined;
}

/** One setting, read as the type that its schema wants. */
export function readSetting<Schema extends v.GenericSchema>(
  node: Node,
  schema: Schema,
  name: string,
  report: Report,
): v.InferOutput<Schema> | undefined {
  const inner = ("wrapped" in schema ? schema.wrapped : schema) as v.GenericSchema;
  const names = namesOf(inner);
  if (node.kind !== "text") {
    const hint = names && suggestValue("", names);
    return report.error("wrong-type", node.place, `"${name}" takes a single value`, hint);
  }
  const result = v.safeParse(inner, typedValue(node.value, inner, name));
  if (result.success) return result.output;
  const fact = `"${name}" cannot be ${quote(node.value)}`;
  const hint = names ? suggestValue(node.value, names) : result.issues[0].message;
  return reportCause("bad-value", findSlip(node), { place: node.place, fact, hint }, report);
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
