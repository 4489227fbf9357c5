import type { Report } from "../base/diagnostic.ts";
import { LIMITS } from "../base/limits.ts";
import type { Source } from "../base/source.ts";
import { describeChar } from "../base/wording.ts";

export const QUOTE_HINT = 'If it is text to show, quote it: "...".';

/** An item or a value that starts with a character that means something to YAML. */
const SPECIAL_START = /^\s*(?:- +|[\w-]+: +)([{[*&!%@`>|,\]}]|[^"'#]*: )/;
const UNSEEN = /(?![ \n])[\p{C}\p{Z}]/u;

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
  const { start, end } = source.lineAt(offset);
  // YAML notices some faults only on the line after them.
  const before = start === 0 ? 0 : source.lineAt(start - 1).start;
  const unseen = source.text.slice(before, end).match(UNSEEN);
  if (unseen) {
    const message = `YAML cannot read ${describeChar(unseen[0])} here`;
    return report.error("syntax", source.at(before + unseen.index!), message, "Use plain spaces.");
  }
  const message = `YAML cannot read this: ${reason}`;
  if (/escape|hexadecimal/.test(reason)) {
    const hint = "For a backslash, write \\\\ or quote the text with '...'.";
    return report.error("syntax", place, message, hint);
  }
  if (SPECIAL_START.test(source.text.slice(start, Math.min(end, start + 400)))) {
    return report.error("needs-quotes", place, message, QUOTE_HINT);
  }
  const hint = /indentation/.test(reason)
    ? "Line it up with the lines above, and close any quote or bracket there. " +
      'If a block\'s first row starts with spaces, write "|2" for "|".'
    : undefined;
  return report.error("syntax", place, message, hint);
}
