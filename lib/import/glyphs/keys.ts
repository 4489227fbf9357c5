// Finds the character that a switch arm, a dictionary or a table's entry files a list under.
import { isIdentifier } from "../../base/identifiers.ts";
import { isCharacter } from "../../text/spelling.ts";
import { REACH } from "./declarations.ts";
import { CLOSER, type List, OPENER } from "./lists.ts";
import { isSign, isWord, type Token } from "./tokens.ts";
import { codePointName } from "./unique_names.ts";

interface Key {
  /** An arm may have several. */
  readonly texts: readonly string[];
  /** The list has a name besides, as in `case 'ő': { byte acute[] = ...`. */
  readonly isDeclared: boolean;
  /** The rows follow the key in the same brackets: `{ 'ő', 5, 10, ... }`. */
  readonly isFirstItem?: boolean;
}

/** It leads from a key to its value. */
const LINK = /^(=>|->|[:=,{]|to|then|return)$/i;
/** They end an arm. */
const ARM_END = /^([;}]|_|case|default|else|break|when)$/i;
const BETWEEN_KEYS = /^([|,:]|or|case)$/i;
/** A field of a record that holds its character. */
const CHARACTER_FIELD = /^(c|ch|chr|char|character|letter|symbol|key)$/i;
const ESCAPE = /^\\(?:u([\da-f]{4})|u\{([\da-f]{1,5})\}|u000([\da-f]{5})|([\\'"]))$/i;

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

function textOf({ text }: Token): string {
  const escape = text.match(ESCAPE)?.slice(1).join("");
  if (!escape) return text.normalize("NFC");
  return escape.length === 1 ? escape : String.fromCodePoint(parseInt(escape, 16));
}

function isCharLiteral(token: Token | undefined): boolean {
  return token?.kind === "string" && isCharacter(textOf(token));
}

/** As in `char: "ő"`, where YAML needs no quotes. */
function isCharacterField(code: readonly Token[], at: number): boolean {
  return isSign(code[at - 1], /[:=]/) && CHARACTER_FIELD.test(code[at - 2]?.text ?? "") &&
    code[at]!.kind !== "value" && code[at]!.kind !== "sign" && isCharacter(textOf(code[at]!));
}

/** The link after the literal at `at`, and the index after the link. */
function linkAfter(code: readonly Token[], at: number): { link: string; end: number } | undefined {
  const isWrapped = isSign(code[at - 1], /[[(]/) && isSign(code[at + 1], /[\])]/);
  const isCondition = isSign(code[at - 1], /=/) && isSign(code[at + 1], /\)/);
  const start = isWrapped || isCondition ? at + 2 : at + 1;
  for (const end of [start + 2, start + 1]) {
    const link = code.slice(start, end).map(({ text }) => text).join("");
    if (LINK.test(link)) return { link, end };
  }
}

/** Whether nothing in `between` ends the arm or the item. */
function isOneItem(between: readonly Token[], mayHaveCommas: boolean): boolean {
  let depth = 0;
  for (const token of between) {
    if (token.kind !== "string" && ARM_END.test(token.text)) return false;
    if (isSign(token, OPENER)) depth++;
    if (isSign(token, CLOSER)) depth--;
    if (depth < 0 || depth === 0 && !mayHaveCommas && isSign(token, /,/)) return false;
  }
  return true;
}

/** The literal at `at` and those before it, as in `'ő' | 'Ő'` or `case 'ő': case 'Ő'`. */
function alternativesTo(code: readonly Token[], at: number): string[] {
  const texts = [textOf(code[at]!)];
  for (let before = at - 1; before >= Math.max(0, at - REACH); before--) {
    const token = code[before]!;
    if (isCharLiteral(token)) texts.unshift(textOf(token));
    else if (token.kind === "string" || !BETWEEN_KEYS.test(token.text)) break;
  }
  return texts;
}

/** The key that the token at `at` is of `list`, if it is one. */
function keyAt(code: readonly Token[], at: number, list: List, start: number): Key | undefined {
  const token = code[at]!;
  if (isCharacterField(code, at)) {
    const isSameRecord = isOneItem(code.slice(at + 1, start), true) &&
      code[start]!.line - token.line <= 3;
    if (isSameRecord) return { texts: [textOf(token)], isDeclared: false };
  }
  const found = token.kind === "string" && linkAfter(code, at);
  if (!found) return;
  const { link, end } = found;
  const between = code.slice(end, start);
  const isDeclared = list.name !== undefined && between.some((token) => isSign(token, /[:=]/));
  const isAfterReturn = between.some((token) => isWord(token, /^return$/));
  if (!isOneItem(between, link === ",")) return;
  if (isDeclared && (link === "," || link === "=" || isAfterReturn)) return;
  if (!isCharLiteral(token)) {
    return link.endsWith(">") ? { texts: [token.text], isDeclared } : undefined;
  }
  const texts = alternativesTo(code, at);
  if (link !== ",") return { texts, isDeclared };
  // In a table's entry, a second character is what to show in its place.
  return { texts: texts.slice(0, 1), isDeclared, isFirstItem: between.length === 0 };
}

/** As in `{ {...}, 'ő' }`. */
function keyAfter(code: readonly Token[], end: number): Key | undefined {
  const rest = code.slice(isSign(code[end], /,/) ? end + 1 : end, end + 5);
  const [closer, comma, literal, last] = rest;
  const isLastItem = isSign(closer, CLOSER) && isSign(comma, /,/) && isSign(last, CLOSER);
  if (isLastItem && isCharLiteral(literal)) return { texts: [textOf(literal!)], isDeclared: false };
}

/** `earliest` is where the glyph before it ends. */
function keyOf(code: readonly Token[], list: List, earliest: number): Key | undefined {
  const { start, end } = list.span!;
  for (let at = start - 1; at >= Math.max(earliest, start - REACH); at--) {
    const key = keyAt(code, at, list, start);
    if (key) return key;
  }
  return keyAfter(code, end);
}

function isLetterKey(text: string): boolean {
  return isCharacter(text) && !isAscii(text);
}

function withKey(list: List, key: Key, isFont: boolean, code: readonly Token[]): List {
  const first = key.texts[0]!;
  const chars = isFont ? key.texts.filter(isCharacter) : [];
  const keepsName = key.isDeclared || list.name === first || /^\d+$/.test(list.name ?? "");
  const name = keepsName ? list.name : undefined;
  if (chars.length === 0) {
    const isNameless = isCharacter(first) && !isIdentifier(first);
    return { ...list, name, nameOfKey: isNameless ? codePointName(first) : first };
  }
  const { end } = list.span!;
  const next = isSign(code[end], /,/) ? code[end + 1] : code[end];
  const isPiece = list.isPiece && !(key.isFirstItem && isSign(next, CLOSER));
  return { ...list, name, chars, isPiece, isCall: false };
}

/**
 * A key such as `'a'` may as well be a name or a command. So keys count as the characters that the
 * glyphs draw only in a file where one of them is beyond ASCII.
 */
export function withKeys(lists: readonly List[], code: readonly Token[]): List[] {
  let earliest = 0;
  const keys = lists.map((list) => {
    if (list.values.length < 2) return;
    const key = keyOf(code, list, earliest);
    earliest = list.span!.end;
    return key;
  });
  const isFont = keys.some((key) => key?.texts.some(isLetterKey));
  return lists.map((list, index) => {
    const key = keys[index];
    return key ? withKey(list, key, isFont, code) : list;
  });
}
