// One tokenizer for every language in which people write glyphs. Only the comment signs differ.
import { LIMITS } from "../../base/limits.ts";
import { artValue } from "../../glyph/art.ts";

export interface Token {
  readonly kind: "value" | "word" | "string" | "sign" | "comment" | "directive" | "picture";
  /** Without the quotes of a string or the signs of a comment. */
  readonly text: string;
  readonly offset: number;
  readonly line: number;
  /** Of a value: its number, or a row for each frame of `.*...|*....`. */
  readonly values?: readonly number[];
  readonly spelling?: "decimal" | "based" | "art";
}

export interface Dialect {
  readonly lineComment: RegExp;
  /** A number with a leading zero is octal. */
  readonly octal: boolean;
  /** Hex with no prefix, as in a dump. */
  readonly bareHex: boolean;
}

const ASSEMBLER = /^[ \t]*(\w+:?[ \t]+)?(\.byte|\.?db|dt|defb|fcb|retlw)[ \t]+[\d%$b.]/im;
const BASIC = /^[ \t]*(deflcdchar[ \t[]|(dim|private|public) .{1,80} as byte)/im;

export function dialectOf(file: string, text: string): Dialect {
  const named = (extensions: string): boolean => new RegExp(`\\.(${extensions})$`, "i").test(file);
  const basic = named("bas|b4r|gcb|pbp|vb") || BASIC.test(text);
  const assembler = named("s|asm|a51") || ASSEMBLER.test(text);
  const signs = [
    ...named("py") ? [] : ["//"],
    ...named("[mc]?[jt]sx?|rs") ? [] : ["#"],
    ...named("lua") ? ["--"] : [],
  ];
  if (basic) signs.push("(?<!\\bb)'", "rem\\b");
  if (assembler || named("cfg|ini")) signs.push(";");
  return {
    lineComment: new RegExp(`(?:${signs.join("|")})(.*)`, "iy"),
    octal: !basic && !assembler,
    bareHex: !/[^\da-f\s,]|\w{3}|\b\w\b/i.test(text) && /[a-f]|\b0/i.test(text),
  };
}

const DOTS = "[-.#*X@█_01+]";
const ART_LINE = new RegExp(`(?<![^\\n])[ \\t]*(${DOTS}{5,})[ \\t]*(?![^\\n])`, "y");
const ART_FRAME = new RegExp(`^${DOTS}{5}$|^[.*+]{6}$|^[ #*X@█]{5}$`);
const DIRECTIVE =
  /(?<![^\n])[ \t]*#(?:[ \t]+(?=if(?:n?def)? [A-Z_]|endif|else$))?(if|ifn?def|else|elif|endif|include|pragma)\b(.*)/my;
/** What follows it reads as a label and a list. */
const DEFINE = /#define\b/y;
const BLOCK_COMMENT = /\/\*([^]*?)(?:\*\/|$)/y;
const LONG_STRING = /("""|'''|`)([^]*?)(?:\1|$)/y;
const STRING = /"((?:[^"\\\n]|\\.){0,300})"|'((?:[^'\\\n]|\\.){0,300})'/y;
const ATOM =
  /u\+[\da-f]{4,6}|[bhd]'\w+'|(?:[%$]|&[hb])[\da-f]+\b|\.(?:byte|db)\b|(?<![\w.)\]])\.\d+\b|0[bx][\da-f]+(?:'[\da-f]+)+|[\p{L}\d_]+(?:\.\d+)?/iuy;

const SPELLINGS: readonly (readonly [RegExp, number])[] = [
  [/^(?:0x|\$|&h|h')([\da-f]+)'?$|^(\d[\da-f]*)h$/i, 16],
  [/^(?:0b|b'?|%|&b)([01]+)'?$|^([01]{2,})b$|^([01]{5}|[01]{8})$/i, 2],
  [/^0o([0-7]+)$/i, 8],
];

function valueOf(atom: string, dialect: Dialect): Pick<Token, "values" | "spelling"> | undefined {
  const macro = atom.match(/^b_[_XO]*([_XO]{5})$/)?.[1];
  if (macro) return { values: [artValue(macro.replaceAll("O", "X"))], spelling: "art" };
  if (dialect.bareHex) return { values: [parseInt(atom, 16)], spelling: "based" };
  const plain = /^\d/.test(atom) ? atom.replace(/[_']/g, "").replace(/(?:[ui]8|ul?)$/i, "") : atom;
  for (const [pattern, base] of SPELLINGS) {
    const digits = plain.match(pattern)?.slice(1).join("");
    if (digits) return { values: [parseInt(digits, base)], spelling: "based" };
  }
  const digits = plain.match(dialect.octal ? /^(\d+)$/ : /^(?:d'|\.)?(\d+)'?$/i)?.[1];
  const base = dialect.octal && /^0[0-7]+$/.test(plain) ? 8 : 10;
  return digits ? { values: [parseInt(digits, base)], spelling: "decimal" } : undefined;
}

function artOf(text: string): Pick<Token, "values" | "spelling"> | undefined {
  const frames = text.split("|");
  if (!frames.every((frame) => ART_FRAME.test(frame))) return;
  return { values: frames.map((f) => artValue(f.slice(-5).replaceAll("+", "#"))), spelling: "art" };
}

/** It stops one token past the limit. */
export function tokenize(text: string, dialect: Dialect): Token[] {
  const tokens: Token[] = [];
  let [at, line] = [0, 1];
  let found: RegExpExecArray;
  const sees = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return (found = pattern.exec(text)!) !== null;
  };
  const take = (kind: Token["kind"], content: string, value?: Partial<Token>): void => {
    const offset = at + found[0].search(/\S/);
    tokens.push({ kind: value ? "value" : kind, text: content, offset, line, ...value });
    at += found[0].length;
    line += found[0].split("\n").length - 1;
  };
  while (at < text.length && tokens.length <= LIMITS.values) {
    // Eight binary digits on a line are a number, and a row of # alone is a comment.
    if (sees(ART_LINE) && (artOf(found![1]!) || !/^([01]{8}|#+|#-+)$/.test(found![1]!))) {
      take("picture", found![1]!, artOf(found![1]!));
    } else if (sees(DEFINE)) at += found![0].length;
    else if (sees(DIRECTIVE)) take("directive", `${found![1]} ${found![2]!.trim()}`.trim());
    else if (/\s/.test(text[at]!)) line += Number(text[at++] === "\n");
    else if (sees(dialect.lineComment) || sees(BLOCK_COMMENT)) take("comment", found![1]!);
    else if (sees(LONG_STRING)) {
      const rows = found![2]!.split("\n").map((row) => row.trim()).filter(Boolean).map(artOf);
      if (!rows.every(Boolean)) take("comment", found![2]!);
      else {
        for (const row of rows) tokens.push({ kind: "value", text: "", offset: at, line, ...row });
        take("comment", "");
      }
    } else if (sees(ATOM)) take("word", found![0], valueOf(found![0], dialect));
    else if (sees(STRING)) {
      const content = found![1] ?? found![2]!;
      const bytes = /^(\\x[\da-f]{2})+$/i.test(content) ? content.split("\\x").slice(1) : [];
      for (const byte of bytes) {
        tokens.push({
          kind: "value",
          text: "",
          offset: at,
          line,
          values: [parseInt(byte, 16)],
          spelling: "based",
        });
      }
      take(
        bytes.length > 0 ? "comment" : "string",
        bytes.length > 0 ? "" : content,
        artOf(content),
      );
    } else if (sees(/[^]/uy)) take("sign", found![0]);
  }
  return tokens;
}
