// One tokenizer for every language in which people write glyphs.
import { LIMITS } from "../../base/limits.ts";
import type { Dialect } from "./dialect.ts";
import { DOT, hexValue, type Value, valueOfArt, valueOfWord } from "./values.ts";

interface Position {
  /** Without the quotes of a string or the signs of a comment. */
  readonly text: string;
  readonly offset: number;
  readonly line: number;
}

export interface ValueToken extends Position, Value {
  readonly kind: "value";
}

interface OtherToken extends Position {
  /** A picture is a line of art that is too wide for a glyph. */
  readonly kind: "word" | "string" | "sign" | "comment" | "directive" | "picture";
}

export type Token = ValueToken | OtherToken;

const ART_LINE = new RegExp(`(?<![^\\n])[ \\t]*(${DOT}{5,})[ \\t]*(?![^\\n])`, "y");
/** Eight binary digits on a line are a number, and a row of # alone is a comment. */
const NO_PICTURE = /^([01]{8}|#+|#-+)$/;
const DIRECTIVE =
  /(?<![^\n])[ \t]*#(?:[ \t]+(?=if(?:n?def)? [A-Z_]|endif|else$))?(if|ifn?def|else|elif|endif|include|pragma)\b(.*)/my;
/** It is dropped, since what follows it reads as a label and a list. */
const DEFINE = /#define\b/y;
const SPACE = /\s/y;
const BLOCK_COMMENT = /\/\*([^]*?)(?:\*\/|$)/y;
const LONG_STRING = /("""|'''|`)([^]*?)(?:\1|$)/y;
const STRING = /"((?:[^"\\\n]|\\.){0,300})"|'((?:[^'\\\n]|\\.){0,300})'/y;
const BYTE_STRING = /^(\\x[\da-f]{2})+$/i;
const WORD = new RegExp(
  [
    /u\+[\da-f]{4,6}/, // u+2615
    /[bhd]'\w+'/, // b'00100'
    /(?:[%$]|&[hb])[\da-f]+\b/, // %00100, $04, &H04
    /\.(?:byte|db)\b/,
    /(?<![\w.)\]])\.\d+\b/, // .4, a PIC's decimal
    /0[bx][\da-f]+(?:'[\da-f]+)+/, // 0b0'0100
    /[\p{L}\d_]+(?:\.\d+)?/u,
  ].map(({ source }) => source).join("|"),
  "iuy",
);
const SIGN = /[^]/uy;

/** Each `read` method takes one kind of thing if the text goes on with it, and says whether it did. */
class Tokenizer {
  readonly #tokens: Token[] = [];
  readonly #text: string;
  readonly #dialect: Dialect;
  #at = 0;
  #line = 1;

  constructor(text: string, dialect: Dialect) {
    this.#text = text;
    this.#dialect = dialect;
  }

  readAll(): Token[] {
    while (this.#at < this.#text.length && this.#tokens.length <= LIMITS.values) this.#readNext();
    return this.#tokens;
  }

  #readNext(): boolean {
    return this.#readArtLine() || this.#skip(DEFINE) || this.#readDirective() ||
      this.#skip(SPACE) || this.#readComment() || this.#readLongString() || this.#readWord() ||
      this.#readString() || this.#readSign();
  }

  #readArtLine(): boolean {
    const match = this.#peek(ART_LINE);
    if (!match) return false;
    const art = match[1]!;
    const value = valueOfArt(art);
    if (!value && NO_PICTURE.test(art)) return false;
    return this.#take(match, value ?? "picture", art);
  }

  #readDirective(): boolean {
    const match = this.#peek(DIRECTIVE);
    if (!match) return false;
    const [, keyword, rest] = match;
    return this.#take(match, "directive", `${keyword} ${rest!.trim()}`.trim());
  }

  #readComment(): boolean {
    const match = this.#peek(this.#dialect.lineComment) ?? this.#peek(BLOCK_COMMENT);
    if (!match) return false;
    return this.#take(match, "comment", match[1]!);
  }

  /** Rows of art, or else prose, which counts as a comment. */
  #readLongString(): boolean {
    const match = this.#peek(LONG_STRING);
    if (!match) return false;
    const content = match[2]!;
    const lines = content.split("\n").map((line) => line.trim()).filter(Boolean);
    const rows = lines.flatMap((line) => valueOfArt(line) ?? []);
    if (rows.length < lines.length) return this.#take(match, "comment", content);
    return this.#takeSeveral(match, rows);
  }

  #readWord(): boolean {
    const match = this.#peek(WORD);
    if (!match) return false;
    return this.#take(match, valueOfWord(match[0], this.#dialect) ?? "word", match[0]);
  }

  #readString(): boolean {
    const match = this.#peek(STRING);
    if (!match) return false;
    const content = match[1] ?? match[2]!;
    if (!BYTE_STRING.test(content)) {
      return this.#take(match, valueOfArt(content) ?? "string", content);
    }
    return this.#takeSeveral(match, content.split("\\x").slice(1).map(hexValue));
  }

  #readSign(): boolean {
    const match = this.#peek(SIGN)!;
    return this.#take(match, "sign", match[0]);
  }

  #peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text);
  }

  #skip(pattern: RegExp): boolean {
    const match = this.#peek(pattern);
    if (match) this.#advance(match[0]);
    return match !== null;
  }

  #take([matched]: RegExpExecArray, what: Value | OtherToken["kind"], text: string): true {
    const offset = this.#at + matched.search(/\S/);
    const line = this.#line;
    if (typeof what === "string") this.#tokens.push({ kind: what, text, offset, line });
    else this.#tokens.push({ kind: "value", text, offset, line, ...what });
    this.#advance(matched);
    return true;
  }

  /** The values of one string. */
  #takeSeveral(match: RegExpExecArray, values: readonly Value[]): true {
    for (const value of values) {
      this.#tokens.push({ kind: "value", text: "", offset: this.#at, line: this.#line, ...value });
    }
    return this.#take(match, "comment", "");
  }

  #advance(matched: string): void {
    this.#at += matched.length;
    for (const char of matched) if (char === "\n") this.#line++;
  }
}

/** It stops one token past the limit. */
export function tokenize(text: string, dialect: Dialect): Token[] {
  return new Tokenizer(text, dialect).readAll();
}

export function isSign(token: Token | undefined, pattern: RegExp): boolean {
  return token?.kind === "sign" && pattern.test(token.text);
}

export function isWord(token: Token | undefined, pattern = /./): boolean {
  return token?.kind === "word" && pattern.test(token.text);
}

/** Cuts tokens into runs. `startsRun` gets each token but the first, and the one before it. */
export function splitBefore<T>(
  tokens: readonly T[],
  startsRun: (token: T, before: T) => boolean,
): T[][] {
  const runs: T[][] = [];
  for (const [index, token] of tokens.entries()) {
    if (index === 0 || startsRun(token, tokens[index - 1]!)) runs.push([token]);
    else runs.at(-1)!.push(token);
  }
  return runs;
}

export function splitAtLines<T extends Position>(tokens: readonly T[]): T[][] {
  return splitBefore(tokens, (token, before) => token.line > before.line);
}

/** A gap is a line between two of the tokens, such as a blank one or a comment. */
export function splitAtGaps<T extends Position>(tokens: readonly T[]): T[][] {
  return splitBefore(tokens, (token, before) => token.line > before.line + 1);
}
