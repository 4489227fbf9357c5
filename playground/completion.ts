// What could be typed at the end of a text: keys and values from the JSON Schema, and names.
import { nameBeingTyped, type Offer } from "../cli/editor/page/name_offers.ts";

export interface Schema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly type?: string;
  readonly description?: string;
}

export interface Completion {
  readonly label: string;
  /** What is typed for it. */
  readonly apply: string;
  readonly detail?: string;
  readonly info?: string;
}

/** The kind of name that each of these keys takes. */
const NAMES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ["of", "minus", "edit", "when", "enabled", "list"].map((key) => [key, "field"]),
  ),
  open: "screen",
  home: "screen",
};

/** A mapping that is open at the caret. */
interface Level {
  /** Undefined in braces. */
  readonly indent?: number;
  /** The one whose value is being read. */
  key?: string | undefined;
  /** Of a field. */
  type?: string;
}

const TOKEN = /"(?:\\.|[^"\\])*"?|(?:^| )#.*|([\w-]+):(?: +([\w-]+\b(?!:))|(?= |$))|[{},[\]]/g;

/** YAML that is being typed is seldom whole, so this goes by indentation and braces alone. */
function levelsAt(before: string): Level[] {
  const levels: Level[] = [];
  const lines = before.split("\n");
  let brackets = 0;
  lines.forEach((line, number) => {
    const isBlank = /^\s*(#|$)/.test(line) && number < lines.length - 1;
    if (isBlank) return;
    const indent = line.search(/\S|$/);
    while (levels.length > 0 && (levels.at(-1)!.indent ?? Infinity) > indent) levels.pop();
    if (levels.at(-1)?.indent === indent) levels.at(-1)!.key = undefined;
    else levels.push({ indent });
    brackets = 0;
    for (const [token, key, value] of line.matchAll(TOKEN)) {
      const level = levels.at(-1)!;
      const isInBraces = level.indent === undefined;
      if (key) level.key = key;
      if (key === "type") level.type = value;
      if (token === "[" || token === "]") brackets += token === "[" ? 1 : -1;
      else if (token === "{") levels.push({});
      else if (token === "}" && isInBraces) levels.pop();
      else if (token === "," && isInBraces && brackets === 0) level.key = undefined;
    }
  });
  return levels;
}

function formsOf(schema: Schema | boolean | undefined, root: Schema): Schema[] {
  if (typeof schema !== "object") return [];
  if (schema.$ref) return formsOf(root.$defs![schema.$ref.split("/").at(-1)!], root);
  return [schema, ...[...schema.anyOf ?? [], schema.items].flatMap((form) => formsOf(form, root))];
}

function formsAt(levels: readonly Level[], root: Schema): Schema[] {
  let forms = [root];
  for (const { key, type } of levels) {
    const ofType = forms.filter(({ properties }) => type && properties?.type?.const === type);
    if (ofType.length > 0 && key !== "type") forms = ofType;
    if (key === undefined) break;
    forms = forms.flatMap(({ properties = {}, additionalProperties }) =>
      formsOf(Object.hasOwn(properties, key) ? properties[key] : additionalProperties, root)
    );
  }
  return forms;
}

/** `typed` is the part of a word that they would replace. */
export function complete(
  before: string,
  schema: Schema,
  names: readonly Offer[],
): { typed: string; options: Completion[] } {
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const isInQuotes = line.replace(/\\./g, "").split('"').length % 2 === 0;
  const name = nameBeingTyped(line);
  const isInPlainText = /[:-] +[^\s{["][^"]*\{\w*$/.test(line);
  if (name !== undefined && (isInQuotes || isInPlainText)) {
    const inRows = names.filter(({ kind }) => kind !== "screen");
    return {
      typed: name,
      options: inRows.map(({ name, kind }) => ({ label: name, apply: `${name}}`, detail: kind })),
    };
  }
  const typed = line.match(/[\w-]*$/)![0];
  if (isInQuotes || /(^|\s)#/.test(line)) return { typed, options: [] };
  const levels = levelsAt(before.slice(0, before.length - typed.length));
  const forms = formsAt(levels, schema);
  const { key } = levels.at(-1)!;
  const options = key === undefined
    ? keysOf(forms)
    : valuesOf(forms, names.filter(({ kind }) => kind === NAMES[key]));
  return { typed, options: [...new Map(options.map((option) => [option.label, option])).values()] };
}

function keysOf(forms: readonly Schema[]): Completion[] {
  return forms.flatMap(({ properties = {} }) => Object.entries(properties))
    .map(([label, { description }]) => ({ label, apply: `${label}: `, info: description }));
}

function valuesOf(forms: readonly Schema[], names: readonly Offer[]): Completion[] {
  const isText = forms.some(({ type }) => type === "string");
  const values = forms.flatMap((form) =>
    form.enum ?? form.const ?? (form.type === "boolean" && !isText ? [true, false] : [])
  );
  const labels = [...values.map(String), ...forms.length > 0 ? names.map(({ name }) => name) : []];
  return labels.map((label) => ({ label, apply: /^\w/.test(label) ? label : `"${label}"` }));
}
