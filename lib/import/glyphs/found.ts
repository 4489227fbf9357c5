import type { Report } from "../../base/diagnostic.ts";
import type { Place } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import type { Bitmap } from "../../glyph/bitmap.ts";

/** A glyph as a file has it. Its name may be missing, taken, or no identifier. */
export interface FoundGlyph {
  readonly name?: string;
  /** The character that it draws, if the file says. */
  readonly char?: string;
  readonly rows: Bitmap;
  readonly place: Place;
  /** Why it seems to be no glyph after all. */
  readonly doubt?: Doubt;
  /** What was guessed in reading it. */
  readonly guess?: Warning;
}

/** It is about a whole list, which may have several glyphs. */
export interface Doubt {
  readonly name?: string;
  readonly place: Place;
  readonly why: string;
}

/** A warning that is held back until it is known to concern the user. */
export interface Warning {
  readonly code: string;
  readonly place: Place;
  readonly fact: string;
  readonly hint?: string;
  /** What the file calls the thing that it is about. */
  readonly name?: string;
  /** The letters of a font that it is about. */
  readonly chars?: readonly string[];
}

/** What a reader made of a file. */
export interface Reading {
  readonly glyphs: readonly FoundGlyph[];
  readonly skipped: readonly Warning[];
  /** What was guessed about the file as a whole. */
  readonly guesses?: readonly Warning[];
}

export function passedOver(name: string | undefined, place: Place, why: string): Warning {
  const what = name ? quote(name) : "a list";
  return { code: "skipped", place, fact: `Passed over ${what}: ${why}`, name };
}

export function warningsOnGlyph({ doubt, guess }: FoundGlyph): Warning[] {
  if (doubt) return [passedOver(doubt.name, doubt.place, doubt.why)];
  return guess ? [guess] : [];
}

export function reportWarnings(warnings: Iterable<Warning>, report: Report): void {
  for (const { code, place, fact, hint } of warnings) report.warn(code, place, fact, hint);
}
