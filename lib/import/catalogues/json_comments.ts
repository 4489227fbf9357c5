import type { Report } from "../../base/diagnostic.ts";
import { Source } from "../../base/source.ts";
import { findClosingQuote } from "./string_literals.ts";

/**
 * The file with spaces in the place of the comments that many editors allow in JSON, so that all
 * else keeps its offset. Undefined if a comment does not end.
 */
export function withoutJsonComments(source: Source, report: Report): Source | undefined {
  const { text } = source;
  const opening = /"|(?<![:\w])\/\/|\/\*/g;
  let kept = "";
  for (let match; (match = opening.exec(text));) {
    const end = endOf(match[0], text, match.index);
    if (end === undefined && match[0] === "/*") {
      report.error(
        "syntax",
        source.at(match.index),
        "This comment has no end",
        'End it with "*/".',
      );
      return undefined;
    }
    if (end === undefined) break;
    opening.lastIndex = end;
    if (match[0] === '"') continue;
    kept += text.slice(kept.length, match.index);
    kept += text.slice(match.index, end).replace(/[^\n]/g, " ");
  }
  return kept === "" ? source : new Source(source.file, kept + text.slice(kept.length));
}

/** The offset after the string or comment that starts at `start`. */
function endOf(opening: string, text: string, start: number): number | undefined {
  if (opening === '"') {
    const closingQuote = findClosingQuote(text, start);
    return closingQuote === undefined ? undefined : closingQuote + 1;
  }
  const end = text.indexOf(opening === "//" ? "\n" : "*/", start + 2);
  if (opening === "//") return end < 0 ? text.length : end;
  return end < 0 ? undefined : end + 2;
}
