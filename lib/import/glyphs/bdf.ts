// Puts the characters of a BDF font into cells.
import type { Report } from "../../base/diagnostic.ts";
import type { Source } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { type Bitmap, BLANK, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import { charsetOf } from "./bdf_charset.ts";
import { type BdfCharacter, type Ink, parseBdf } from "./bdf_file.ts";
import type { Reading, Warning } from "./found.ts";

function fitsAcross({ left, width }: Ink): boolean {
  return left >= 0 && left + width <= GLYPH_WIDTH;
}

function fitsDown({ top, height }: Ink): boolean {
  return top >= 0 && top + height <= GLYPH_HEIGHT;
}

function fits(ink: Ink): boolean {
  return fitsAcross(ink) && fitsDown(ink);
}

function bitmapOf({ left, top, width, rows }: Ink): Bitmap {
  const dotsToTheRight = GLYPH_WIDTH - left - width;
  return BLANK.map((_, y) => (rows[y - top] ?? 0) << dotsToTheRight);
}

function passedOverAs(why: string, characters: readonly BdfCharacter[]): Warning[] {
  if (characters.length === 0) return [];
  const { name, place } = characters[0]!;
  const count = plural(characters.length, "character");
  const fact = `Passed over ${count} as ${why}, the first ${quote(name)}`;
  return [{ code: "skipped", place, fact, name }];
}

export function readBdf(source: Source, report: Report): Reading {
  const { head, characters } = parseBdf(source, report);
  const charOf = charsetOf(head);
  const glyphs = characters.flatMap(({ name, code, place, ink }) =>
    ink && fits(ink) ? [{ name, char: charOf?.(code), rows: bitmapOf(ink), place }] : []
  );
  const skipped = [
    // Fonts leave blank the letters that they lack.
    ...passedOverAs("blank", characters.filter(({ ink }) => !ink)),
    ...passedOverAs("larger than 5x8", characters.filter(({ ink }) => ink && !fits(ink))),
  ];
  return { glyphs, skipped };
}
