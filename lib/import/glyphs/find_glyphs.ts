import { type Diagnostic, Report } from "../../base/diagnostic.ts";
import { decodeFile } from "../../base/encodings.ts";
import { isIdentifier, toIdentifier } from "../../base/identifiers.ts";
import { inRange, pick } from "../../base/options.ts";
import { Source } from "../../base/source.ts";
import type { NamedGlyph } from "../../glyph/icons.ts";
import { isCharacter } from "../../text/spelling.ts";
import { isBdf, readBdf } from "./bdf.ts";
import type { FoundGlyph } from "./found.ts";
import { isPng, readPng } from "./png.ts";
import { readSourceCode } from "./source_code.ts";
import { type ImageOptions, readSprites } from "./sprites.ts";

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

/** Every cell of a sprite sheet is among them, blank ones too. */
export function sightGlyphs(
  content: string | Uint8Array,
  options: FindGlyphsOptions,
  report: Report,
): FoundGlyph[] {
  const { file = "<text>", encoding } = options;
  if (isPng(content)) {
    const place = new Source(file, "").at(0);
    const image = readPng(content, place, report);
    return image ? readSprites(image, options, place, report) : [];
  }
  const source = new Source(file, decodeFile(file, content, encoding));
  return (isBdf(source) ? readBdf : readSourceCode)(source, report);
}

/** Gives each glyph an identifier that no other has. */
export function withUniqueNames<T extends Pick<FoundGlyph, "name" | "char">>(
  glyphs: readonly T[],
): (T & { name: string })[] {
  const counts = new Map<string, number>();
  return glyphs.map((glyph, index) => {
    const { name = "", char = isCharacter(name) && !isIdentifier(name) ? name : undefined } = glyph;
    const words = toIdentifier(
      char && !/^[A-Za-z]\w/.test(name)
        ? `u${char.codePointAt(0)!.toString(16).padStart(4, "0")}`
        : name,
    );
    const stem = isIdentifier(name)
      ? name
      : /^[A-Za-z]/.test(words)
      ? words
      : `glyph_${words || index}`;
    let unique = stem;
    while (counts.has(unique)) {
      unique = `${stem}_${counts.set(stem, counts.get(stem)! + 1).get(stem)}`;
    }
    counts.set(unique, 1);
    return { ...glyph, name: unique, char };
  });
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
  const ink = options.ink && pick("ink", { dark: "dark", light: "light" }, options.ink);
  const scale = options.scale === undefined
    ? undefined
    : Math.round(inRange("scale", options.scale, 1, 1000));
  const found = sightGlyphs(content, { ...options, ink, scale }, report)
    .filter(({ rows }) => !isPng(content) || rows.some(Boolean));
  report.throwIfFailed();
  const glyphs = withUniqueNames(found).map(({ name, rows, char }) => ({
    name,
    rows: [...rows],
    ...char && { char },
  }));
  return { glyphs, diagnostics: report.diagnostics };
}
