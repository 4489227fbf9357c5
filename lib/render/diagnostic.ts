import type { Diagnostic } from "../diagnostic.ts";
import { terminalSafe } from "./terminal.ts";

const WIDE =
  /[\u1100-\u115F\u2E80-\u3098\u309B-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60\uFFE0-\uFFE6\p{Emoji_Presentation}]/u;

/** The columns that text takes in a terminal. */
export function displayWidth(text: string): number {
  return [...text].reduce(
    (sum, char) => sum + (/\p{M}/u.test(char) ? 0 : WIDE.test(char) ? 2 : 1),
    0,
  );
}

/**
 * Writes a diagnostic as editors expect it, then its line with a caret, then what would work.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { check } from "@lcdsmith/lcdsmith";
 *
 * assert.deepEqual(check("screns: {}").map(formatDiagnostic)[0]?.split("\n"), [
 *   'lcd.yaml:1:1: error: Unknown key "screns" in the project',
 *   "  screns: {}",
 *   "  ^",
 *   '  Did you mean "screens"?',
 * ]);
 * ```
 */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, excerpt = ["", ""] } = diagnostic;
  const [fact, ...hints] = message.split("\n");
  const before = terminalSafe(excerpt[0]);
  const shown = excerpt.join("") === ""
    ? []
    : [before + excerpt[1], `${" ".repeat(displayWidth(before))}^`];
  return terminalSafe(
    [`${file}:${line}:${column}: ${severity}: ${fact}`, ...shown, ...hints].join("\n  "),
  );
}
