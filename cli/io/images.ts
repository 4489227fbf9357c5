import { OptionError } from "../../lib/base/diagnostic.ts";
import type { ImageFormat } from "../../lib/render/image/images.ts";
import { isStandardOutput } from "./destination.ts";
import { printDiagnostics } from "./diagnostics.ts";
import { extensionOf } from "./files.ts";
import { writeOutputs } from "./outputs.ts";
import { isPicture } from "./own_files.ts";

export interface ImageFlags {
  readonly output?: string;
  readonly format?: ImageFormat;
  readonly look?: string;
  readonly github?: boolean;
}

const FORMATS: Readonly<Record<string, ImageFormat>> = {
  ".png": "png",
  ".svg": "svg",
  ".html": "html",
  ".htm": "html",
};

/** Writes the picture that `-o` asks for. Returns whether it went to standard output. */
export function writeImage(
  { output, format, github }: ImageFlags,
  draw: (format: ImageFormat) => Uint8Array,
): boolean {
  if (output === undefined) return false;
  const chosen = FORMATS[extensionOf(output)] ?? format;
  if (!chosen) {
    throw new OptionError(
      `Cannot tell what to write to ${output}. End it in .png, .svg or .html, or give --format.`,
    );
  }
  const warnings = writeOutputs([{ path: output, content: draw(chosen), isOurs: isPicture }]);
  printDiagnostics(warnings, { github });
  return isStandardOutput(output);
}
