import * as v from "valibot";
import type { Report } from "../diagnostic.ts";
import { limitText } from "../limits.ts";
import { settingName } from "../options.ts";
import { suggest } from "../suggest.ts";
import { listOf, quote } from "../wording.ts";
import { named } from "./names.ts";
import type { Entry, Node, TextNode } from "./yaml.ts";
import { QUOTE_HINT } from "./yaml_errors.ts";

export function isEmpty(node: Node | undefined): boolean {
  return node === undefined || node.kind === "text" && node.style === "plain" && node.value === "";
}

/** The entries of a mapping, which may be left empty. */
export function entriesOf(node: Node | undefined, what: string, report: Report): Entry[] {
  if (node?.kind === "map") return node.entries;
  if (node && !isEmpty(node)) {
    const found = node.kind === "list" ? "a list" : quote(node.value);
    report.error(
      "wrong-type",
      node.place,
      `Expected "name: value" lines in ${what}, found ${found}`,
    );
  }
  return [];
}

export function entryNamed(node: Node | undefined, name: string): Entry | undefined {
  return node?.kind === "map"
    ? node.entries.find(({ key }) => named(key).name === name)
    : undefined;
}

/** The items of a list. One item needs no brackets. */
export function itemsOf(node: Node | undefined): Node[] {
  return node === undefined || isEmpty(node) ? [] : node.kind === "list" ? node.items : [node];
}

/** In C, `"\xDF"` is a code of the ROM. In YAML it is a character. */
function warnOfRomEscape({ place: { source, offset }, end }: TextNode, report: Report): void {
  const found = source.text[offset - 1] === '"' &&
    source.text.slice(offset, end).match(/(?<!\\)\\x([89a-f][\da-f])/i);
  if (!found) return;
  const fact = `YAML reads ${found[0]} as ${quote(String.fromCharCode(parseInt(found[1]!, 16)))}`;
  report.warn(
    "look-alike",
    source.at(offset + found.index!),
    fact,
    `Type the character that you want, or {0x${found[1]}} for that ROM code.`,
  );
}

/** Text for the display, or an error if YAML would take part of it for something else. */
export function shownText(node: Node, report: Report): TextNode | undefined {
  if (node.kind !== "text") {
    const reading = node.kind === "list" ? "a list" : node.flow ? "a mapping" : '"key: value"';
    return report.error(
      "needs-quotes",
      node.place,
      `YAML reads this as ${reading}, not as text`,
      QUOTE_HINT,
    );
  }
  limitText(node, node.place, report);
  if (node.style === "quoted") warnOfRomEscape(node, report);
  if (node.style !== "plain") return node;
  const { source } = node.place;
  if (node.strayAnchor) {
    return report.error(
      "needs-quotes",
      node.strayAnchor,
      'YAML reads "&" as an anchor',
      QUOTE_HINT,
    );
  }
  const comment = /[ \t]+#/y;
  comment.lastIndex = node.end;
  if (!comment.test(source.text)) return node;
  return report.error(
    "needs-quotes",
    source.at(comment.lastIndex - 1),
    'YAML reads " #" as the start of a comment, and would drop the rest of this text',
    'Put the text in quotes: with the "#" inside them to show it, or after them for a comment.',
  );
}

/** The values of a mapping by key, with an error for each key that is not one of `known`. */
export function knownEntries(
  node: Node | undefined,
  known: readonly string[],
  what: string,
  report: Report,
): Map<string, Node> {
  const values = new Map<string, Node>();
  for (const { key, value } of entriesOf(node, what, report)) {
    if (known.includes(key.value)) values.set(key.value, value);
    else {
      const message = `Unknown key ${quote(key.value)} in ${what}`;
      report.error("unknown-key", key.place, message, suggest(key.value, known));
    }
  }
  return values;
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
