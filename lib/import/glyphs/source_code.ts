// Finds the glyphs in a source file: tokens, then lists, then glyphs, then names.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Source } from "../../base/source.ts";
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { readAssembly } from "./assembler.ts";
import { charOfName } from "./bdf_charset.ts";
import { cutList } from "./cut_list.ts";
import { listsOfBlock } from "./data_blocks.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { withDoubts } from "./doubts.ts";
import { type FoundGlyph, passedOver, type Reading, type Warning } from "./found.ts";
import { isAscii, withKeys } from "./keys.ts";
import { findLists, type List } from "./lists.ts";
import { type Lines, nameGlyphs } from "./name_glyphs.ts";
import { splitAtGaps, type Token, tokenize, type ValueToken } from "./tokens.ts";

interface SourceFile {
  readonly source: Source;
  readonly dialect: Dialect;
  readonly code: readonly Token[];
  readonly comments: readonly Token[];
  /** All between `#if 0` and its end. */
  readonly disabled: readonly Token[];
  readonly lines: Lines;
}

function splitOffDisabled(tokens: readonly Token[]): Pick<SourceFile, "code" | "disabled"> {
  const code: Token[] = [];
  const disabled: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    const directive = token.kind === "directive" ? token.text : "";
    if (depth === 0 && !/^if 0\b/.test(directive)) {
      code.push(token);
      continue;
    }
    disabled.push(token);
    if (directive.startsWith("if")) depth++;
    else if (directive.startsWith("endif")) depth--;
    else if (directive.startsWith("el") && depth === 1) depth--;
  }
  return { code, disabled };
}

function withoutComments(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ kind }) => kind !== "comment");
}

function tokenizeFile(source: Source, report: Report): SourceFile {
  const dialect = dialectOf(source.file, source.text);
  const tokens = tokenize(source.text, dialect);
  enforceLimit(tokens.length, LIMITS.values, "words and signs", source.at(0), report);
  const comments = tokens.filter(({ kind }) => kind === "comment");
  const { code, disabled } = splitOffDisabled(withoutComments(tokens));
  const lines = {
    comments: new Map(comments.map(({ line, text }) => [line, text])),
    withValues: new Set(code.filter(({ kind }) => kind === "value").map(({ line }) => line)),
  };
  return { source, dialect, code, comments, disabled, lines };
}

function listsOfGlyphs(code: readonly Token[]): List[] {
  return findLists(code).filter((list) => !cutList(list).why);
}

/** The glyphs under `#if 0`, and in comments that stand on lines of their own. */
function commentedOut({ source, dialect, comments, disabled, lines }: SourceFile): Warning[] {
  const warningFor = ({ name }: List, { offset }: Token): Warning =>
    passedOver(name, source.at(offset), "it is commented out");
  const warnings: Warning[] = [];
  const onOwnLines = comments.filter(({ line }) => !lines.withValues.has(line));
  for (const block of splitAtGaps(onOwnLines)) {
    const text = block.map((comment) => comment.text).join("\n");
    for (const list of listsOfGlyphs(withoutComments(tokenize(text, dialect)))) {
      const { spelling, line } = list.values[0]!;
      // Art in a comment only shows what the numbers near it draw.
      if (spelling !== "art") warnings.push(warningFor(list, block[line - 1] ?? block.at(-1)!));
    }
  }
  for (const list of listsOfGlyphs(disabled)) warnings.push(warningFor(list, list.values[0]!));
  return warnings;
}

function startsPicture(code: readonly Token[], at: number): boolean {
  const isPicture = (index: number): boolean => code[index]?.kind === "picture";
  const seventhRow = at + GLYPH_HEIGHT - 2;
  return isPicture(at) && !isPicture(at - 1) && isPicture(seventhRow);
}

function enumsAndPictures({ source, code }: SourceFile): Warning[] {
  const warnings: Warning[] = [];
  for (const [at, { kind, text, offset }] of code.entries()) {
    if (kind === "word" && text === "enum") {
      const name = code[at + 1]?.text.match(/^\w+$/)?.[0] ?? text;
      warnings.push(passedOver(name, source.at(offset), "it is an enum"));
    }
    if (startsPicture(code, at)) {
      const why = `this art is ${text.length} dots wide; put it under "pictures:"`;
      warnings.push(passedOver(undefined, source.at(offset), why));
    }
  }
  return warnings;
}

/** Its lists in their order, and what its lines have, with any assembler data among them. */
function listsOf(
  { source, code, lines }: SourceFile,
  report: Report,
): { lists: List[]; lines: Lines } {
  const statements = code.filter(({ kind }) => kind !== "directive");
  const assembly = readAssembly(source, new Set(statements.map(({ line }) => line)));
  const lists = withKeys(findLists(code), code);
  if (assembly.blocks.length === 0) return { lists, lines };
  const data = assembly.blocks.flatMap(({ values }) => values);
  enforceLimit(data.length, LIMITS.values, "words and signs", source.at(0), report);
  const isInAssembly = ({ line, spelling }: ValueToken): boolean =>
    assembly.lines.has(line) && spelling !== "art";
  const others = lists.filter(({ values }) => !values.some(isInAssembly));
  const valuesElsewhere = [...lines.withValues].filter((line) => !assembly.lines.has(line));
  return {
    lists: [...others, ...assembly.blocks.flatMap(listsOfBlock)]
      .sort((a, b) => a.values[0]!.offset - b.values[0]!.offset),
    lines: {
      comments: new Map([...assembly.comments, ...lines.comments]),
      withValues: new Set([...valuesElsewhere, ...data.map(({ line }) => line)]),
    },
  };
}

/** A font's table may give each letter in a comment, as `'ő'` or `U+0151`. */
function withCharOfComment(glyph: FoundGlyph): FoundGlyph {
  const { name = "" } = glyph;
  const char = name.match(/^['"](\p{L})['"]$/u)?.[1] ?? charOfName(name);
  return glyph.char || !char || isAscii(char) ? glyph : { ...glyph, char };
}

export function readSourceCode(source: Source, report: Report): Reading {
  const file = tokenizeFile(source, report);
  const { lists, lines } = listsOf(file, report);
  const { glyphs, skipped } = nameGlyphs(withDoubts(lists.map(cutList), file.code), lines, source);
  return {
    glyphs: glyphs.map(withCharOfComment),
    skipped: [...commentedOut(file), ...enumsAndPictures(file), ...skipped],
  };
}

/** Version 0.1 knew no keys and no doubts, and read an assembler's data as any other list. */
export function readSourceCodeAsVersion01(source: Source, report: Report): readonly FoundGlyph[] {
  const { code, lines } = tokenizeFile(source, report);
  return nameGlyphs(findLists(code).map(cutList), lines, source).glyphs;
}
