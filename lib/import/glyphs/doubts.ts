// Firmware has many tables that could be cut into glyphs and are none. This says which seem so.
import { groupBy } from "../../base/group_by.ts";
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { type CutList, HOW_TO_INSIST } from "./cut_list.ts";
import { CLOSER, isDecimal, type List, numbersOf } from "./lists.ts";
import {
  areDistinct,
  isCounting,
  isCurve,
  isGrayCode,
  isSimpleShape,
  largestOf,
} from "./sequences.ts";
import { isNegative, type Table, tablesOf } from "./tables.ts";
import { isSign, splitAtGaps, splitAtLines, type Token } from "./tokens.ts";

const FRACTION_TYPE = /\b(float|double|f32|f64|Float(32|64)Array)\b/;
const SIGNED_TYPE = /\b(int8_t|signed|sbyte|i8|Int8Array)\b/;
const PINS = /\b(pins|gpios?)\b/;
const QUANTITIES = /\b(durations|delays|intervals|days|primes|weights|offsets|thresholds|lut)\b/;
const DRAWINGS = /\b(glyph|char|character|letter|icon|symbol|sprite|bitmap|font|cgram)s?\b/;
const CURVES = /\b(gamma|sine?|cos(ine)?|curve|fade|pwm)\b/;
/** A table of glyphs with nothing in its two left columns is likelier one of states or slots. */
const LARGEST_STATE = 7;

/** Its name in lower case, with a space between the words. */
function wordsOf({ name, table }: List): string {
  return (name ?? table ?? "").replace(/(?<=[a-z])(?=[A-Z])|[_\d]/g, " ").toLowerCase();
}

function doubtFromCode(list: List, code: readonly Token[]): string | undefined {
  if (!list.span) return;
  const { start, end } = list.span;
  for (let at = start; at < end; at++) if (isNegative(code, at)) return "it has negative values";
  if (list.isBracketed || list.chars) return;
  const isOnLineOf = (at: number, other: number): boolean => code[at]?.line === code[other]!.line;
  const followsOperator = isSign(code[start - 1], /[~+*/|&^<]/) && isOnLineOf(start - 1, start);
  const goesOn = isSign(code[end], /,/) && isOnLineOf(end + 1, end) &&
    !isSign(code[end + 1], CLOSER) && !isSign(code[end + 1], /[;\\]/);
  if (followsOperator || goesOn) return "it is only a part of a list or an expression";
}

function doubtFromTable(table: Table | undefined): string | undefined {
  if (!table) return;
  if (table.hasSignsOrFractions) return "its table has negative values or fractions";
  if (table.wideRows * 2 > table.rows) return "most of its table is wider than five dots";
}

function doubtFromType(list: List): string | undefined {
  const declaration = list.name ? list.lead : list.tableLead ?? list.lead;
  if (FRACTION_TYPE.test(declaration)) return "its type is for fractions";
  if (SIGNED_TYPE.test(declaration) && isDecimal(list)) return "its type is signed";
}

function isFlagsOrStates(list: CutList, table: Table | undefined): boolean {
  const numbers = numbersOf(list.values);
  const isSeveral = list.glyphs.length > 1 || (table?.rows ?? 0) > 1;
  const largest = Math.max(largestOf(numbers), table?.largest ?? 0);
  if (!isDecimal(list)) return isSeveral && largest === 1;
  if (isSeveral) return largest > 0 && largest <= LARGEST_STATE;
  return largest === 1 && numbers.includes(0);
}

/** Hardly any glyph has no blank row and no two rows alike. */
function isPins(list: List): boolean {
  const numbers = numbersOf(list.values);
  if (PINS.test(wordsOf(list)) || isCounting(numbers)) return true;
  if (DRAWINGS.test(wordsOf(list))) return false;
  return isDecimal(list) && areDistinct(numbers) && !numbers.includes(0) && !isSimpleShape(numbers);
}

/** Whoever writes binary or art draws dots, so these go mostly by decimal and hex. */
function doubtFromValues(list: CutList, table: Table | undefined): string | undefined {
  const numbers = numbersOf(list.values);
  const isDrawn = list.values.some(({ spelling }) => spelling === "binary" || spelling === "art");
  if (numbers.length < GLYPH_HEIGHT - 1 || list.chars) return;
  if (isGrayCode(numbers)) return "these look like the steps of a motor or an encoder";
  if (isDrawn) return;
  const words = wordsOf(list);
  const isLong = numbers.length > GLYPH_HEIGHT;
  if (isPins(list)) return "these look like pins or counts";
  if (isFlagsOrStates(list, table)) return "these look like flags or states";
  if (isDecimal(list) && QUANTITIES.test(words)) return "it is named as a table of numbers";
  const isCurveByName = CURVES.test(words) && (isCurve(numbers) || isLong && isDecimal(list));
  if (isCurveByName || isCurve(numbers) && !isSimpleShape(numbers)) {
    return "these look like points of a curve";
  }
}

/** Lines of one length that is neither a part of a glyph nor a number of them. */
function doubtFromLines({ values, glyphs }: CutList): string | undefined {
  const lines = splitAtLines(values);
  const { length } = lines[0]!;
  const isRegular = lines.length > 1 && lines.every((line) => line.length === length);
  const suitsGlyphs = length === glyphs[0]!.length || length % GLYPH_HEIGHT === 0 ||
    GLYPH_HEIGHT % length === 0;
  if (glyphs.length > 1 && isRegular && !suitsGlyphs) return `its lines have ${length} values each`;
}

/** Each glyph starts a line, and no blank line or comment marks some other length. */
function breaksAtGlyphs({ values, glyphs }: CutList): boolean {
  const startsOf = (parts: readonly (readonly Token[])[]): Set<Token> =>
    new Set(parts.map((part) => part[0]!));
  const isSubset = (some: Set<Token>, all: Set<Token>): boolean =>
    [...some].every((token) => all.has(token));
  const glyphStarts = startsOf(glyphs);
  const gapStarts = startsOf(splitAtGaps(values));
  if (isSubset(glyphStarts, gapStarts)) return true;
  return isSubset(glyphStarts, startsOf(splitAtLines(values))) && isSubset(gapStarts, glyphStarts);
}

/** An odd letter may look like a curve, so the rows of a table stand or fall together. */
function doubtsFromValues(
  lists: readonly CutList[],
  tableOf: (list: List) => Table | undefined,
): Map<List, string> {
  const doubts = new Map<List, string>();
  for (const rows of groupBy(lists, (list) => tableOf(list) ?? list).values()) {
    const reasons = rows.flatMap((list) => doubtFromValues(list, tableOf(list)) ?? []);
    if (reasons.length * 2 <= rows.length) continue;
    for (const list of rows) doubts.set(list, `${reasons[0]}; ${HOW_TO_INSIST}`);
  }
  return doubts;
}

export function withDoubts(lists: readonly CutList[], code: readonly Token[]): CutList[] {
  const tables = tablesOf(code);
  const tableOf = ({ isBracketed, name, chars, values }: List): Table | undefined =>
    isBracketed && !name && !chars ? tables.get(values[0]!) : undefined;
  const fromValues = doubtsFromValues(lists.filter(({ why }) => !why), tableOf);
  return lists.map((list) => {
    if (list.why) return list;
    const doubt = doubtFromCode(list, code) ?? doubtFromTable(tableOf(list)) ??
      doubtFromType(list) ?? doubtFromLines(list) ?? fromValues.get(list);
    return { ...list, doubt, isCutBlindly: !breaksAtGlyphs(list) };
  });
}
