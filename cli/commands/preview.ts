import { preview as previewText } from "../../lib/render/preview.ts";
import type { TerminalStyle } from "../../lib/render/terminal.ts";
import { printDiagnostics } from "../diagnostics.ts";
import { ProjectFile, type ProjectFlags } from "../project.ts";
import { fittingStyle, print } from "../terminal.ts";

interface PreviewFlags extends ProjectFlags {
  readonly screen?: string[];
  readonly set?: Record<string, string>;
  readonly ticks?: number;
  readonly style?: TerminalStyle;
}

export function preview(file: string, flags: PreviewFlags): void {
  const program = new ProjectFile(file, flags).compile();
  const style = flags.style ?? fittingStyle(program.display.geometry.columns);
  print(
    previewText(program, { screens: flags.screen, values: flags.set, ticks: flags.ticks, style }),
  );
  printDiagnostics(program.warnings, flags);
}
