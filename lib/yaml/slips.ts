// What people type or paste in place of YAML: from chat, word processors, web pages and C.
import type { Report } from "../base/diagnostic.ts";
import { type Place, type SourceText, splitLines, trimText } from "../base/source.ts";
import { describeChar, quote } from "../base/wording.ts";
import { looksLikeArt } from "../glyph/art.ts";

export interface Slip {
  readonly place: Place;
  readonly fact: string;
  readonly hint: string;
}

interface SlipKind {
  /** Its group, or else all of it, is the slip. */
  readonly pattern: RegExp;
  readonly fact: (found: string) => string;
  readonly hint: string;
}

/** Keeps the patterns quick on a long line. */
const SEARCHED_CHARACTERS = 400;

const KEY = String.raw`(?:[\p{L}_][\p{L}\p{N}_-]*|"[^"]*")`;
/** Indentation, and any "- " and "key: " before a value. */
const LEAD = String.raw`^ *(?:- +)*(?:${KEY}: +)?`;
const QUOTED = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'(?!'))`;
const UNSEEN = String.raw`(?![ \t])[\p{C}\p{Z}]`;
/** Up to a point that is outside quotes and comments. */
const UNQUOTED = String.raw`^(?:(?<!\p{L})${QUOTED}|[^"'#]|(?<=\p{L})'|(?<=\S)#)*?`;

function pattern(parts: TemplateStringsArray, ...inserts: string[]): RegExp {
  return new RegExp(String.raw(parts, ...inserts), "du");
}

export const ART_SLIP = {
  fact: 'Dot art needs a "|" before it',
  hint: 'Write "|" after the colon, so that YAML keeps the rows apart. Indent them below it.',
};

const UNSEEN_CHARACTER = {
  fact: (found: string): string => `YAML cannot read ${describeChar(found)} here`,
  hint: "Use plain spaces.",
};

const FOREIGN_COMMENT = {
  fact: (found: string): string => `${quote(found)} does not start a comment in YAML`,
  hint: 'Start a comment with "#", after a space.',
};

const LIST_MARKERS: readonly SlipKind[] = [
  {
    pattern: pattern`^ *([‐‑‒–—―−－•◦‣⁃∙·・]|[*+▪●○■►➤ー](?=\s))`,
    fact: (found) => `${describeChar(found)} does not start a list's item in YAML`,
    hint: 'Start each item with a plain hyphen and a space: "- ".',
  },
  {
    pattern: pattern`^ *(-)[\p{L}"'“„{]`,
    fact: () => 'There is no space after this "-"',
    hint: 'Start each item with a plain hyphen and a space: "- ".',
  },
  { pattern: pattern`^ *-(${UNSEEN})`, ...UNSEEN_CHARACTER },
];

/** What may stand around YAML, or in its place. */
const WRAPPERS: readonly SlipKind[] = [
  {
    pattern: /^ *(```|~~~)/d,
    fact: () => "This is a Markdown code fence, which is no part of YAML",
    hint: "Keep only the lines between the two fences.",
  },
  {
    pattern: /^ *(\{\\rtf|<!doctype|<html|<\?xml)/di,
    fact: () => "This is a formatted document or a web page, not YAML",
    hint: "Save it as plain text, or download the raw file.",
  },
  {
    pattern: /^(<{7}|={7}|>{7})(?: |$)/d,
    fact: () => "This is the mark of a merge conflict",
    hint: "Keep one side of the conflict, and remove the marks.",
  },
  {
    pattern: /^(>) +[\w#]/d,
    fact: () => 'This ">" marks a quotation, as in an email',
    hint: "Remove it from each line.",
  },
];

/** How a line or a key may start wrongly. The first that matches counts. */
const LINE_SLIPS: readonly SlipKind[] = [
  ...WRAPPERS,
  { pattern: pattern`^ *(\t|${UNSEEN})`, ...UNSEEN_CHARACTER },
  { pattern: pattern`^ *${KEY}:(${UNSEEN})`, ...UNSEEN_CHARACTER },
  { pattern: pattern`^ *(//|/\*|<!--|;|＃)`, ...FOREIGN_COMMENT },
  ...LIST_MARKERS,
  {
    pattern: pattern`^ *${KEY}\s*([：﹕꞉∶])`,
    fact: (found) => `${describeChar(found)} is not YAML's colon`,
    hint: 'Write a plain colon and a space: ": ".',
  },
  {
    pattern: pattern`^ *${KEY} *(:)(?![\s\\]|//|$)`,
    fact: () => "There is no space after this colon",
    hint: 'Write "key: value", with the space.',
  },
  {
    pattern: pattern`^ *(?:${KEY}: +)?((?:\w+ +)*\w+ *(?:\[\w*\] *)+[\w ]*=)`,
    fact: () => "This is a declaration in C, not YAML",
    hint: 'Write "name: [0x00, 0x0A, ...]", or name the C file under "glyph_files".',
  },
  {
    pattern: pattern`^ *${KEY} *([=＝])`,
    fact: () => 'YAML has no "=" between a key and its value',
    hint: 'Write "key: value".',
  },
  {
    pattern: pattern`^(\[\w+\]) *$`,
    fact: (found) => `${quote(found)} does not start a section in YAML`,
    hint: 'Write "name:", and indent the lines below it.',
  },
];

const TRAILING_COMMENT: SlipKind = {
  pattern: pattern`${UNQUOTED}(?<=^|[\s,;"'\]}\d])(//|/\*)`,
  ...FOREIGN_COMMENT,
};

/** What other languages put after a value. */
const ENDING_SLIPS: readonly SlipKind[] = [
  TRAILING_COMMENT,
  {
    pattern: pattern`${UNQUOTED}(;)\s*(?:#.*)?$`,
    fact: () => 'YAML has no ";" after a value',
    hint: "Remove it.",
  },
];

/** These matter only on a line that YAML cannot read. */
const PUNCTUATION_SLIPS: readonly SlipKind[] = [
  {
    pattern: pattern`${LEAD}(?:"[^"]*([“”„″＂])[^"]*|'[^']*[‘’][^']*)$`,
    fact: () => "A straight quote opens this text, and only a typographic one follows",
    hint: "Close it with the same straight quote.",
  },
  {
    pattern: pattern`${LEAD}(?!${QUOTED})(["'])`,
    fact: () => "This quote is not closed on its line",
    hint: "Close it at the end of the text.",
  },
  { pattern: pattern`${UNQUOTED}(?<=["'\]}|,:] *)(${UNSEEN})`, ...UNSEEN_CHARACTER },
  {
    pattern: pattern`${UNQUOTED}(?<=["'\]}] *)([，、；])`,
    fact: (found) => `${describeChar(found)} is not YAML's comma`,
    hint: 'Inside brackets, write ", " between the items.',
  },
  {
    pattern: pattern`^ *(?:- +|${KEY}: +)(?:${QUOTED}|\[.*\]|\{.*\}) *(,) *$`,
    fact: () => "YAML has commas between items only inside brackets",
    hint: "Remove this one.",
  },
  {
    pattern: pattern`${LEAD}${QUOTED} *([^\s,:#\]}])`,
    fact: () => "The text goes on after its closing quote",
    hint: `Put all of it in one pair of quotes: "It's 5\\" long".`,
  },
  {
    pattern: pattern`${UNQUOTED}(?<=(?:^|[-:,[]) *)([“„‘‚«»”])`,
    fact: (found) => `YAML does not take ${describeChar(found)} for a quote`,
    hint: 'Write straight quotes: "...".',
  },
];

function firstSlip(kinds: readonly SlipKind[], text: SourceText): Slip | undefined {
  const searched = text.value.slice(0, SEARCHED_CHARACTERS);
  for (const { pattern, fact, hint } of kinds) {
    const match = pattern.exec(searched);
    if (!match) continue;
    const [start, end] = match.indices![1] ?? match.indices![0]!;
    return { place: text.placeAt(start), fact: fact(searched.slice(start, end)), hint };
  }
}

function findArtSlip(line: SourceText): Slip | undefined {
  const content = trimText(line);
  return looksLikeArt(content.value) ? { place: content.placeAt(0), ...ART_SLIP } : undefined;
}

/** In a line that should be `key: value` or `- item`, or in a key. */
export function findLineSlip(line: SourceText): Slip | undefined {
  return findArtSlip(line) ?? firstSlip(LINE_SLIPS, line);
}

/** In a text that starts its line, as an item of a list would. */
export function findMarkerOnOwnLine(text: SourceText): Slip | undefined {
  const { source, offset } = text.placeAt(0);
  let start = offset;
  while (source.text[start - 1] === " ") start--;
  return source.text[start - 1] === "\n" ? firstSlip(LIST_MARKERS, text) : undefined;
}

export function findWrapperSlip(line: SourceText): Slip | undefined {
  return firstSlip(WRAPPERS, line);
}

export function findCommentSlip(text: SourceText): Slip | undefined {
  return firstSlip([TRAILING_COMMENT], text);
}

export function findEndingSlip(value: SourceText): Slip | undefined {
  return firstSlip(ENDING_SLIPS, value);
}

export function findPunctuationSlip(line: SourceText): Slip | undefined {
  return firstSlip(PUNCTUATION_SLIPS, line);
}

/** In lines that YAML took for one text, since none of them is `key: value` or `- item`. */
export function findSlipInLines(text: SourceText): Slip | undefined {
  for (const line of splitLines(text)) {
    const slip = findLineSlip(line);
    if (slip) return slip;
  }
}

/** In lines that were meant as a list or as art, and that YAML took for one text. */
export function findListSlip(text: SourceText): Slip | undefined {
  for (const line of splitLines(text)) {
    const slip = findArtSlip(line) ?? firstSlip(LIST_MARKERS, line) ?? findCommentSlip(line);
    if (slip) return slip;
  }
}

/** Reports the slip behind a fault, if there is one, or else the fault as it was seen. */
export function reportCause(
  code: string,
  slip: Slip | undefined,
  seen: { place: Place; fact: string; hint?: string },
  report: Report,
): undefined {
  const { place, fact, hint } = slip ?? seen;
  report.error(code, place, fact, hint);
}
