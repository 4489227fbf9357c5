import type { Diagnostic } from "../diagnostic.ts";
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
  const before = terminalSafe(excerpt[0]);
  const shown = excerpt.join("") === ""
    ? []
    : [before + excerpt[1], `${" ".repeat(displayWidth(before))}^`];
  return terminalSafe(
    [`${file}:${line}:${column}: ${severity}: ${fact}`, ...shown, ...hints].join("\n  "),
  );
}
