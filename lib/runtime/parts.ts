// The primitives that every field comes down to. Each is written in TypeScript (draw.ts), in C
// (templates/c/parts/) and once more in the verifier. A part fills one row, and draws from a list
// of texts that goes with it.
import type { NumberFormat } from "./number.ts";
import type { Reading } from "./reading.ts";

export type Part = DrawingPart | PickPart | OverlayPart | ConditionPart;
export type DrawingPart = NumberPart | BarPart | LevelPart | TextPart;
/** Says which text of its list shows. */
export type PickPart = OptionPart | RangePart | EmptyPart;
/** Acts on cells that are drawn already. It has their count in place of a list. */
export type OverlayPart = CursorPart | BlinkPart;

/** The characters in the list of a number, in the order of ASCII. */
export const NUMERALS = "+,-./0123456789:;<=>?@ABCDEF";
/** It stands in every cell of a value that cannot be shown. */
export const HASH = 0x23;

export interface NumberPart {
  readonly kind: "number";
  readonly reading: Reading;
  readonly width: number;
  readonly format: NumberFormat;
  /** The cells from one digit to the next if its list draws them; 0 if the ROM does. */
  readonly pitch: number;
  /** It takes only the cells that its value needs. */
  readonly closesUp: boolean;
}

/** A horizontal bar. Its list has a cell with one column lit, with two, and so on. */
export interface BarPart {
  readonly kind: "bar";
  readonly reading: Reading;
  readonly width: number;
}

/**
 * One row of a vertical bar, or of one for each value of a series. Its list has a cell with one row
 * of dots lit, with two, and so on.
 */
export interface LevelPart {
  readonly kind: "level";
  readonly reading: Reading;
  readonly width: number;
  /** The steps that the rows below it show. */
  readonly below: number;
}

export interface TextPart {
  readonly kind: "text";
  readonly variable: number;
  readonly width: number;
  readonly closesUp: boolean;
  /** A bit for each slot that its letters may take. */
  readonly freeSlots?: number;
}

export interface OptionPart {
  readonly kind: "option";
  readonly variable: number;
}

/** Picks by the number of thresholds that are not above the value. */
export interface RangePart {
  readonly kind: "range";
  readonly reading: Reading;
  readonly thresholds: readonly number[];
}

/** Picks its second text if there is no value. */
export interface EmptyPart {
  readonly kind: "empty";
  readonly reading: Reading;
}

/** Where a field can hold the cursor. */
export interface CursorPart {
  readonly kind: "cursor";
  /** Its number in `Tables.cursorFields`. */
  readonly field: number;
}

/** Blanks the cells while the variable `phase` is 1, unless `when` is 0 or has no value. */
export interface BlinkPart {
  readonly kind: "blink";
  readonly phase: number;
  readonly when?: Reading;
}

/** It draws nothing. A menu asks it whether an item shows, or can be used. */
export interface ConditionPart {
  readonly kind: "condition";
  readonly reading: Reading;
}

export function picks(part: Part): part is PickPart {
  return part.kind === "option" || part.kind === "range" || part.kind === "empty";
}
