// Finds the lists of values among tokens, and what the code calls each.
import type { Token } from "./tokens.ts";

export interface List {
  readonly values: readonly Token[];
  /** The values before which a preprocessor line stands. */
  readonly branches: ReadonlySet<Token>;
  /** Its own name, and that of the table which it is a row of. */
  readonly name?: string;
  readonly table?: string;
  /** The words and signs that lead up to it. */
  readonly lead: string;
  /** It is only a part of a longer list or of an expression. */
  readonly isPiece: boolean;
  readonly isCall: boolean;
  /** It starts right after a bracket. */
  readonly bracketed: boolean;
  /** It is declared with eight items, so C makes the missing ones zero. */
  readonly isEightRows: boolean;
}

export const BASCOM = /^deflcdchar/i;
const OPENERS = /^[[({]$/;
const CLOSERS = /^[\])}]$/;
/** They stand between the values of one list. */
const GLUE = /^([,\\]|\.byte|\.?db|dt|defb|fcb|retlw|row\d)$/i;
/** They stand between a name and its list. */
const WRAPPER =
  /^([&!|(]|b|new|array|as|of|from|vec|bytes?|bytearray|byteArrayOf|Uint8Array|Buffer|\.)$/i;
const NO_NAME =
  /^(data|character|rows|bitmap|pattern|pixels|hd44780_data|user_characters|glyphs)$/i;
/** How far back a declaration can start. */
const REACH = 40;

function isSign(token: Token | undefined, pattern: RegExp): boolean {
  return token?.kind === "sign" && pattern.test(token.text);
}

function isWord(token: Token | undefined, pattern = /./): boolean {
  return token?.kind === "word" && pattern.test(token.text);
}

/** From `byte NAME[8] PROGMEM`, `byte[] NAME`, `const NAME: [u8; 8]` or `Dim NAME() As Byte`. */
function declaredName(statement: readonly Token[]): string | undefined {
  const spaced = ` ${statement.map(({ text }) => text).join(" ")} `.replaceAll(" : : ", " ");
  return spaced.match(/ \[ \d* ?] (\w*[a-z]\w*) $/)?.[1] ??
    spaced.match(/ (?!__|pub )([\p{L}\d_]+) (?:[[(:]|as) /iu)?.[1] ??
    statement.findLast((token) => isWord(token, /^(?!PROGMEM$)/))?.text;
}

function isFiller(code: readonly Token[], at: number): boolean {
  const { text } = code[at]!;
  const isEmptyBrackets = text + code[at + 1]?.text === "[]" || code[at - 1]?.text + text === "[]";
  const isGoLength = [1, 2, 3].some((n) =>
    code[at + n]?.text === "byte" && code[at + n - 3]?.text === "[" &&
    code[at + n - 1]!.text === "]"
  );
  return WRAPPER.test(text) || isGoLength || isEmptyBrackets || text === "-" ||
    text !== "," && GLUE.test(text);
}

/** Where the statement, or the item of a list, starts that has token `at` on its line. */
function statementStart(code: readonly Token[], at: number): number {
  let start = at;
  for (
    let depth = 0;
    start > at - REACH && start > 0 && code[start - 1]!.line === code[at]!.line;
    start--
  ) {
    const token = code[start - 1];
    depth += Number(isSign(token, /[\])]/)) - Number(isSign(token, /[[(]/));
    if (depth < 0 || depth === 0 && isSign(token, /[;,{}]/)) break;
  }
  return start;
}

/** What leads up to token `at`, and the name that this gives it. */
function leadOf(code: readonly Token[], at: number): { name?: string; lead: string } {
  let end = at - 1;
  while (end >= Math.max(0, at - REACH) && isFiller(code, end)) end--;
  const start = statementStart(code, end);
  const lead = code.slice(Math.max(0, start), at).map(({ text }) => text).join(" ");
  const [last, before] = [code[end], code[end - 1]];
  const isKey = isSign(last, /:/) || isSign(last, /,/) && before?.kind === "string";
  const isLabel = isWord(last) && (start === end || isSign(before, />/)) &&
    code[end + 1]?.text !== "(" &&
    !BASCOM.test(lead);
  const name = isSign(last, /=/)
    ? declaredName(code.slice(start, end))
    : (isKey ? before : isLabel ? last : undefined)?.text;
  return { lead, name: NO_NAME.test(name ?? "") ? undefined : name };
}

/** Some lists cast each value: `(byte)0x08`. */
function isCast(code: readonly Token[], at: number): boolean {
  return isSign(code[at], /\(/) && isWord(code[at + 1]) && isSign(code[at + 2], /\)/);
}

/** A number is no row if it is an index or a key, or says which slot the rows are for. */
function isRow(code: readonly Token[], at: number): boolean {
  const isIndex = isSign(code[at - 1], /\[/) && isSign(code[at + 1], /]/);
  return code[at]!.kind === "value" && !isIndex && !isSign(code[at + 1], /:/) &&
    !(isSign(code[at - 1], /:/) && /^(position|index|\w*slot)$/i.test(code[at - 2]?.text ?? ""));
}

/** The list that starts at `at`, and the index after its last value. */
function readValues(
  code: readonly Token[],
  at: number,
): { values: Token[]; branches: Set<Token>; end: number } {
  const [values, branches] = [[code[at]!], new Set<Token>()];
  let end = at + 1;
  let branched = false;
  for (let i = end; i < code.length; i++) {
    const token = code[i]!;
    const isYamlItem = token.text === "-" && code[i - 1]!.line < token.line;
    if (isCast(code, i)) i += 2;
    else if (token.kind === "directive") branched = true;
    else if (isRow(code, i)) {
      if (branched) branches.add(token);
      [end, branched] = [i + 1, false];
      values.push(token);
    } else if (!isYamlItem && (token.kind === "string" || !GLUE.test(token.text))) break;
  }
  return { values, branches, end };
}

/** The name in `[display_glyph NAME]`, `Widget NAME` or `name: NAME`, for the list that follows. */
function announcedAt(code: readonly Token[], at: number): string | undefined {
  if (isWord(code[at], /^(display_glyph|widget)$/i)) return code[at + 1]?.text;
  return code[at]!.text === "name" && isSign(code[at + 1], /:/) ? code[at + 2]?.text : undefined;
}

/** `code` has no comments in it. */
export function findLists(code: readonly Token[]): List[] {
  const lists: List[] = [];
  const open: { at: number; name?: string; lead: string }[] = [];
  let announced: string | undefined;
  for (let at = 0; at < code.length; at++) {
    if (isSign(code[at], OPENERS)) open.push({ at, ...leadOf(code, at) });
    if (isSign(code[at], CLOSERS)) open.pop();
    announced = announcedAt(code, at) ?? announced;
    if (!isRow(code, at)) continue;

    const { values, branches, end } = readValues(code, at);
    let before = at - (isCast(code, at - 3) ? 4 : 1);
    while (code[before]?.kind === "directive" || isSign(code[before], /\\/)) before--;
    const bracketed = open.at(-1)?.at === before;
    const { name = announced, lead } = bracketed ? open.at(-1)! : leadOf(code, before + 1);
    const after = code.slice(end, end + REACH).find(({ kind, text }) =>
      kind !== "directive" && !/^[,\\]$/.test(text)
    );
    const goesOn = isSign(after, /[|&+*<>^]/) && after!.line === values.at(-1)!.line;
    const isPiece = bracketed
      ? !isSign(after, CLOSERS)
      : goesOn || isSign(code[before], /,/) && !BASCOM.test(lead);
    const isCall = isSign(code[before], /\(/) && isWord(code[before - 1]) &&
      !isFiller(code, before - 1);
    const table = open.slice(-4, bracketed ? -1 : undefined).findLast(({ name }) => name);
    const isEightRows = /\[ 8 ]( \w+)? =$/.test(lead) ||
      /] \[ 8 ]( \w+)? =$/.test(table?.lead ?? "");
    lists.push({
      values,
      branches,
      name,
      table: table?.name,
      lead,
      bracketed,
      isEightRows,
      isPiece,
      isCall,
    });
    if (values.length > 1) announced = undefined;
    at = end - 1;
  }
  return lists;
}
