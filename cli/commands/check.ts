import { InputError } from "../../lib/diagnostic.ts";
import { printDiagnostics } from "../diagnostics.ts";
import { ProjectFile, type ProjectFlags } from "../project.ts";

export function check(files: string[], flags: ProjectFlags): void {
  const diagnostics = (files.length > 0 ? files : ["lcd.yaml"])
    .flatMap((file) => new ProjectFile(file, flags).check());
  if (diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  printDiagnostics(diagnostics, flags);
}
