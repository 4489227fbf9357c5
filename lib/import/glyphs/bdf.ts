// Puts the characters of a BDF font into cells.
import type { Report } from "../../base/diagnostic.ts";
import type { Source } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { type Bitmap, BLANK, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import { charOfName, charsetNamed, charsetNameOf, charsetOfVersion01 } from "./bdf_charset.ts";
import { type BdfCharacter, type Ink, numbersAfter, parseBdf } from "./bdf_file.ts";
import type { FoundGlyph, Reading, Warning } from "./found.ts";

interface Letter extends BdfCharacter {
  readonly char?: string;
}

interface InkedLetter extends Letter {
  readonly ink: Ink;
}

function fitsAcross({ left, width }: Ink): boolean {
  return left >= 0 && left + width <= GLYPH_WIDTH;
}

function fitsDown({ top, height }: Ink): boolean {
  return top >= 0 && top + height <= GLYPH_HEIGHT;
}

function bitmapOf({ left, top, width, rows }: Ink): Bitmap {
  const dotsToTheRight = GLYPH_WIDTH - left - width;
  return BLANK.map((_, y) => (rows[y - top] ?? 0) << dotsToTheRight);
}

function glyphOf({ name, char, place, ink }: InkedLetter): FoundGlyph {
  return { name, char, place, rows: bitmapOf(ink) };
}

function hasInk(letter: Letter): letter is InkedLetter {
  return letter.ink !== undefined;
}

function isSmallEnough({ ink }: InkedLetter): boolean {
  return ink.width <= GLYPH_WIDTH && ink.height <= GLYPH_HEIGHT;
}

function moved(letter: InkedLetter, right: number, down: number): InkedLetter {
  const { ink } = letter;
  return { ...letter, ink: { ...ink, left: ink.left + right, top: ink.top + down } };
}

/** The least move that brings the dots from `start` up to `end` into a cell, or 0 if none does. */
function moveInto(size: number, start: number, end: number): number {
  if (end - start > size) return 0;
  return start < 0 ? -start : Math.min(0, size - end);
}

/** All move up or down together, or not at all, so that they stay on one line. */
function commonMoveDown(letters: readonly InkedLetter[]): number {
  let top = Infinity;
  let bottom = -Infinity;
  for (const { ink } of letters) {
    top = Math.min(top, ink.top);
    bottom = Math.max(bottom, ink.top + ink.height);
  }
  return moveInto(GLYPH_HEIGHT, top, bottom);
}

/** The font's bounding box says where its cell starts, if that is not at the origin. */
function commonMoveRight(letters: readonly InkedLetter[], head: string): number {
  const [, , boxLeft = 0] = numbersAfter("FONTBOUNDINGBOX", head);
  const fitting = (right: number): number =>
    letters.filter((letter) => fitsAcross(moved(letter, right, 0).ink)).length;
  return fitting(-boxLeft) > fitting(0) ? -boxLeft : 0;
}

function nudgedAcross(letter: InkedLetter): InkedLetter {
  const { left, width } = letter.ink;
  return moved(letter, moveInto(GLYPH_WIDTH, left, left + width), 0);
}

/** One warning for all of `letters`. `describe` gets their count in words. */
function warningOn(
  letters: readonly Letter[],
  code: string,
  describe: (count: string) => string,
  hint?: string,
): Warning[] {
  if (letters.length === 0) return [];
  const { name, place } = letters[0]!;
  const fact = `${describe(plural(letters.length, "character"))}, the first ${quote(name)}`;
  const chars = letters.filter(hasInk).flatMap(({ char }) => char ?? []);
  return [{ code, place, fact, hint, name, chars }];
}

function passedOverAs(why: string, letters: readonly Letter[]): Warning[] {
  return warningOn(letters, "skipped", (count) => `Passed over ${count} as ${why}`);
}

function placeInCells(letters: readonly InkedLetter[], head: string): Reading {
  const right = commonMoveRight(letters, head);
  const down = commonMoveDown(letters);
  const aligned = letters.map((letter) => moved(letter, right, down));
  const kept = aligned.filter(({ ink }) => fitsDown(ink));
  const outside = aligned.filter(({ ink }) => !fitsDown(ink));
  const nudged = kept.filter(({ ink }) => !fitsAcross(ink));
  const way = `${plural(Math.abs(down), "row")} ${down > 0 ? "down" : "up"}`;
  return {
    glyphs: kept.map(nudgedAcross).map(glyphOf),
    skipped: passedOverAs("reaching above or below the cell", outside),
    guesses: [
      ...warningOn(nudged, "guessed", (count) => `Moved ${count} sideways into the cell`),
      ...warningOn(down ? kept : [], "guessed", (count) => `Moved ${count} ${way} into the cell`),
    ],
  };
}

export function readBdf(source: Source, report: Report): Reading {
  const { head, characters } = parseBdf(source, report);
  const charsetName = charsetNameOf(head);
  const charOfCode = charsetNamed(charsetName);
  const letters = characters.map((character): Letter => ({
    ...character,
    char: charOfCode?.(character.code) ?? charOfName(character.name),
  }));
  const inked = letters.filter(hasInk);
  const placed = placeInCells(inked.filter(isSmallEnough), head);
  const unknown = warningOn(
    charOfCode ? [] : inked.filter(({ char }) => !char),
    "skipped",
    (count) =>
      `The font's encoding ${quote(charsetName)} is unknown, so no letter is known for ${count}`,
    'Save the font as Unicode (ISO10646-1), or list its letters in their order as "chars".',
  );
  const skipped = [
    // Fonts leave blank the letters that they lack.
    ...passedOverAs("blank", letters.filter((letter) => !hasInk(letter))),
    ...passedOverAs("larger than 5x8", inked.filter((letter) => !isSmallEnough(letter))),
    ...placed.skipped,
    ...unknown,
  ];
  return { ...placed, skipped };
}

/** Version 0.1 moved no character, and knew fewer encodings. */
export function readBdfAsVersion01(source: Source, report: Report): FoundGlyph[] {
  const { head, characters } = parseBdf(source, report);
  const charOfCode = charsetOfVersion01(head);
  const fitting = characters.filter(hasInk).filter(({ ink }) => fitsAcross(ink) && fitsDown(ink));
  return fitting.map((letter) => glyphOf({ ...letter, char: charOfCode?.(letter.code) }));
}
