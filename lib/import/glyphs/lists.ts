// Finds the lists of values among tokens.
import {
  BASCOM,
  type Declaration,
  declarationBefore,
  headingAt,
  isFiller,
  REACH,
  SEPARATOR,
} from "./declarations.ts";
import { isSign, isWord, type Token, type ValueToken } from "./tokens.ts";

export interface List extends Declaration {
  readonly values: readonly ValueToken[];
  /** The values before which a preprocessor line stands. */
  readonly branches: ReadonlySet<Token>;
  /** The name of the table which it is a row of. */
  readonly table?: string;
  readonly tableLead?: string;
  /** Where it is among the file's tokens. An assembler's data is read from its lines instead. */
  readonly span?: Span;
  /** The characters that the code files it under. */
  readonly chars?: readonly string[];
  /** Any other key, which serves if nothing else names it. */
  readonly nameOfKey?: string;
  /** It is only a part of a longer list or of an expression. */
  readonly isPiece: boolean;
  readonly isCall: boolean;
  /** It starts right after a bracket. */
  readonly isBracketed: boolean;
  /** It is declared with eight items, so C makes the missing ones zero. */
  readonly isEightRows: boolean;
}

/** The tokens from `start` up to `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

type Run = Span & Pick<List, "values" | "branches">;

interface Bracket extends Declaration {
  readonly at: number;
}

export const OPENER = /^[[({]$/;
export const CLOSER = /^[\])}]$/;
const OPERATOR = /[|&+*<>^]/;
const SLOT_KEY = /^(position|index|\w*slot)$/i;
const EIGHT_ITEMS = /\[ 8 ]( \w+)? =$/;
const ROWS_OF_EIGHT = /] \[ 8 ]( \w+)? =$/;
const CAST_TOKENS = 3;
/** How many brackets out the name of a table can be. */
const TABLE_DEPTH = 4;

/** Some lists cast each value: `(byte)0x08`. */
function isCast(code: readonly Token[], at: number): boolean {
  return isSign(code[at], /\(/) && isWord(code[at + 1]) && isSign(code[at + 2], /\)/);
}

/** A number is no row if it is an index or a key, or says which slot the rows are for. */
function rowAt(code: readonly Token[], at: number): ValueToken | undefined {
  const token = code[at]!;
  if (token.kind !== "value") return;
  const isIndex = isSign(code[at - 1], /\[/) && isSign(code[at + 1], /]/);
  const isKey = isSign(code[at + 1], /:/);
  const isSlot = isSign(code[at - 1], /:/) && SLOT_KEY.test(code[at - 2]?.text ?? "");
  if (!isIndex && !isKey && !isSlot) return token;
}

function isSeparator(code: readonly Token[], at: number): boolean {
  const { kind, text, line } = code[at]!;
  const isYamlItem = text === "-" && code[at - 1]!.line < line;
  return isYamlItem || kind !== "string" && SEPARATOR.test(text);
}

function readRun(code: readonly Token[], start: number): Run {
  const values = [rowAt(code, start)!];
  const branches = new Set<Token>();
  let end = start + 1;
  let isAfterDirective = false;
  for (let at = end; at < code.length; at++) {
    const row = rowAt(code, at);
    if (row) {
      values.push(row);
      if (isAfterDirective) branches.add(row);
      isAfterDirective = false;
      end = at + 1;
    } else if (isCast(code, at)) at += CAST_TOKENS - 1;
    else if (code[at]!.kind === "directive") isAfterDirective = true;
    else if (!isSeparator(code, at)) break;
  }
  return { values, branches, start, end };
}

/** The index of the token before a run, not counting a cast or preprocessor lines. */
function indexBefore(code: readonly Token[], { start }: Run): number {
  let before = start - 1;
  if (isCast(code, start - CAST_TOKENS)) before -= CAST_TOKENS;
  while (code[before]?.kind === "directive" || isSign(code[before], /\\/)) before--;
  return before;
}

function tokenAfter(code: readonly Token[], { end }: Run): Token | undefined {
  const following = code.slice(end, end + REACH);
  return following.find(({ kind, text }) => kind !== "directive" && !/^[,\\]$/.test(text));
}

/** `open` has the brackets around the run, the innermost last. */
function listOf(code: readonly Token[], run: Run, open: readonly Bracket[]): List {
  const before = indexBefore(code, run);
  const after = tokenAfter(code, run);
  const isBracketed = open.at(-1)?.at === before;
  const { name, lead } = isBracketed ? open.at(-1)! : declarationBefore(code, before + 1);
  const outerBrackets = open.slice(-TABLE_DEPTH, isBracketed ? -1 : undefined);
  const table = outerBrackets.findLast(({ name }) => name);
  const endsInOperator = isSign(after, OPERATOR) && after!.line === run.values.at(-1)!.line;
  const followsItem = isSign(code[before], /,/) && !BASCOM.test(lead);
  return {
    values: run.values,
    branches: run.branches,
    name,
    lead,
    table: table?.name,
    tableLead: table?.lead,
    span: { start: run.start, end: run.end },
    isBracketed,
    isEightRows: EIGHT_ITEMS.test(lead) || ROWS_OF_EIGHT.test(table?.lead ?? ""),
    isPiece: isBracketed ? !isSign(after, CLOSER) : endsInOperator || followsItem,
    isCall: isSign(code[before], /\(/) && isWord(code[before - 1]) && !isFiller(code, before - 1),
  };
}

/** `code` has no comments in it. */
export function findLists(code: readonly Token[]): List[] {
  const lists: List[] = [];
  const open: Bracket[] = [];
  let heading: string | undefined;
  for (let at = 0; at < code.length; at++) {
    if (isSign(code[at], OPENER)) open.push({ at, ...declarationBefore(code, at) });
    if (isSign(code[at], CLOSER)) open.pop();
    heading = headingAt(code, at) ?? heading;
    if (!rowAt(code, at)) continue;

    const run = readRun(code, at);
    const list = listOf(code, run, open);
    lists.push({ ...list, name: list.name ?? heading });
    if (run.values.length > 1) heading = undefined;
    at = run.end - 1;
  }
  return lists;
}

export function numbersOf(values: readonly ValueToken[]): number[] {
  return values.flatMap(({ frames }) => frames);
}

export function isDecimal({ values }: List): boolean {
  return values.every(({ spelling }) => spelling === "decimal");
}
