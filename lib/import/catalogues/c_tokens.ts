// Splits C and C++ into tokens, as far as finding its strings needs.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit, limitSeparators } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { type Place, sliceText, type Source, type SourceText } from "../../base/source.ts";
import { findClosingQuote, joinContinuedLines } from "./string_literals.ts";

export interface Token {
  readonly kind: "word" | "number" | "string" | "unclosed string" | "sign";
  /** `"` for any string. */
  readonly text: string;
  readonly place: Place;
  /** Of a string: what is between its quotes. A raw string has no escapes. */
  readonly literal?: { readonly text: SourceText; readonly isRaw: boolean };
  readonly line: Line;
}

/** A line, with those that a backslash or a comment joins to it. */
export interface Line {
  readonly tokens: Token[];
  /** Its comments, after those of a line of nothing but comments right above. */
  comments: string;
}

const SPACE = /[^\S\n]*/y;
const LINE_COMMENT = /\/\/[^\n]*/y;
const RAW_STRING_START = /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y;
const STRING_PREFIX = /(?:u8|[uUL])?(?=")/y;
const CHARACTER = /'(?:[^'\\\n]|\\.){1,8}'/y;
const WORD = /[\p{L}_$][\p{L}\p{M}\d_$]*/uy;
const NUMBER = /\d[\w.']*/y;
const SIGN = /&&|\|\||[=!<>]=|<<|>>|::|[^]/y;
const REST_OF_LINE = /[^\n]*/y;
/** Bounds the search for `c=20` that each message of a line makes. */
const COMMENT_CHARACTERS_KEPT = 400;

/** The lines that have tokens. */
export function tokenizeC(source: Source, report: Report): Line[] {
  limitSeparators(/[\n\\]/g, source.at(0), report);
  const scanner = new Scanner(joinContinuedLines(source, /\\[ \t]{0,80}\n/g), report);
  const lines: Line[] = [];
  let commentsAbove = "";
  while (!scanner.isAtEnd) {
    const line = scanner.readLine();
    const ownComments = line.comments;
    line.comments = `${ownComments} ${commentsAbove}`.slice(0, COMMENT_CHARACTERS_KEPT);
    commentsAbove = line.tokens.length === 0 ? ownComments : "";
    if (line.tokens.length > 0) lines.push(line);
  }
  return lines;
}

class Scanner {
  readonly #file: SourceText;
  readonly #report: Report;
  #at = 0;
  #tokenCount = 0;

  constructor(file: SourceText, report: Report) {
    this.#file = file;
    this.#report = report;
  }

  get isAtEnd(): boolean {
    return this.#at >= this.#file.value.length;
  }

  readLine(): Line {
    const line: Line = { tokens: [], comments: "" };
    for (
      this.#take(SPACE);
      !this.isAtEnd && this.#file.value[this.#at] !== "\n";
      this.#take(SPACE)
    ) {
      const comment = this.#take(LINE_COMMENT)?.[0] ?? this.#takeBlockComment();
      if (comment === undefined) line.tokens.push(this.#takeToken(line));
      else line.comments += comment;
    }
    this.#at++;
    return line;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#file.value);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  /** Ends the reading if there is no `ending`, since all that follows would be misread. */
  #takeUpTo(ending: string, what: string, place: Place): SourceText {
    const start = this.#at;
    const end = this.#file.value.indexOf(ending, start);
    if (end < 0) {
      this.#report.error("syntax", place, `This ${what} has no end`, `End it with ${ending}`);
      throw this.#report.failure();
    }
    this.#at = end + ending.length;
    return sliceText(this.#file, start, end);
  }

  #takeBlockComment(): string | undefined {
    if (!this.#file.value.startsWith("/*", this.#at)) return undefined;
    const place = this.#file.placeAt(this.#at);
    this.#at += 2;
    return ` ${this.#takeUpTo("*/", "comment", place).value} `;
  }

  #takeToken(line: Line): Token {
    const place = this.#file.placeAt(this.#at);
    const what = "words and signs in this file";
    enforceLimit(++this.#tokenCount, LIMITS.values, what, place, this.#report);
    const raw = this.#take(RAW_STRING_START);
    if (raw) {
      const text = this.#takeUpTo(`)${raw[1]}"`, "raw string", place);
      return { kind: "string", text: '"', place, line, literal: { text, isRaw: true } };
    }
    if (this.#take(STRING_PREFIX)) return this.#takeString(place, line);
    const word = this.#take(WORD);
    if (word) return { kind: "word", text: word[0], place, line };
    const number = this.#take(NUMBER) ?? this.#take(CHARACTER);
    if (number) return { kind: "number", text: number[0], place, line };
    return { kind: "sign", text: this.#take(SIGN)![0], place, line };
  }

  #takeString(place: Place, line: Line): Token {
    const end = findClosingQuote(this.#file.value, this.#at);
    if (end === undefined) {
      // It is no fault inside "#if 0", so the reader decides.
      this.#take(REST_OF_LINE);
      return { kind: "unclosed string", text: '"', place, line };
    }
    const text = sliceText(this.#file, this.#at + 1, end);
    this.#at = end + 1;
    return { kind: "string", text: '"', place, line, literal: { text, isRaw: false } };
  }
}
