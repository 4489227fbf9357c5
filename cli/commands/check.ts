import { type Diagnostic, InputError } from "../../lib/base/diagnostic.ts";
import { isCatalogueByName } from "../../lib/import/catalogues/formats.ts";
import { printDiagnostics } from "../io/diagnostics.ts";
import { nameOf, readBytes } from "../io/files.ts";
import type { ProjectFlags } from "../io/project_file.ts";

export async function check(files: string[], flags: ProjectFlags): Promise<void> {
  const found: (readonly Diagnostic[])[] = [];
  for (const file of files.length > 0 ? files : ["lcd.yaml"]) {
    found.push(await checkFile(file, flags));
  }
  const diagnostics = found.flat();
  if (diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  printDiagnostics(diagnostics, flags);
}

/** Telling YAML files apart needs the project's schema, which takes a while to load. */
async function holdsACatalogue(
  file: string,
  content: Uint8Array,
  { encoding }: ProjectFlags,
): Promise<boolean> {
  if (isCatalogueByName(file)) return true;
  const { isCatalogue } = await import("../../lib/project/is_catalogue.ts");
  return isCatalogue(file, content, encoding);
}

async function checkFile(file: string, flags: ProjectFlags): Promise<readonly Diagnostic[]> {
  try {
    const content = readBytes(file);
    if (await holdsACatalogue(nameOf(file), content, flags)) {
      const { checkCatalogue } = await import("../../lib/compile/check_catalogue.ts");
      return checkCatalogue(file, content, flags);
    }
    const { ProjectFile } = await import("../io/project_file.ts");
    return new ProjectFile(file, flags).compile(content).warnings;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
