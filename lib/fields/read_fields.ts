import * as v from "valibot";
import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import type { Named, Place } from "../base/source.ts";
import { listOf, quote } from "../base/wording.ts";
import { asTyped, isPlainText } from "../yaml/nodes.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { readSetting } from "../yaml/settings.ts";
import { findLineSlip, findSlipInLines, reportCause, type Slip } from "../yaml/slips.ts";
import { entriesOf, entryNamed, knownEntries, named } from "../yaml/values.ts";
import type { Key } from "./common/keys.ts";
import { type Field, FIELD_KINDS, FIELD_TYPES, type FieldType, keysOf, kindOf } from "./kinds.ts";

/** A field that cannot be read is kept as an empty choice, so that rows may still name it. */
export function readFields(node: Node | undefined, report: Report): Field[] {
  return entriesOf(node, '"fields"', report).map((entry) => {
    const name = named(entry.key);
    checkIdentifier(name, "field", report);
    const field = readField(name, entry.value, report);
    return field ?? { ...name, type: "choice", options: [] };
  });
}

function readField(name: Named, node: Node, report: Report): Field | undefined {
  const what = `field ${quote(name.name)}`;
  const errorsBefore = report.errorCount;
  const type = readType(node, name.place, what, report);
  if (!type) return;
  const keys = keysOf(type);
  const { required } = FIELD_KINDS[type];
  const nodes = knownEntries(node, ["type", ...Object.keys(keys)], what, report);
  if (!required.some((key) => nodes.has(key))) {
    const needed = listOf(required.map(quote), "or");
    return report.error("missing-key", name.place, `There is no ${needed} in ${what}`);
  }
  const field = { ...name, type, ...readKeys(nodes, keys, what, report) } as Field;
  if (report.errorCount > errorsBefore) return;
  const conflict = kindOf(field).conflict?.(field);
  if (conflict) return report.error("bad-value", name.place, `Cannot build ${what}: ${conflict}`);
  return field;
}

function readType(node: Node, place: Place, what: string, report: Report): FieldType | undefined {
  const entry = entryNamed(node, "type");
  if (entry) return readSetting(entry.value, v.picklist(FIELD_TYPES), "type", report);
  const fact = `There is no "type" in ${what}`;
  const hint = "Write it as { type: number, width: 3 }, with a space after each colon. " +
    `The types are ${listOf(FIELD_TYPES)}.`;
  return reportCause("missing-key", slipIn(node), { place, fact, hint }, report);
}

/** A slip such as `type = number` hides the key. */
function slipIn(node: Node): Slip | undefined {
  if (node.kind === "map") return node.entries.map(({ key }) => findLineSlip(key)).find(Boolean);
  return isPlainText(node) ? findSlipInLines(asTyped(node)) : undefined;
}

function readKeys(
  nodes: ReadonlyMap<string, Node>,
  keys: Readonly<Record<string, Key<unknown>>>,
  what: string,
  report: Report,
): Record<string, unknown> {
  const settings: Record<string, unknown> = {};
  for (const [name, key] of Object.entries(keys)) {
    const node = nodes.get(name);
    if (!node) continue;
    settings[name] = "read" in key
      ? key.read(node, what, report)
      : readSetting(node, key, name, report);
  }
  return settings;
}
