import type { Diagnostic } from "../base/diagnostic.ts";
import { displayWidth, terminalSafe } from "./terminal.ts";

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
  const heading = `${file}:${line}:${column}: ${severity}: ${fact}`;
  return terminalSafe([heading, ...excerptLines(excerpt), ...hints].join("\n  "));
}

/** The line, and a caret under the column. */
function excerptLines([before, from]: readonly [string, string]): string[] {
  if (before + from === "") return [];
  const indent = " ".repeat(displayWidth(terminalSafe(before)));
  return [before + from, `${indent}^`];
}

/** As a workflow command, which GitHub Actions shows beside the line. */
export function formatAnnotation(
  { severity, code, message, file, line, column }: Diagnostic,
): string {
  const escaped = (text: string, special: RegExp): string =>
    text.replace(special, encodeURIComponent);
  const where = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},col=${column},title=${code}`;
  return `::${severity} ${where}::${escaped(message, /[%\r\n]/g)}`;
}
