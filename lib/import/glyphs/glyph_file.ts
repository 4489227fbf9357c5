// Picks the reader for a file of glyphs.
import type { Report } from "../../base/diagnostic.ts";
import { Source } from "../../base/source.ts";
import { readBdf, readBdfAsVersion01 } from "./bdf.ts";
import { isBdf } from "./bdf_file.ts";
import type { ImageOptions } from "./dots.ts";
import type { FoundGlyph, Reading } from "./found.ts";
import { readPng } from "./png.ts";
import { readSourceCode, readSourceCodeAsVersion01 } from "./source_code.ts";
import { readSprites } from "./sprites.ts";
import { checkUndecoded, type Used } from "./undecoded.ts";

/** Every cell of a sprite sheet is among the glyphs, blank ones too. */
export function readImageFile(
  file: string,
  bytes: Uint8Array,
  options: ImageOptions,
  report: Report,
): Reading {
  const place = new Source(file, "").at(0);
  const image = readPng(bytes, place, report);
  return image ? readSprites(image, options, place, report) : { glyphs: [], skipped: [] };
}

/** `source` may have bytes that could not be decoded. They are an error if they change what is `used`. */
export function readTextFile(source: Source, used: Used, report: Report): Reading {
  const read = isBdf(source) ? readBdf : readSourceCode;
  const reading = read(source, report);
  checkUndecoded(source, read, reading, used, report);
  return reading;
}

/** The glyphs that version 0.1 found, whose names and order projects rely on. */
export function readTextFileAsVersion01(source: Source, report: Report): readonly FoundGlyph[] {
  const read = isBdf(source) ? readBdfAsVersion01 : readSourceCodeAsVersion01;
  return read(source, report);
}
