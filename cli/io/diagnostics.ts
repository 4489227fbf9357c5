import type { Diagnostic } from "../../lib/base/diagnostic.ts";
import { formatAnnotation, formatDiagnostic } from "../../lib/render/diagnostic.ts";
import { printError, printJson } from "./terminal.ts";

export interface ReportFlags {
  readonly json?: boolean;
  readonly github?: boolean;
}

export function diagnosticsAsJson(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map(({ excerpt: _, ...fields }) => fields);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], flags: ReportFlags): void {
  const format = flags.github ? formatAnnotation : formatDiagnostic;
  if (flags.json) printJson({ diagnostics: diagnosticsAsJson(diagnostics) });
  else printError(diagnostics.map((diagnostic) => `${format(diagnostic)}\n`).join(""));
}
