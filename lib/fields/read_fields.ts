import * as v from "valibot";
import type { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import { checkIdentifier, toIdentifier } from "../base/identifiers.ts";
import { listOf, quote } from "../base/wording.ts";
import { readBitmap } from "../yaml/read_bitmap.ts";
import type { Entry, Node } from "../yaml/read_yaml.ts";
import { readSetting, readSettings } from "../yaml/settings.ts";
import { entriesOf, entryNamed, knownEntries, named, shownText } from "../yaml/values.ts";
import {
  type Field,
  FIELD_REQUIRED,
  FIELD_SETTINGS,
  FIELD_TEXTS,
  type FieldType,
  type Option,
} from "./kinds.ts";

const TYPES = Object.keys(FIELD_SETTINGS) as FieldType[];
/** A value takes one byte, and one value means "no option". */
const MOST_OPTIONS = 254;

/** A field that cannot be read is kept as an empty choice, so that rows may still name it. */
export function readFields(node: Node | undefined, report: Report): Field[] {
  return entriesOf(node, '"fields"', report).map((entry) => {
    checkIdentifier(named(entry.key), "field", report);
    const before = report.errorCount;
    const field = readField(entry, report);
    return field && report.errorCount === before
      ? field
      : { ...named(entry.key), type: "choice", options: [] };
  });
}

function readField({ key, value }: Entry, report: Report): Field | undefined {
  const what = `field ${quote(key.value)}`;
  const typeNode = entryNamed(value, "type")?.value;
  if (!typeNode) {
    const hint =
      `Write it as { type: number, width: 3 }, with a space after each colon. The types are ${
        listOf(TYPES)
      }.`;
    return report.error("missing-key", key.place, `There is no "type" in ${what}`, hint);
  }
  const type = readSetting(typeNode, v.picklist(TYPES), "type", report);
  if (!type) return;
  const keys = ["type", ...Object.keys({ ...FIELD_SETTINGS[type], ...FIELD_TEXTS[type] })];
  const nodes = knownEntries(value, keys, what, report);
  if (!FIELD_REQUIRED[type].some((required) => nodes.has(required))) {
    const needed = listOf(FIELD_REQUIRED[type].map(quote), "or");
    return report.error("missing-key", key.place, `There is no ${needed} in ${what}`);
  }
  const [chars, omit] = [nodes.get("chars"), nodes.get("omit")];
  const [options, ...others] = ["options", "frames", "text", "message"].flatMap((key) =>
    nodes.get(key) ?? []
  );
  if (others[0]) {
    report.error(
      "bad-value",
      others[0].place,
      `Give ${what} one of "message", "text" and "options"`,
    );
  }
  const fixed = nodes.has("text") || nodes.has("message");
  const field: Field = {
    ...named(key),
    ...readSettings(nodes, FIELD_SETTINGS[type], report),
    type,
    fixed,
    options: !options
      ? []
      : fixed
      ? readSoleText(options, nodes.has("message"), report)
      : readOptions(options, type, what, report),
    chars: chars && shownText(chars, report),
    omit: omit && shownText(omit, report),
  };
  const conflict = conflictIn(field);
  if (conflict) report.error("bad-value", key.place, `Cannot build ${what}: ${conflict}`);
  return field;
}

function conflictIn(field: Field): string | undefined {
  const { type, width = Infinity, digits = Infinity, decimals = 0, height = 1 } = field;
  const least = (decimals > 0 ? decimals + 2 : 1) + Number(field.sign ?? false);
  if (type === "number" && width < least) return `even zero needs a width of ${least}`;
  if (digits <= decimals) return `even zero needs ${decimals + 1} digits`;
  if (field.separator && decimals === 0) return 'a separator needs "decimals"';
  if (field.direction === "horizontal" && height > 1) return "a horizontal bar is one row high";
  if (type === "paragraph" && !field.height) return 'it needs a "height"';
  if (field.length && !field.scroll) return '"length" needs "scroll: true"';
  if (field.length && field.length <= width) return 'its "length" must be more than its width';
}

function readSoleText(node: Node, isName: boolean, report: Report): Option[] {
  const text = shownText(node, report);
  if (!text) return [];
  const shows = isName ? { value: `{${text.value}}`, placeAt: () => node.place } : text;
  return [{ name: "", place: node.place, shows }];
}

function readOptions(node: Node, type: FieldType, what: string, report: Report): Option[] {
  if (node.kind === "text") {
    const hint = "Write a list, such as [Off, On].";
    return report.error("wrong-type", node.place, `Expected several items in ${what}`, hint) ?? [];
  }
  const items = node.kind === "map" ? node.entries.map(({ value }) => value) : node.items;
  if (items.length === 0 || items.length > MOST_OPTIONS) {
    const message = `Expected 1 to ${MOST_OPTIONS} items in ${what}, found ${items.length}`;
    report.error("bad-value", node.place, message);
    return [];
  }
  const options = items.map((item, index) => {
    const drawn = item.kind === "list" || item.kind === "text" && item.style === "literal";
    const shows = drawn && type !== "paragraph"
      ? readBitmap(item, item.place, what, report)
      : shownText(item, report) ?? [];
    const key = node.kind === "map" ? named(node.entries[index]!.key) : undefined;
    if (key && !/^\d+$/.test(key.name)) checkIdentifier(key, "constant", report);
    return { name: "value" in shows ? nameFor(shows.value) : "", place: item.place, shows, ...key };
  });
  if (node.kind === "map") return options;
  // An option whose text gives no name of its own goes by its number.
  const counts = groupBy(options, ({ name }) => name);
  return options.map((option, index) =>
    option.name && counts.get(option.name)!.length === 1
      ? option
      : { ...option, name: `option_${index}` }
  );
}

/** From the words of the text, or else from the names in it. A bare number would mislead. */
function nameFor(text: string): string {
  const spelled = text.replaceAll("+", " plus ").replace(/(?<!\w)[-−](?=\d)/g, " minus ")
    .replaceAll("ß", "ss");
  const name = toIdentifier(spelled.replace(/\{[^{}]*\}/g, " ")) || toIdentifier(spelled);
  return /^\d+$/.test(name) ? `n${name}` : name.toLowerCase().slice(0, 40);
}
