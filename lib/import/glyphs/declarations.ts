// Looks back from a list for what the code calls it.
import { isSign, isWord, type Token } from "./tokens.ts";

export interface Declaration {
  readonly name?: string;
  /** The words and signs that lead up to the list, with a space between each two. */
  readonly lead: string;
}

export const BASCOM = /^deflcdchar/i;
/** They stand between the values of one list. */
export const SEPARATOR = /^([,\\]|\.byte|\.?db|dt|defb|fcb|retlw|row\d)$/i;
/** How many tokens before its list a declaration can start. */
export const REACH = 40;
/** They stand between a name and its list. */
const WRAPPER =
  /^([&!|(]|b|new|array|as|of|from|vec|bytes?|bytearray|byteArrayOf|Uint8Array|Buffer|\.)$/i;
/** Keys that say what a list is, and not which one. */
const NO_NAME =
  /^(data|character|rows|bitmap|pattern|pixels|hd44780_data|user_characters|glyphs)$/i;

/** As in `byte[] NAME`. */
const NAME_AFTER_BRACKETS = / \[ \d* ?] (\w*[a-z]\w*) $/;
/** As in `byte NAME[8] PROGMEM`, `const NAME: [u8; 8]` or `Dim NAME() As Byte`. */
const NAME_BEFORE_TYPE = / (?!__|pub )([\p{L}\d_]+) (?:[[(:]|as) /iu;

function spaced(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

/** `statement` is what stands before the `=`. */
function declaredName(statement: readonly Token[]): string | undefined {
  const text = ` ${spaced(statement)} `.replaceAll(" : : ", " ");
  const match = text.match(NAME_AFTER_BRACKETS) ?? text.match(NAME_BEFORE_TYPE);
  if (match) return match[1];
  return statement.findLast((token) => isWord(token) && token.text !== "PROGMEM")?.text;
}

function isInEmptyBrackets(code: readonly Token[], at: number): boolean {
  return [at - 1, at].some((start) => `${code[start]?.text}${code[start + 1]?.text}` === "[]");
}

/** The `[8]` of Go's `[8]byte`. */
function isInGoLength(code: readonly Token[], at: number): boolean {
  return [at - 2, at - 1, at].some((start) =>
    code[start]?.text === "[" && code[start + 2]?.text === "]" && code[start + 3]?.text === "byte"
  );
}

/** Whether token `at` may stand between a name and its list. */
export function isFiller(code: readonly Token[], at: number): boolean {
  const { text } = code[at]!;
  if (text === ",") return false;
  return text === "-" || WRAPPER.test(text) || SEPARATOR.test(text) || isInGoLength(code, at) ||
    isInEmptyBrackets(code, at);
}

/** Where the statement, or the item of a list, starts that has token `at` on its line. */
function statementStart(code: readonly Token[], at: number): number {
  const earliest = Math.max(0, at - REACH);
  let start = at;
  let depth = 0;
  for (; start > earliest; start--) {
    const token = code[start - 1]!;
    if (token.line !== code[at]!.line) break;
    if (isSign(token, /[\])]/)) depth++;
    if (isSign(token, /[[(]/)) depth--;
    if (depth < 0 || depth === 0 && isSign(token, /[;,{}]/)) break;
  }
  return start;
}

/** The name in the tokens from `start` to `last`: `NAME =`, `NAME:`, `"NAME",` or a bare label. */
function nameIn(
  code: readonly Token[],
  start: number,
  last: number,
  lead: string,
): string | undefined {
  const token = code[last];
  const before = code[last - 1];
  if (isSign(token, /=/)) return declaredName(code.slice(start, last));
  const isKey = isSign(token, /:/) || isSign(token, /,/) && before?.kind === "string";
  if (isKey) return before?.text;
  const standsAlone = start === last || isSign(before, />/);
  const isCalled = code[last + 1]?.text === "(";
  if (isWord(token) && standsAlone && !isCalled && !BASCOM.test(lead)) return token!.text;
}

/** What leads up to token `at`, and the name that this gives it. */
export function declarationBefore(code: readonly Token[], at: number): Declaration {
  let last = at - 1;
  while (last >= Math.max(0, at - REACH) && isFiller(code, last)) last--;
  const start = statementStart(code, last);
  const lead = spaced(code.slice(Math.max(0, start), at));
  const name = nameIn(code, start, last, lead);
  return { lead, name: NO_NAME.test(name ?? "") ? undefined : name };
}

/** The name in `[display_glyph NAME]`, `Widget NAME` or `name: NAME`, for the list that follows. */
export function headingAt(code: readonly Token[], at: number): string | undefined {
  if (isWord(code[at], /^(display_glyph|widget)$/i)) return code[at + 1]?.text;
  if (code[at]!.text === "name" && isSign(code[at + 1], /:/)) return code[at + 2]?.text;
}
