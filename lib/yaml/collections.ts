import type { Report } from "../base/diagnostic.ts";
import type { Place } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { isRowNumber } from "../glyph/art.ts";
import { markCutItems, markCutValues } from "./commas.ts";
import { type Entry, isMissingValue, isPlainText, type ListNode, type Node } from "./nodes.ts";
import { QUOTE_HINT } from "./syntax_errors.ts";

export function listNode(place: Place, flow: boolean, items: Node[]): ListNode {
  if (flow) markCutItems(items);
  return { kind: "list", place, flow, items };
}

/** `children` has keys and values in turn. An array as C writes it, `{1, 2}`, becomes a list. */
export function mappingNode(place: Place, flow: boolean, children: Node[], report: Report): Node {
  const keys = children.filter((_, index) => index % 2 === 0);
  const values = children.filter((_, index) => index % 2 === 1);
  const hasOnlyKeys = flow && keys.length > 1 && values.every(isMissingValue);
  if (hasOnlyKeys && keys.some(isArrayElement)) return listNode(place, flow, keys);
  const entries = uniqueEntries(keys, values, report);
  if (flow) markCutValues(entries);
  return { kind: "map", place, flow, entries: withMerges(entries, report) };
}

function isArrayElement(node: Node): boolean {
  return node.kind === "list" || isPlainText(node) && isRowNumber(node.value);
}

function nameOf({ key }: Entry): string {
  return key.value.normalize("NFC");
}

export function reportDuplicate(first: Entry, second: Entry, report: Report): void {
  const { source, offset } = first.key.place;
  const { line } = source.lineAt(offset);
  const message = `Duplicate key ${quote(nameOf(second))}: it is on line ${line} too`;
  report.error("duplicate-key", second.key.place, message, "Rename or remove one of the two.");
}

function uniqueEntries(keys: Node[], values: Node[], report: Report): Entry[] {
  const entries: Entry[] = [];
  const byName = new Map<string, Entry>();
  for (const [index, key] of keys.entries()) {
    if (key.kind !== "text") {
      report.error("needs-quotes", key.place, "YAML does not read this as text", QUOTE_HINT);
      continue;
    }
    const entry = { key, value: values[index]! };
    const first = byName.get(nameOf(entry));
    if (first && !isMerge(entry)) {
      reportDuplicate(first, entry, report);
      continue;
    }
    byName.set(nameOf(entry), entry);
    entries.push(entry);
  }
  return entries;
}

function isMerge({ key }: Entry): boolean {
  return key.style === "plain" && key.value === "<<";
}

/** What `<<` brings in comes first. A mapping's own key wins over it, and an earlier over a later. */
function withMerges(entries: Entry[], report: Report): Entry[] {
  if (!entries.some(isMerge)) return entries;
  const own = entries.filter((entry) => !isMerge(entry));
  const taken = new Set(own.map(nameOf));
  const merged: Entry[] = [];
  for (const entry of entries.filter(isMerge).flatMap((merge) => mergedBy(merge, report))) {
    if (!taken.has(nameOf(entry))) merged.push({ ...entry, merged: true });
    taken.add(nameOf(entry));
  }
  return [...merged, ...own];
}

function mergedBy({ key, value }: Entry, report: Report): Entry[] {
  const mappings = value.kind === "list" ? value.items : [value];
  return mappings.flatMap((mapping) => {
    if (mapping.kind === "map") return mapping.entries;
    const hint = 'Write "<<: *name", where "&name" stands before "key: value" lines above.';
    report.error("wrong-type", key.place, 'Only a mapping can be merged with "<<"', hint);
    return [];
  });
}
