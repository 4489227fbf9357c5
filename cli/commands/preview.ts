import { previewImage } from "../../lib/render/image/images.ts";
import type { TerminalStyle } from "../../lib/render/terminal.ts";
import { valueWarnings } from "../../lib/render/value_warnings.ts";
import { printDiagnostics } from "../io/diagnostics.ts";
import { type ImageFlags, writeImage } from "../io/images.ts";
import { fittingStyle, print, printLines } from "../io/terminal.ts";
import { runOnProject, type WatchFlags } from "../io/watch.ts";
import { preview as previewText } from "../../lib/render/preview.ts";

interface PreviewFlags extends WatchFlags, ImageFlags {
  readonly screen?: string[];
  readonly set?: Record<string, string>;
  readonly ticks?: number;
  readonly keys?: string[];
  readonly style?: TerminalStyle | "text";
}

export function preview(file = "lcd.yaml", flags: PreviewFlags): Promise<void> {
  return runOnProject(file, flags, (project) => {
    const program = project.compile();
    const options = {
      screens: flags.screen,
      values: flags.set,
      ticks: flags.ticks,
      keys: flags.keys,
      look: flags.look,
    };
    if (flags.output === undefined) {
      const style = flags.style ?? fittingStyle(program.display.geometry.columns);
      print(previewText(program, { ...options, style }));
    } else if (
      !writeImage(flags, (format) => previewImage(program, format, options))
    ) {
      printLines([`Wrote ${flags.output}`]);
    }
    printDiagnostics([...program.warnings, ...valueWarnings(program, flags.set ?? {})], flags);
  });
}
