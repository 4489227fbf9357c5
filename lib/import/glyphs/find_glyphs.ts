import { type Diagnostic, Report } from "../../base/diagnostic.ts";
import { decodeFile } from "../../base/encodings.ts";
import { inRange, pick } from "../../base/options.ts";
import { Source } from "../../base/source.ts";
import type { NamedGlyph } from "../../glyph/icons.ts";
import { readBdf } from "./bdf.ts";
import { isBdf } from "./bdf_file.ts";
import type { ImageOptions } from "./dots.ts";
import { type Reading, reportWarnings } from "./found.ts";
import { isPng, readPng } from "./png.ts";
import { readSourceCode } from "./source_code.ts";
import { readSprites } from "./sprites.ts";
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
  /** Each name is an identifier, and unique. A font also gives the `char` that a glyph draws. */
  readonly glyphs: (NamedGlyph & { char?: string })[];
  /** A warning for each thing that it passed over. */
  readonly diagnostics: Diagnostic[];
}

/** Every cell of a sprite sheet is among the glyphs, blank ones too. */
export function readGlyphFile(
  content: string | Uint8Array,
  options: FindGlyphsOptions,
  report: Report,
): Reading {
  const { file = "<text>", encoding } = options;
  if (isPng(content)) {
    const place = new Source(file, "").at(0);
    const image = readPng(content, place, report);
    return { glyphs: image ? readSprites(image, options, place, report) : [], skipped: [] };
  }
  const source = new Source(file, decodeFile(file, content, encoding));
  return isBdf(source) ? readBdf(source, report) : readSourceCode(source, report);
}

function checkedImageOptions({ ink, scale }: ImageOptions): ImageOptions {
  return {
    ink: ink && pick("ink", { dark: "dark", light: "light" }, ink),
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
 * @throws {InputError} If a font or an image is damaged.
 */
export function findGlyphs(
  content: string | Uint8Array,
  options: FindGlyphsOptions = {},
): FoundGlyphs {
  const report = new Report();
  const reading = readGlyphFile(content, { ...options, ...checkedImageOptions(options) }, report);
  reportWarnings(reading.skipped, report);
  report.throwIfFailed();
  const found = reading.glyphs.filter(({ rows }) => !isPng(content) || rows.some(Boolean));
  const glyphs = withUniqueNames(found).map(({ name, rows, char }) => ({
    name,
    rows: [...rows],
    ...char && { char },
  }));
  return { glyphs, diagnostics: report.diagnostics };
}
