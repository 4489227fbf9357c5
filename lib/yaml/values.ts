import type { Report } from "../base/diagnostic.ts";
import { limitText } from "../base/enforce_limits.ts";
import type { Named } from "../base/source.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/wording.ts";
import type { Entry, Node, TextNode } from "./read_yaml.ts";
import { QUOTE_HINT } from "./syntax_errors.ts";

export function named(key: TextNode): Named {
  return { name: key.value.normalize("NFC"), place: key.place };
}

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
