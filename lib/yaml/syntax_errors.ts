import type { Report } from "../base/diagnostic.ts";
import { LIMITS } from "../base/limits.ts";
import { type Place, type Source, type SourceText, splitLines } from "../base/source.ts";
import { describeChar, quote } from "../base/wording.ts";
import { looksLikeArt } from "../glyph/art.ts";
import {
  findEndingSlip,
  findLineSlip,
  findPunctuationSlip,
  findWrapperSlip,
  reportCause,
  type Slip,
} from "./slips.ts";

export const QUOTE_HINT = 'If it is text to show, quote it: "...".';

/** An item or a value that starts with a character that means something to YAML. */
const SPECIAL_START = /^\s*(?:- +|[\w-]+: +)([{[*&!%@`>|,\]}]|[^"'#]{0,400}: )/;
const ITEM_OR_ENTRY = /^ *(?:-|[\p{L}\p{N}_"'<][^:#=]*:)(?:[ \t]|$)/u;
const BLOCK_HEADER = /[-:] +(?:&\S+ +)?[|>][-+\d]{0,2}(?: +#.*)?$/;
const CONTROL_CHARACTER = /(?![\t\n\x85])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;
/** How far above an error its cause is looked for. */
const MOST_SUSPECTS = 50;

/** The lines up to the one with `offset`, but for comments and the text of `|` blocks. */
function syntaxLines(source: Source, offset: number): SourceText[] {
  const lines: SourceText[] = [];
  let headerIndent: number | undefined;
  let blockIndent: number | undefined;
  for (const line of splitLines(source.slice(0, source.lineAt(offset).end))) {
    const indent = line.value.search(/[^ ]/);
    if (indent < 0) continue;
    if (headerIndent !== undefined && indent > headerIndent) blockIndent = indent;
    headerIndent = undefined;
    if (blockIndent !== undefined && indent >= blockIndent) continue;
    blockIndent = undefined;
    if (line.value[indent] === "#") continue;
    if (BLOCK_HEADER.test(line.value)) headerIndent = indent;
    lines.push(line);
  }
  return lines;
}

/**
 * YAML takes a faulty line for the start of a long text, and notices only where that ends. So the
 * suspects are the line of the error, and those above it up to a proper item or entry.
 */
function suspectLines(source: Source, offset: number): SourceText[] {
  const lines = syntaxLines(source, offset).slice(-MOST_SUSPECTS);
  const above = lines.slice(0, -1);
  const lastProper = above.findLastIndex(({ value }) => ITEM_OR_ENTRY.test(value));
  return lines.slice(Math.max(0, lastProper));
}

function findFirst(
  lines: readonly SourceText[],
  find: (line: SourceText) => Slip | undefined,
): Slip | undefined {
  return lines.map(find).find((slip) => slip !== undefined);
}

function indentOf({ value }: SourceText): number {
  return value.search(/[^ ]|$/);
}

function findSlipAtEnd(line: SourceText): Slip | undefined {
  return findEndingSlip(line) ?? findPunctuationSlip(line);
}

/** The line after a block is neither part of it nor anything else. */
function findStrayRow([header, line]: readonly SourceText[]): Slip | undefined {
  if (!header || !line || !BLOCK_HEADER.test(header.value)) return undefined;
  if (ITEM_OR_ENTRY.test(line.value) || indentOf(line) < indentOf(header)) return undefined;
  if (!looksLikeArt(line.value.trim()) && findLineSlip(line)) return undefined;
  return {
    place: line.placeAt(indentOf(line)),
    fact: "The block above has ended before this line, by its indentation",
    hint: "Indent every row below the key, and none less than the first. In art, draw " +
      '"." and not a space. If a first row of text starts with spaces, write "|2" for "|".',
  };
}

/** `key: // comment`, which makes a text of the lines below it. */
function findCommentAsValue(line: SourceText): Slip | undefined {
  return /^[^"']*: +\/[/*]/.test(line.value) ? findEndingSlip(line) : undefined;
}

function findMissingColon(line: SourceText): Slip | undefined {
  if (!/^ *\p{L}[^:,[\]{}]*$/u.test(line.value)) return undefined;
  return {
    place: line.placeAt(indentOf(line)),
    fact: 'This line is neither "key: value" nor "- item"',
    hint: 'Put a colon after a key, "- " before a row, or "#" before a comment.',
  };
}

function findOpenBracket(line: SourceText): Slip | undefined {
  const before = line.value.match(/^ *(?:- +|[^:"']+: +)(?=\[[^\]]*$|\{[^}]*$)/)?.[0];
  if (before === undefined) return undefined;
  return {
    place: line.placeAt(before.length),
    fact: "This bracket is not closed, on its line or on lines that are indented below it",
    hint: `Close it. ${QUOTE_HINT}`,
  };
}

function findSlip(lines: readonly SourceText[], reason: string): Slip | undefined {
  const errorLine = lines.slice(-1);
  const isUnclosed = /deficient|unexpected end/.test(reason);
  if (isUnclosed) return findFirst(lines, findSlipAtEnd) ?? findFirst(lines, findOpenBracket);
  // Lines inside brackets start as they like.
  const isInBrackets = /flow|node content/.test(reason);
  if (isInBrackets) return findFirst(errorLine, findSlipAtEnd);
  return findStrayRow(lines) ??
    findFirst(lines, findCommentAsValue) ??
    findFirst(lines, findLineSlip) ??
    findFirst(errorLine, findSlipAtEnd) ??
    findFirst(lines, findMissingColon);
}

function hintFor(reason: string): string | undefined {
  if (!/indentation/.test(reason)) return undefined;
  return "Line it up with the lines above, and close any quote or bracket there. " +
    'If a block\'s first row starts with spaces, write "|2" for "|".';
}

/** Reports a YAML syntax error by its likely cause. */
export function explainSyntaxError(
  source: Source,
  position: number,
  reason: string,
  report: Report,
): undefined {
  const offset = Math.min(position, source.text.trimEnd().length);
  const place = source.at(offset);
  if (/maxDepth/.test(reason)) {
    return report.error("limit", place, `The file is nested over ${LIMITS.nesting} levels deep`);
  }
  const control = /non-printable|JSON character|null byte/.test(reason) &&
    CONTROL_CHARACTER.exec(source.text);
  if (control) {
    const fact = `YAML cannot read ${describeChar(control[0])} here`;
    return report.error("syntax", source.at(control.index), fact, "Remove it.");
  }
  const fact = `YAML cannot read this: ${reason}`;
  if (/escape|hexadecimal/.test(reason)) {
    const hint = "For a backslash, write \\\\ or quote the text with '...'.";
    return report.error("syntax", place, fact, hint);
  }
  const slip = findWrapperSlip(source.slice()) ?? findSlip(suspectLines(source, offset), reason);
  const { start, end } = source.lineAt(offset);
  if (!slip && SPECIAL_START.test(source.text.slice(start, end))) {
    const commaHint = /missed comma/.test(reason) ? "Put a comma between the items. " : "";
    return report.error("needs-quotes", place, fact, commaHint + QUOTE_HINT);
  }
  return reportCause("syntax", slip, { place, fact, hint: hintFor(reason) }, report);
}

export function explainUnknownAlias(name: string, place: Place, report: Report): void {
  const { start, end } = place.source.lineAt(place.offset);
  const slip = findLineSlip(place.source.slice(start, end));
  const fact = `YAML reads ${quote(`*${name}`)} as an alias, and there is no such anchor`;
  const followsMergeKey = place.source.text.slice(start, place.offset).includes("<<:");
  const hint = followsMergeKey
    ? `Put ${quote(`&${name}`)} before a mapping above this line.`
    : QUOTE_HINT;
  reportCause("needs-quotes", slip, { place, fact, hint }, report);
}
