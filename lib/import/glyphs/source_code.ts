// Tells the glyphs in a source file from its other lists.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { groupBy } from "../../base/group_by.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Source } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { BLANK, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import type { FoundGlyph } from "./found.ts";
import { BASCOM, findLists, type List } from "./lists.ts";
import { type Dialect, dialectOf, type Token, tokenize } from "./tokens.ts";

const PINS = /(^|_)pins?($|_)|[a-z]Pins?|^pin[A-Z]|PINS?\b/;
const WIDE_TYPE = /\b(int|long|short|float|double|u?int(16|32|64)_t|[ui](16|32|64))\b/;

function splitBefore(
  values: readonly Token[],
  starts: (token: Token, before: Token) => boolean,
): Token[][] {
  const parts: Token[][] = [];
  values.forEach((token, i) =>
    i === 0 || starts(token, values[i - 1]!) ? parts.push([token]) : parts.at(-1)!.push(token)
  );
  return parts;
}

function isDecimal({ values }: List): boolean {
  return values.every(({ spelling }) => spelling === "decimal");
}

/** Why a list cannot be rows of five dots, if it cannot. */
function whyNoRows({ values, lead, isPiece, isEightRows }: List): string | undefined {
  if (isPiece) return "it is only a part of a list or an expression";
  const isFives = values.length === GLYPH_WIDTH ||
    splitBefore(values, (a, b) => a.line > b.line).every(({ length }) => length === GLYPH_WIDTH);
  if (isFives && !isEightRows || /\[ 5 ]/.test(lead)) {
    return "five values are the columns of a graphic font, not rows";
  }
  // The controller ignores the top three bits, and some compilers' samples set them.
  const [top, ...others] = new Set(
    values.flatMap((token) => token.values!).map((n) => n & ~FULL_ROW),
  );
  const isNarrow = others.length === 0 && [0, 0x80, 0xe0].includes(top!);
  return isNarrow || BASCOM.test(lead) ? undefined : "its values are wider than five dots";
}

/** Any code has lists of small decimals. This says what else one seems to be. */
function otherUseOf({ values, lead, table, name = table ?? "", isCall }: List): string | undefined {
  const numbers = values.flatMap((token) => token.values!);
  if (isCall) return "these are the arguments of a call";
  // Hardly any glyph has no two rows alike.
  const isCounts = numbers.every((n, i) => n === numbers[0]! + i) ||
    WIDE_TYPE.test(lead) && new Set(numbers).size === numbers.length;
  if (isCounts || PINS.test(name)) {
    return "these look like pins or counts; write the rows in hex or binary if they are a glyph";
  }
  if (!numbers.some(Boolean) && !table && !/blank|empty|space/i.test(name)) {
    return "it is all zeros, like a buffer";
  }
}

/** The rows of each glyph, or why there are none. */
function glyphsOf(whole: List): Token[][] | string {
  const startsWithSlot = BASCOM.test(whole.lead) && whole.values.length === GLYPH_HEIGHT + 1;
  const list = { ...whole, values: whole.values.slice(Number(startsWithSlot)) };
  const { values, branches, table } = list;
  const isPadded = list.isEightRows && list.bracketed && values.length < GLYPH_HEIGHT &&
    (table !== undefined || !isDecimal(list) && values.some((token) => token.values![0]));
  const why = whyNoRows(list) ?? (isDecimal(list) && !isPadded ? otherUseOf(list) : undefined);
  if (why || isPadded) return why ?? [[...values]];
  const partitions = [
    splitBefore(values, (a) => branches.has(a)),
    ...branches.size > 0
      ? []
      : [1, 0].map((blanks) => splitBefore(values, (a, b) => a.line > b.line + blanks)),
  ];
  const fits = ({ length }: Token[]): boolean =>
    length === GLYPH_HEIGHT - 1 || length % GLYPH_HEIGHT === 0;
  const parts = partitions.findLast((parts) => parts.every(fits));
  if (!parts) return `it has ${values.length} values, and a glyph has 7 or 8; write out any zeros`;
  return parts.flatMap((part) => [...groupBy(part, (_, i) => i >> 3).values()]);
}

