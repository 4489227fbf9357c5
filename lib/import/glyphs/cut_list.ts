// Cuts a list into the rows of glyphs, or says why it has none.
import { groupBy } from "../../base/group_by.ts";
import { FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import { BASCOM } from "./declarations.ts";
import { isDecimal, type List, numbersOf } from "./lists.ts";
import { splitAtGaps, splitAtLines, splitBefore, type ValueToken } from "./tokens.ts";

export interface CutList extends List {
  /** The rows of each glyph. */
  readonly glyphs: readonly (readonly ValueToken[])[];
  /** Why there are none. */
  readonly why?: string;
  /** Why they seem to be no glyphs after all. */
  readonly doubt?: string;
  /** Nothing in its layout shows where a glyph ends. */
  readonly isCutBlindly?: boolean;
}

export const HOW_TO_INSIST = "write a glyph's rows in binary or as art";
const PINS = /(^|_)pins?($|_)|[a-z]Pins?|^pin[A-Z]|PINS?\b/;
const WIDE_TYPE = /\b(int|long|short|float|double|u?int(16|32|64)_t|[ui](16|32|64))\b/;
/** The controller ignores the top three bits, and some compilers' samples set them. */
const USUAL_TOP_BITS = [0, 0x80, 0xe0];

function isColumns({ values, lead, isEightRows }: List): boolean {
  if (lead.includes("[ 5 ]")) return true;
  if (isEightRows) return false;
  return values.length === GLYPH_WIDTH ||
    splitAtLines(values).every(({ length }) => length === GLYPH_WIDTH);
}

export function isFiveDotsWide(values: readonly ValueToken[]): boolean {
  const topBits = numbersOf(values).map((number) => number & ~FULL_ROW);
  return USUAL_TOP_BITS.some((usual) => topBits.every((bits) => bits === usual));
}

function whyNoRows(list: List): string | undefined {
  if (list.isPiece) return "it is only a part of a list or an expression";
  if (isColumns(list)) return "five values are the columns of a graphic font, not rows";
  // BASCOM writes a blank row as 32.
  if (!isFiveDotsWide(list.values) && !BASCOM.test(list.lead)) {
    return "its values are wider than five dots";
  }
}

/** Any code has lists of small decimals. This says what else one seems to be. */
function otherUseOfDecimals(list: List): string | undefined {
  if (list.isCall) return "these are the arguments of a call";
  const numbers = numbersOf(list.values);
  const name = list.name ?? list.table ?? "";
  const countsUp = numbers.every((number, index) => number === numbers[0]! + index);
  // Hardly any glyph has no two rows alike.
  const isDistinctInts = WIDE_TYPE.test(list.lead) && new Set(numbers).size === numbers.length;
  if (countsUp || isDistinctInts || PINS.test(name)) {
    return `these look like pins or counts; ${HOW_TO_INSIST}`;
  }
  const mayBeBlank = list.table || /blank|empty|space/i.test(name);
  if (!numbers.some(Boolean) && !mayBeBlank) return "it is all zeros, like a buffer";
}

/** A short list that C fills up with zeros, and that is no buffer. */
function isPadded(list: List): boolean {
  const { values, isEightRows, isBracketed, table } = list;
  if (!isEightRows || !isBracketed || values.length >= GLYPH_HEIGHT) return false;
  return table !== undefined || !isDecimal(list) && values.some(({ frames }) => frames[0]);
}

/** BASCOM's `Deflcdchar` gives the slot first. */
function withoutSlot(list: List): List {
  const hasSlot = BASCOM.test(list.lead) && list.values.length === GLYPH_HEIGHT + 1;
  return hasSlot ? { ...list, values: list.values.slice(1) } : list;
}

export function isWholeGlyphs({ length }: readonly ValueToken[]): boolean {
  return length === GLYPH_HEIGHT - 1 || length % GLYPH_HEIGHT === 0;
}

/** The ways in which its layout divides a list, the finest first. */
function divisionsOf({ values, branches }: List): (readonly ValueToken[])[][] {
  if (branches.size > 0) return [splitBefore(values, (value) => branches.has(value))];
  return [splitAtLines(values), splitAtGaps(values), [values]];
}

function inEights(values: readonly ValueToken[]): ValueToken[][] {
  return [...groupBy(values, (_, index) => Math.floor(index / GLYPH_HEIGHT)).values()];
}

export function cutList(whole: List): CutList {
  const list = withoutSlot(whole);
  const none = (why: string): CutList => ({ ...whole, glyphs: [], why });
  const noRows = whyNoRows(list);
  if (noRows) return none(noRows);
  if (isPadded(list)) return { ...list, glyphs: [list.values] };
  const otherUse = isDecimal(list) && otherUseOfDecimals(list);
  if (otherUse) return none(otherUse);
  const parts = divisionsOf(list).find((parts) => parts.every(isWholeGlyphs));
  if (parts) return { ...list, glyphs: parts.flatMap(inEights) };
  return none(`it has ${list.values.length} values, and a glyph has 7 or 8; write out any zeros`);
}
