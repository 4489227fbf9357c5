// The primitives that every field comes down to. Each is written in TypeScript (draw.ts), in C
// (templates/c/parts/) and once more in the verifier. A part fills one row, and draws from a list
// of texts that goes with it.
import type { NumberFormat } from "./number.ts";
import type { Reading } from "./reading.ts";

export type Part = DrawingPart | PickPart | CursorPart;
export type DrawingPart = NumberPart | BarPart | LevelPart | TextPart;
/** Says which text of its list shows. */
export type PickPart = OptionPart;

/** The characters in the list of a number, in the order of ASCII. */
export const NUMERALS = "+,-./0123456789:";
/** It stands in every cell of a value that cannot be shown. */
export const HASH = 0x23;

export interface NumberPart {
  readonly kind: "number";
  readonly reading: Reading;
  readonly width: number;
  readonly format: NumberFormat;
  /** The cells from one digit to the next if its list draws them; 0 if the ROM does. */
  readonly pitch: number;
}

/** A horizontal bar. Its list has a cell with one column lit, with two, and so on. */
export interface BarPart {
  readonly kind: "bar";
  readonly reading: Reading;
  readonly width: number;
}

/** One row of a vertical bar. Its list has a cell with one row of dots lit, with two, and so on. */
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
}

export interface OptionPart {
  readonly kind: "option";
  readonly variable: number;
}

/** Where a field can hold the cursor. It draws nothing, and has a width in place of a list. */
export interface CursorPart {
  readonly kind: "cursor";
  /** Its number in `Tables.cursorFields`. */
  readonly field: number;
}