/** A comment names a glyph if it follows the glyph's only line, or stands above or after all of it. */
function commentOn(
  rows: readonly Token[],
  comments: ReadonlyMap<number, Token>,
  codeLines: ReadonlySet<number>,
): string | undefined {
  const [first, last] = [rows[0]!.line, rows.at(-1)!.line];
  const above = codeLines.has(first - 1)
    ? []
    : [first - 1, first - 2].filter((line) => !codeLines.has(line));
  const each = first < last && comments.has(first) && comments.has(last);
  const lines = [...each ? [] : [last, first], ...above];
  return lines.map((line) => comments.get(line)?.text.trim()).find((text) =>
    text && /^[^.#]*\p{L}/u.test(text) && text.length <= 32
  );
}

/** Splits off the comments, and with them all between `#if 0` and its end. */
function partTokens(
  tokens: readonly Token[],
): { code: Token[]; comments: Token[]; disabled: Token[] } {
  const parts = { code: [] as Token[], comments: [] as Token[], disabled: [] as Token[] };
  let depth = 0;
  for (const token of tokens) {
    const word = token.kind === "directive" ? token.text : "";
    if (depth > 0 ? /^if/.test(word) : /^if 0\b/.test(word)) depth++;
    (token.kind === "comment" ? parts.comments : depth > 0 ? parts.disabled : parts.code).push(
      token,
    );
    if (depth > 0 && /^endif/.test(word) || depth === 1 && /^el/.test(word)) depth--;
  }
  return parts;
}

function isWorthAWord({ values, isEightRows, isPiece, isCall }: List): boolean {
  return values.length >= GLYPH_HEIGHT - 1 ||
    values.length === GLYPH_WIDTH && !isPiece && !isCall ||
    isEightRows;
}

/** Glyphs in comments that stand on lines of their own. */
function commentedOut(comments: readonly Token[], dialect: Dialect): [List, number][] {
  return splitBefore(comments, (a, b) => a.line > b.line + 1).flatMap((group) => {
    const code = tokenize(group.map(({ text }) => text).join("\n"), dialect).filter(({ kind }) =>
      kind !== "comment"
    );
    return findLists(code).filter(({ values }) => values[0]!.spelling !== "art")
      .map((
        list,
      ): [List, number] => [list, group[Math.min(list.values[0]!.line, group.length) - 1]!.offset]);
  });
}

export function readSourceCode(source: Source, report: Report): FoundGlyph[] {
  const dialect = dialectOf(source.file, source.text);
  const tokens = tokenize(source.text, dialect);
  enforceLimit(tokens.length, LIMITS.values, "words and signs", source.at(0), report);
  const { code, comments, disabled } = partTokens(tokens);
  const passOver = (name: string | undefined, offset: number, why: string): [] =>
    report.warn(
      "skipped",
      source.at(offset),
      `Passed over ${name ? quote(name) : "a list"}: ${why}`,
    ) ?? [];
  const codeLines = new Set(code.filter(({ kind }) => kind === "value").map(({ line }) => line));
  const byLine = new Map(comments.map((comment) => [comment.line, comment]));

  for (
    const [list, offset] of [
      ...commentedOut(comments.filter(({ line }) => !codeLines.has(line)), dialect),
      ...findLists(disabled).map((list) => [list, list.values[0]!.offset] as const),
    ]
  ) if (typeof glyphsOf(list) !== "string") passOver(list.name, offset, "it is commented out");
  code.forEach(({ kind, text, offset }, at) => {
    if (kind === "word" && text === "enum") {
      passOver(code[at + 1]?.text.match(/^\w+$/)?.[0] ?? text, offset, "it is an enum");
    }
    if (kind === "picture" && code[at - 1]?.kind !== kind && code[at + 6]?.kind === kind) {
      passOver(undefined, offset, `this art is ${text.length} dots wide; put it under "pictures:"`);
    }
  });

  const counts = new Map<string | undefined, number>();
  const lists = findLists(code).map((list) => ({ list, glyphs: glyphsOf(list) }));
  const tables = new Set(
    lists.flatMap(({ list, glyphs }) => typeof glyphs === "string" ? [] : list.table ?? []),
  );
  return lists.flatMap(({ list, glyphs }) => {
    if (typeof glyphs === "string") {
      // The glyphs after it in a table keep their numbers.
      const isInTable = list.bracketed && tables.has(list.table!);
      if (isInTable) counts.set(list.table, (counts.get(list.table) ?? 0) + 1);
      const why = list.values.length === 1 && !isInTable ? "it is a buffer" : glyphs;
      return isInTable || isWorthAWord(list)
        ? passOver(list.name ?? list.table, list.values[0]!.offset, why)
        : [];
    }
    return glyphs.flatMap((rows) =>
      rows[0]!.values!.map((_, frame, frames): FoundGlyph => {
        const alone = glyphs.length === 1 && frames.length === 1;
        const isKey = /^\d+$/.test(list.name ?? "");
        const stem = (isKey ? undefined : list.name) ?? list.table;
        const index = counts.get(stem) ?? 0;
        counts.set(stem, index + 1);
        const point = list.name?.match(/^u\+([\da-f]{4,5})$/i)?.[1];
        const own = isKey ? `${stem ?? "glyph"}_${list.name}` : list.name;
        return {
          name: alone && own || list.branches.size === 0 && commentOn(rows, byLine, codeLines) ||
            stem && `${stem}_${index}`,
          char: point ? String.fromCodePoint(parseInt(point, 16)) : undefined,
          rows: BLANK.map((_, y) => (rows[y]?.values?.[frame] ?? 0) & FULL_ROW),
          place: source.at(rows[0]!.offset),
        };
      })
    );
  });
}
