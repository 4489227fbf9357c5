import { type Diagnostic, Report } from "../../base/diagnostic.ts";
import { decodeLoosely } from "../../base/encodings.ts";
import { inRange, pick } from "../../base/options.ts";
import type { NamedGlyph } from "../../glyph/icons.ts";
import type { ImageOptions } from "./dots.ts";
import { type Reading, reportWarnings, warningsOnGlyph } from "./found.ts";
import { readImageFile, readTextFile } from "./glyph_file.ts";
import { isPng } from "./png.ts";
import { withUniqueNames } from "./unique_names.ts";

/** Options of `findGlyphs`. */
export interface FindGlyphsOptions extends ImageOptions {
  /** The file's name, for diagnostics and for the comment signs of its language. */
  readonly file?: string;
  /** For a file that is not Unicode. */
  readonly encoding?: string;
}

/** What `findGlyphs` found. */
export interface FoundGlyphs {
  /** Each name is an identifier, and unique. `char` is the character that it draws, if the file says. */
  readonly glyphs: (NamedGlyph & { char?: string })[];
  /** A warning for each thing that it passed over or guessed. */
  readonly diagnostics: Diagnostic[];
}

function read(content: string | Uint8Array, options: FindGlyphsOptions, report: Report): Reading {
  const { file = "<text>", encoding } = options;
  const imageOptions = checkedImageOptions(options);
  if (!isPng(content)) {
    return readTextFile(decodeLoosely(file, content, encoding), ["name", "char"], report);
  }
  const reading = readImageFile(file, content, imageOptions, report);
  return { ...reading, glyphs: reading.glyphs.filter(({ rows }) => rows.some(Boolean)) };
}

function checkedImageOptions({ ink, scale }: ImageOptions): ImageOptions {
  return {
    ink: ink && pick("ink", { dark: "dark", light: "light", all: "all" }, ink),
    scale: scale === undefined ? undefined : Math.round(inRange("scale", scale, 1, 1000)),
  };
}

/**
 * Finds the glyphs in source code, dot art, a BDF font or a PNG sprite sheet.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { glyphs } = findGlyphs("int n = 3;\nbyte heart[8] = { 0, 10, 31, 31, 14, 4, 0 };");
 * assert.deepEqual(glyphs, [{ name: "heart", rows: [0, 10, 31, 31, 14, 4, 0, 0] }]);
 * ```
 *
 * @throws {InputError} If a font or an image is damaged, or bytes that matter cannot be decoded.
 */
export function findGlyphs(
  content: string | Uint8Array,
  options: FindGlyphsOptions = {},
): FoundGlyphs {
  const report = new Report();
  const { glyphs: found, skipped, guesses = [] } = read(content, options, report);
  reportWarnings([...skipped, ...guesses, ...found.flatMap(warningsOnGlyph)], report);
  report.throwIfFailed();
  // Those in doubt are named too, so that the others have the names that a project knows them by.
  const trusted = withUniqueNames(found).filter(({ doubt }) => !doubt);
  const glyphs = trusted.map(({ name, rows, char }) => ({
    name,
    rows: [...rows],
    ...char && { char },
  }));
  return { glyphs, diagnostics: report.diagnostics };
}
