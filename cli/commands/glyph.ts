import { InputError } from "../../lib/base/diagnostic.ts";
import { GLYPH_FORMATS } from "../../lib/emit/glyph_text.ts";
import {
  findGlyphs,
  type FindGlyphsOptions,
  type FoundGlyphs,
} from "../../lib/import/glyphs/find_glyphs.ts";
import { withUniqueNames } from "../../lib/import/glyphs/unique_names.ts";
import { isStandardOutput } from "../io/destination.ts";
import { diagnosticsAsJson, printDiagnostics, type ReportFlags } from "../io/diagnostics.ts";
import { extensionOf, fileError, nameOf, readBytes, statOf } from "../io/files.ts";
import { checkOutputPaths, writeOutputs } from "../io/outputs.ts";
import { isGlyphCode } from "../io/own_files.ts";
import { printJson } from "../io/terminal.ts";

interface GlyphFlags extends FindGlyphsOptions, ReportFlags {
  readonly format?: string;
  readonly output?: string;
}

const FORMAT_OF: Readonly<Record<string, string>> = {
  ".yaml": "yaml",
  ".yml": "yaml",
  ".h": "c",
  ".c": "c",
  ".ts": "ts",
  ".py": "python",
};

const NO_GLYPHS =
  "Found no glyph\nA glyph is a list of 7 or 8 values up to 31, or as many rows of five dots.";

/** A fault is among the diagnostics, so that the other files are still read. */
function glyphsInFile(path: string, options: FindGlyphsOptions): FoundGlyphs {
  const file = nameOf(path);
  try {
    const found = findGlyphs(readBytes(path), { ...options, file });
    if (found.glyphs.length > 0) return found;
    const none = fileError("no-glyphs", file, NO_GLYPHS);
    return { glyphs: [], diagnostics: [...found.diagnostics, ...none.diagnostics] };
  } catch (error) {
    if (error instanceof InputError) return { glyphs: [], diagnostics: [...error.diagnostics] };
    throw error;
  }
}

export function glyph(files: string[], flags: GlyphFlags): void {
  const { output = "-", format = FORMAT_OF[extensionOf(output)] ?? "art" } = flags;
  checkOutputPaths([output], files);
  const toStdout = isStandardOutput(output);
  if (format === "yaml" && !toStdout && statOf(output)?.isFile) {
    throw fileError(
      "exists",
      output,
      "It is there already, and may be a project\nName a new file, or paste the glyphs in.",
    );
  }
  const results = files.map((path) => glyphsInFile(path, flags));
  const glyphs = withUniqueNames(results.flatMap((result) => result.glyphs));
  const diagnostics = results.flatMap((result) => result.diagnostics);
  const failed = diagnostics.some(({ severity }) => severity === "error");
  if (failed) Deno.exitCode = 1;
  // Standard output is the JSON's if that is asked for, and a file is never left incomplete.
  const mayWrite = toStdout ? !flags.json : !failed;
  if (glyphs.length > 0 && mayWrite) {
    const content = GLYPH_FORMATS[format]!(glyphs);
    diagnostics.push(...writeOutputs([{ path: output, content, isOurs: isGlyphCode }]));
  }
  if (flags.json) printJson({ glyphs, diagnostics: diagnosticsAsJson(diagnostics) });
  else printDiagnostics(diagnostics, flags);
}
