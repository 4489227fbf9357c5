import type { Report } from "../base/diagnostic.ts";
import { limitText } from "../base/enforce_limits.ts";
import { knownSpelling, suggestSpelling } from "../base/options.ts";
import type { Named } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { reportDuplicate } from "./collections.ts";
import { isWhollyRead, reportNotText, warnOfMisreading } from "./misread_text.ts";
import {
  asTyped,
  type Entry,
  isMissingValue,
  isPlainText,
  type Node,
  type TextNode,
} from "./nodes.ts";
import { findLineSlip, findSlipInLines, reportCause } from "./slips.ts";

export function named(key: TextNode): Named {
  return { name: key.value.normalize("NFC"), place: key.place };
}

/** The value of a key that names a field, a screen or the like. */
export function readName(node: Node | undefined, kind: string, report: Report): Named | undefined {
  if (node === undefined) return;
  if (node.kind === "text") return named(node);
  return report.error("wrong-type", node.place, `Expected the ${kind}'s name, without braces`);
}

export function isEmpty(node: Node | undefined): boolean {
  return node === undefined || isPlainText(node) && node.value === "";
}

/** The entries of a mapping, which may be left empty. */
export function entriesOf(node: Node | undefined, what: string, report: Report): Entry[] {
  if (node?.kind === "map") return node.entries;
  if (node === undefined || isEmpty(node)) return [];
  const found = node.kind === "list" ? "a list" : quote(node.value);
  const fact = `Expected "name: value" lines in ${what}, found ${found}`;
  const slip = isPlainText(node) ? findSlipInLines(asTyped(node)) : undefined;
  reportCause("wrong-type", slip, { place: node.place, fact }, report);
  return [];
}

/** The entry with a name that the user chose. Spelling counts: `ж` and `Ж` are two glyphs. */
export function userEntryNamed(node: Node | undefined, name: string): Entry | undefined {
  if (node?.kind !== "map") return undefined;
  return node.entries.find(({ key }) => named(key).name === name);
}

/** The entry with one of our keys, however it is spelt. */
export function entryNamed(node: Node | undefined, name: string): Entry | undefined {
  if (node?.kind !== "map") return undefined;
  const entries = node.entries.filter(({ key }) => knownKey(key, [name]) !== undefined);
  const own = entries.filter(({ merged }) => !merged);
  return own.find(({ key }) => named(key).name === name) ?? own[0] ?? entries[0];
}

/** The items of a list. One item needs no brackets. */
export function itemsOf(node: Node | undefined): Node[] {
  if (node === undefined || isEmpty(node)) return [];
  return node.kind === "list" ? node.items : [node];
}

/** Text for the display, or an error if YAML would take part of it for something else. */
export function shownText(node: Node, report: Report): TextNode | undefined {
  if (node.kind !== "text") return reportNotText(node, report);
  limitText(node, node.place, report);
  if (!isWhollyRead(node, report)) return undefined;
  warnOfMisreading(node, report);
  return node;
}

function knownKey(key: TextNode, known: readonly string[]): string | undefined {
  // It looks indented, so it is probably not at the level at which YAML reads it.
  if (/^\s/.test(key.value)) return undefined;
  return knownSpelling(named(key).name, known);
}

function reportUnknownKey(
  { key, value }: Entry,
  known: readonly string[],
  what: string,
  report: Report,
): void {
  const fact = `Unknown key ${quote(key.value)} in ${what}`;
  const hint = isMissingValue(value) && /^\d/.test(key.value)
    ? "Inside braces, a comma ends a value. Write a number without it, and quote a text."
    : suggestSpelling(key.value, known);
  reportCause("unknown-key", findLineSlip(key), { place: key.place, fact, hint }, report);
}

/** The values of a mapping by our spelling of each key, with an error for each that is not `known`. */
export function knownEntries(
  node: Node | undefined,
  known: readonly string[],
  what: string,
  report: Report,
): Map<string, Node> {
  const entries = new Map<string, Entry>();
  for (const entry of entriesOf(node, what, report)) {
    const name = knownKey(entry.key, known);
    if (name === undefined) {
      reportUnknownKey(entry, known, what, report);
      continue;
    }
    const first = entries.get(name);
    if (!first || first.merged && !entry.merged) entries.set(name, entry);
    else if (!entry.merged) reportDuplicate(first, entry, report);
  }
  return new Map([...entries].map(([name, { value }]) => [name, value]));
}
