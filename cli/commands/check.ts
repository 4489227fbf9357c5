import { type Diagnostic, InputError } from "../../lib/diagnostic.ts";
import { printDiagnostics } from "../diagnostics.ts";
import { compileFile, type ProjectFlags } from "../project.ts";

export function check(files: string[], flags: ProjectFlags): void {
  const diagnostics = (files.length > 0 ? files : ["lcd.yaml"]).flatMap((file) =>
    checkFile(file, flags)
  );
  if (diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  printDiagnostics(diagnostics, flags);
}

function checkFile(file: string, flags: ProjectFlags): readonly Diagnostic[] {
  try {
    return compileFile(file, flags).warnings;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
