// Splits a PO file into entries as msgfmt does: by keywords, however the lines are broken.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit, limitSeparators } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { type Place, sliceText, type Source, type SourceText } from "../../base/source.ts";
import { findClosingQuote, joinContinuedLines } from "./string_literals.ts";

/** An entry as it is written. */
export interface PoEntry {
  readonly place: Place;
  /** Each with its `#`. */
  readonly comments: string[];
  /** What is between the quotes of the strings after `msgid`, `msgstr[0]` and so on. */
  readonly strings: Map<string, SourceText[]>;
}

type Token =
  | { readonly kind: "comment" | "keyword"; readonly text: string; readonly place: Place }
  | { readonly kind: "string"; readonly text: SourceText; readonly place: Place };

/** A comment that ends in a backslash, as a Windows path may, does not take a keyword's line in. */
const CONTINUATION = /\\\n(?<!^#.*\\\n(?=msg))/gm;
/** What makes more work than its length: a line, an escape, or one more string on a line. */
const SEPARATOR = /[\n\\]|"[ \t]*"/g;
const SPACE = /\s*/y;
const COMMENT = /#[^\n]*/y;
const KEYWORD = /(domain|msgctxt|msgid_plural|msgid|msgstr)\b(?:\s*\[\s*(\d+)\s*\])?(?=\s*")/y;

/** Empty after a syntax error. */
export function parsePo(source: Source, report: Report): PoEntry[] {
  limitSeparators(SEPARATOR, source.at(0), report);
  const errorsBefore = report.errorCount;
  const entries: PoEntry[] = [];
  let entry: PoEntry | undefined;
  let strings: SourceText[] | undefined;

  for (const token of tokensOf(joinContinuedLines(source, CONTINUATION), report)) {
    if (token.kind === "string") {
      if (!strings) return refuse(token.place, report);
      strings.push(token.text);
      continue;
    }
    if (token.text === "domain" || token.text.startsWith("#~")) {
      // The comments above an obsolete entry are its own.
      entry = undefined;
      strings = token.text === "domain" ? [] : undefined;
      continue;
    }
    const opensEntry = token.kind === "comment" || ["msgctxt", "msgid"].includes(token.text);
    if (!entry || (opensEntry && entry.strings.has("msgid"))) {
      entry = { place: token.place, comments: [], strings: new Map() };
    }
    if (token.kind === "comment") {
      entry.comments.push(token.text);
      continue;
    }
    if (entry.strings.has(token.text)) return refuse(token.place, report);
    if (entry.strings.size === 0) entries.push(entry);
    // The header is one more.
    enforceLimit(entries.length - 1, LIMITS.catalogueEntries, "entries", entry.place, report);
    strings = [];
    entry.strings.set(token.text, strings);
  }
  return report.errorCount > errorsBefore ? [] : entries;
}

function* tokensOf(file: SourceText, report: Report): Generator<Token> {
  const text = file.value;
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (take(SPACE); at < text.length; take(SPACE)) {
    const place = file.placeAt(at);
    if (text[at] === "#") {
      yield { kind: "comment", text: take(COMMENT)![0], place };
    } else if (text[at] === '"') {
      const end = findClosingQuote(text, at);
      if (end === undefined) {
        const hint = 'End it with " on the same line. A quote inside it is written \\".';
        report.error("syntax", place, "This string has no closing quote", hint);
        return;
      }
      yield { kind: "string", text: sliceText(file, at + 1, end), place };
      at = end + 1;
    } else {
      const [, word, index] = take(KEYWORD) ?? [];
      if (!word || (index && word !== "msgstr")) {
        refuse(place, report);
        return;
      }
      yield { kind: "keyword", text: index ? `${word}[${Number(index)}]` : word, place };
    }
  }
}

function refuse(place: Place, report: Report): [] {
  const hint = 'Expected msgctxt, msgid or msgstr, once each, with text in straight "quotes".';
  report.error("syntax", place, "Cannot read this line of the PO file", hint);
  return [];
}
