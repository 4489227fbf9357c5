// Inside brackets, every comma ends an unquoted text. This finds those that were not meant to.
import { type Entry, isMissingValue, isPlainText, type Node, type TextNode } from "./nodes.ts";

/** A bracket or quotation mark before a word, which the same text does not close. */
const LEFT_OPEN = /(?:^|\s)[("“„«»‘‚「『][\p{L}\p{N}][^()"“”„«»‘‚「」『』]*$/u;
const CLOSES = /^[^("“„«»‘「『]*[\p{L}\p{N}\p{P}°][)"“”«»‘’」』]/u;

/** In `{ a: Wait, please }`, what follows the comma is a key with no value. */
export function markCutValues(entries: readonly Entry[]): void {
  for (const [index, { value }] of entries.entries()) {
    const next = entries[index + 1];
    if (!next || !isMissingValue(next.value) || !isPlainText(value)) continue;
    const isMistypedEntry = /^\p{L}\w*\s?[:=：]/u.test(next.key.value);
    const isBeside = value.end < next.key.place.offset && !value.aliased;
    if (value.value !== "" && isBeside && !isMistypedEntry) value.cutByComma = true;
  }
}

export function markCutItems(items: readonly Node[]): void {
  const isSpaced = items.some(hasSpacedComma);
  for (const parts of splitNumbers(items)) {
    if (isOneNumber(parts, isSpaced)) parts[0]!.cutByComma = true;
  }
  let open: TextNode | undefined;
  for (const item of items.filter(isPlainText)) {
    if (item.aliased) continue;
    if (open && CLOSES.test(item.value)) open.cutByComma = true;
    if (LEFT_OPEN.test(item.value)) open = item;
  }
}

function hasSpacedComma(item: Node): boolean {
  if (item.kind !== "text") return false;
  const end = item.end + Number(item.style === "quoted");
  return item.place.source.text.startsWith(", ", end);
}

/** The runs of items that have only a comma between a digit of one and a digit of the next. */
function splitNumbers(items: readonly Node[]): TextNode[][] {
  const runs: TextNode[][] = [];
  for (const item of items.filter(isPlainText)) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const isAdjacent = last !== undefined && last.end + 1 === item.place.offset;
    if (isAdjacent && /\d$/.test(last.value) && /^\d/.test(item.value)) run!.push(item);
    else runs.push([item]);
  }
  return runs.filter((run) => run.length > 1);
}

/** `9600` and `19200` have one shape, as `8N1` and `7E1` have. */
function shapeOf({ value }: TextNode): string {
  return value.replace(/\p{L}+/gu, "a").replace(/[-+\d.:/]+/g, "0");
}

/**
 * `1,5 kW` is one number, since its parts differ in shape. `1,5` is one only in a list whose other
 * commas have a space. Three parts are a list, unless the commas mark thousands.
 */
function isOneNumber(parts: readonly TextNode[], isSpaced: boolean): boolean {
  const groups = parts.slice(1);
  const marksThousands = groups.every(({ value }) => /^\d{3}(?!\d)/.test(value));
  if (marksThousands && groups.some(({ value }) => /^0\d\d/.test(value))) {
    const isPaddedList = /^\d{3}$/.test(parts[0]!.value) && !isSpaced;
    if (!isPaddedList) return true;
  }
  if (parts.length > 2) return false;
  return isSpaced || shapeOf(parts[0]!) !== shapeOf(parts[1]!);
}
