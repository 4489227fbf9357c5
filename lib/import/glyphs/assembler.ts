// Reads the data lines of an assembler, where no bracket shows the end of a list.
import type { Source } from "../../base/source.ts";
import type { ValueToken } from "./tokens.ts";
import { ASSEMBLER_NOTATIONS, type Notation, numberIn, type Value } from "./values.ts";

/** Data lines with nothing between them but comments and blank lines. */
export interface DataBlock {
  readonly label?: string;
  readonly values: ValueToken[];
}

export interface Assembly {
  readonly blocks: readonly DataBlock[];
  /** The numbers of its lines of data and of comment, in which no other list is to be sought. */
  readonly lines: ReadonlySet<number>;
  readonly comments: ReadonlyMap<number, string>;
}

/** They stand in for an operand that is no row. */
export const NEGATIVE = -1;
export const EXPRESSION = -2;

const LABEL = String.raw`[.@]?([\p{L}\d_]+)\$?`;
const DIRECTIVE = String
  .raw`[.!]?(?:byte?|by|db|dt|dc[.]?b|dc8|de?fb|equb|fcb|retl?w|data(?:\.b)?)`;
const DATA_LINE = new RegExp(
  String.raw`^\s*(?:${LABEL}(?::+\s*|\s+))??(${DIRECTIVE})\s+(?=\S)`,
  "iu",
);
const LABEL_LINE = new RegExp(
  String.raw`^(?:${LABEL}(?::*|:?\s+equ\s+[$*])|\s+${LABEL}:+)$`,
  "iu",
);
/** They may stand between a label and its data. The last two are a PIC's jump into a table. */
const PREAMBLE = /^\s*(?:\.?(?:p2|b)?align\b|addwf\s+pcl\b|brw\b)/i;
const LABELLED_JUMP = new RegExp(String.raw`^${LABEL}:?\s+(?:addwf\s+pcl|brw)\b`, "iu");
const COMMENT = /;|\/\/|\/\*|^\*|(?<!\S)[@#'](?!\S)|(?<=\s)'[^']*$/;
const COMMENT_SIGN = /^(\/[/*]|.)/;
/** Another language, several statements, or a list that goes on in the next line. */
const NO_PLAIN_DATA = /[=[{:\\]|,$/;
/** These are words of C and Python too. */
const COMMON_WORD = /^(by|byte|data)$/i;
const STARTS_WITH_NUMBER = /^(?:[-#%$&@.]*\d|[$&]h?[\da-f]|&b[01]|[bhd]'\w)/i;

const NOTATIONS: readonly Notation[] = [
  ...ASSEMBLER_NOTATIONS,
  { pattern: /^(?:&|0h)([\da-f]+)$/i, base: 16, spelling: "hex" },
  { pattern: /^0y([01]+)$|^([01]+)[by]$/i, base: 2, spelling: "binary" },
  { pattern: /^@([0-7]+)$|^([0-7]+)[oq]$/i, base: 8, spelling: "octal" },
  { pattern: /^(\d+)d$/i, base: 10, spelling: "decimal" },
];

function numberOf(word: string): Value | undefined {
  const withoutImmediateSign = word.replace(/^#(?=[%$]|0[xb])/i, "");
  return numberIn(withoutImmediateSign.replaceAll("_", ""), NOTATIONS);
}

/** The values between two commas, each with where it starts. Some assemblers need no commas. */
function valuesOfOperand(operand: string): { value: Value; index: number }[] {
  const values: { value: Value; index: number }[] = [];
  for (const { 0: word, index } of operand.matchAll(/\S+/g)) {
    const value = numberOf(word);
    if (value) {
      values.push({ value, index });
      continue;
    }
    // Motorola's assemblers need no sign before a comment.
    if (values.length > 0 && /^\p{L}/u.test(word)) break;
    const standIn = operand.trimStart().startsWith("-") ? NEGATIVE : EXPRESSION;
    return [{ value: { frames: [standIn], spelling: "decimal" }, index: 0 }];
  }
  return values;
}

function readOperands(operands: string, offset: number, line: number): ValueToken[] {
  const tokens: ValueToken[] = [];
  for (const operand of operands.matchAll(/[^,]+/g)) {
    for (const { value, index } of valuesOfOperand(operand[0])) {
      const start = offset + operand.index + index;
      tokens.push({ kind: "value", text: "", offset: start, line, ...value });
    }
  }
  return tokens;
}

/** Undefined unless the statement is a directive that lays down bytes. */
function readData(statement: string, offset: number, line: number): DataBlock | undefined {
  const match = statement.match(DATA_LINE);
  if (!match) return;
  const [head, label, directive] = match;
  const operands = statement.slice(head.length);
  if (NO_PLAIN_DATA.test(operands)) return;
  if (COMMON_WORD.test(directive!) && !STARTS_WITH_NUMBER.test(operands)) return;
  return { label, values: readOperands(operands, offset + head.length, line) };
}

function labelOf(statement: string): string | undefined {
  const match = statement.match(LABEL_LINE) ?? statement.match(LABELLED_JUMP);
  return match?.[1] ?? match?.[2];
}

/** Without one, it is text, or no assembler at all: `for dt in steps:`. */
function hasNumbers({ values }: DataBlock): boolean {
  return values.some(({ frames }) => frames[0]! >= 0);
}

/** `codeLines` has the lines that are outside block comments and `#if 0`. */
export function readAssembly({ text }: Source, codeLines: ReadonlySet<number>): Assembly {
  const blocks: DataBlock[] = [];
  const lines = new Set<number>();
  const comments = new Map<number, string>();
  let label: string | undefined;
  let isInBlock = false;
  let line = 0;
  for (const { 0: content, index: offset } of text.matchAll(/[^\n]*\n?/g)) {
    line++;
    if (!codeLines.has(line)) continue;
    const comment = content.match(COMMENT);
    const statement = content.slice(0, comment?.index).trimEnd();
    if (comment) comments.set(line, content.slice(comment.index).replace(COMMENT_SIGN, ""));
    const data = readData(statement, offset, line);
    if (data || statement === "") lines.add(line);
    if (data) {
      if (data.label || !isInBlock) blocks.push({ label: data.label ?? label, values: [] });
      for (const value of data.values) blocks.at(-1)!.values.push(value);
      isInBlock = true;
      label = undefined;
    } else if (statement !== "") {
      isInBlock = false;
      if (!PREAMBLE.test(statement)) label = labelOf(statement);
    }
  }
  return { blocks: blocks.filter(hasNumbers), lines, comments };
}
