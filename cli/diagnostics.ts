import type { Diagnostic } from "../lib/diagnostic.ts";
import { formatDiagnostic } from "../lib/render/diagnostic.ts";
import { printError, printJson } from "./terminal.ts";

export interface ReportFlags {
  readonly json?: boolean;
}

export function diagnosticsAsJson(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map(({ excerpt: _, ...fields }) => fields);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], { json }: ReportFlags): void {
  if (json) printJson({ diagnostics: diagnosticsAsJson(diagnostics) });
  else printError(diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join(""));
}
