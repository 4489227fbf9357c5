import type { Report } from "../base/diagnostic.ts";
import { type SourceText, trimText } from "../base/source.ts";

/**
 * Any mark of a family may open or close: English has “…”, German „…“ and »…«, Swedish ”…”. The
 * straight marks are there because a word processor may curl only one end.
 */
const FAMILIES = [
  '“”„‟″＂〝〞〟❝❞"',
  "‘’‚‛′＇´❛❜'",
  "«»",
  "‹›",
  "「」｢｣",
  "『』",
  "《》",
  "〈〉",
];

const APOSTROPHE = /(?<=\p{L})['’](?=\p{L})/gu;

/** Whether one pair of quotation marks, not both of them straight, encloses all of `text`. */
export function isInTypographicQuotes(text: string): boolean {
  if (text.length < 2) return false;
  const first = text[0]!;
  const last = text.at(-1)!;
  const family = FAMILIES.find((marks) => marks.includes(first) && marks.includes(last));
  if (!family || /^["']{2}$/.test(first + last)) return false;
  // In “On” or “Off”, the marks belong to the words.
  const inside = text.slice(1, -1).replace(APOSTROPHE, "");
  return ![...inside].some((char) => family.includes(char));
}

/** Warns of quotation marks that were probably meant to enclose a text, and not to be shown. */
export function warnOfTypographicQuotes(text: SourceText, report: Report): void {
  const trimmed = trimText(text);
  if (!isInTypographicQuotes(trimmed.value)) return;
  report.warn(
    "look-alike",
    trimmed.placeAt(0),
    `The typographic quotes ${trimmed.value[0]}...${trimmed.value.at(-1)} around this text ` +
      "will show on the display",
    'Only straight quotes enclose a text. Unless you want these shown, write "..." in their place.',
  );
}
