// The ways in which YAML reads text for the display otherwise than it was meant.
import type { Report } from "../base/diagnostic.ts";
import { describeChar, quote } from "../base/wording.ts";
import { warnOfTypographicQuotes } from "../text/quotes.ts";
import {
  asTyped,
  type Entry,
  isMissingValue,
  type ListNode,
  type MapNode,
  type Node,
  type TextNode,
} from "./nodes.ts";
import { findMarkerOnOwnLine, type Slip } from "./slips.ts";
import { QUOTE_HINT } from "./syntax_errors.ts";

const STRAIGHT_QUOTES_HINT = 'YAML knows only straight quotes. Write "..." in place of these.';
const TRANSLATIONS_HINT =
  'If these are translations, put them under a name in "messages", and write "{name}" here.';
const LANGUAGE_TAG = /^[a-z]{2}([-_]\w+)?$/;

function startsWithTypographicQuote(node: Node | undefined): boolean {
  return node?.kind === "text" && /^[\p{Pi}\p{Pf}„‚「『＂]/u.test(node.value);
}

function hintForMapping({ entries }: MapNode): string {
  if (startsWithTypographicQuote(entries[0]?.key)) return STRAIGHT_QUOTES_HINT;
  const isTranslation = ({ key, value }: Entry): boolean =>
    LANGUAGE_TAG.test(key.value) && !isMissingValue(value);
  return entries.length > 1 && entries.every(isTranslation) ? TRANSLATIONS_HINT : QUOTE_HINT;
}

export function reportNotText(node: ListNode | MapNode, report: Report): undefined {
  const hint = node.kind === "map" ? hintForMapping(node) : QUOTE_HINT;
  const mapping = node.flow ? "a mapping" : '"key: value"';
  const reading = node.kind === "list" ? "a list" : mapping;
  report.error("needs-quotes", node.place, `YAML reads this as ${reading}, not as text`, hint);
}

/** False, with an error, if YAML takes the start of a text for an anchor or its end for a comment. */
export function isWhollyRead(node: TextNode, report: Report): boolean {
  if (node.style !== "plain") return true;
  if (node.strayAnchor) {
    report.error("needs-quotes", node.strayAnchor, 'YAML reads "&" as an anchor', QUOTE_HINT);
    return false;
  }
  const { source } = node.place;
  const comment = /[ \t]+#/y;
  comment.lastIndex = node.end;
  if (!comment.test(source.text)) return true;
  report.error(
    "needs-quotes",
    source.at(comment.lastIndex - 1),
    'YAML reads " #" as the start of a comment, and would drop the rest of this text',
    startsWithTypographicQuote(node)
      ? STRAIGHT_QUOTES_HINT
      : 'Put the text in quotes: with the "#" inside them to show it, or after them for a comment.',
  );
  return false;
}

/** Straight quotes say that a text is meant as it stands, and end all but the first of these. */
export function warnOfMisreading(node: TextNode, report: Report): void {
  if (node.style === "quoted") warnOfRomEscape(node, report);
  if (node.style !== "plain") return;
  warnOfTypographicQuotes(node, report);
  if (node.cutByComma) warnOfComma(node, report);
  // Text on several lines is refused as a row, with the cause.
  if (asTyped(node).value.includes("\n")) return;
  const slip = findMarkerInText(node) ?? findUnseenLead(node) ?? findCommentInText(node);
  if (slip) report.warn("look-alike", slip.place, slip.fact, slip.hint);
}

/** In C, `"\xDF"` is a code of the ROM. In YAML it is a character. */
function warnOfRomEscape(node: TextNode, report: Report): void {
  const { source, offset } = node.place;
  if (source.text[offset - 1] !== '"') return;
  const found = asTyped(node).value.match(/(?<!\\)\\x([89a-f][\da-f])/i);
  if (!found) return;
  const [escape, digits] = found;
  const fact = `YAML reads ${escape} as ${quote(String.fromCharCode(parseInt(digits!, 16)))}`;
  const hint = `Type the character that you want, or {0x${digits}} for that ROM code.`;
  report.warn("look-alike", source.at(offset + found.index!), fact, hint);
}

function warnOfComma({ value, place, end }: TextNode, report: Report): void {
  report.warn(
    "needs-quotes",
    place.source.at(end),
    `This comma ends the text at ${quote(value)}, and YAML reads what follows as another item`,
    'Quote a text that has a comma: "1,5 kW". If these are two items, quote each.',
  );
}

function findMarkerInText(node: TextNode): Slip | undefined {
  const slip = findMarkerOnOwnLine(node);
  return slip && { ...slip, hint: `${slip.hint} To show the mark, quote the text.` };
}

/** A web page's no-break space, after a comma or before a quote, is part of the text to YAML. */
function findUnseenLead({ value, place }: TextNode): Slip | undefined {
  const followsComma = place.source.text[place.offset - 1] === ",";
  if (!(followsComma ? /^\s/ : /^\s+["']/).test(value)) return undefined;
  return {
    place,
    fact: `YAML takes ${describeChar(value[0]!)} for text, and so also any quotes after it`,
    hint: "Use a plain space.",
  };
}

function findCommentInText(node: TextNode): Slip | undefined {
  const found = /(?<=\s)(?:\/\/ ?[\p{L}\p{N}][^/]*|\/\*.*\*\/)$/u.exec(node.value);
  if (!found) return undefined;
  return {
    place: node.placeAt(found.index),
    fact: `${quote(found[0])} is no comment in YAML, and will show on the display`,
    hint: 'Quote the text, and start any comment after it with "#".',
  };
}
