// What the firmware sets. Most fields have one variable, under their own name. The runtime's own
// have names that start with a digit, as no field's can, and have no setters.

export type Align = "left" | "center" | "right";

export type Variable = NumberVariable | OptionVariable | TextVariable | SeriesVariable;

/** A scaled integer of 32 bits. */
export interface NumberVariable {
  readonly kind: "number";
  readonly name: string;
  /** With one, 215 stands for 21.5. */
  readonly decimals: number;
  /** The values that its field is made for. */
  readonly least: number;
  readonly most: number;
  /** Where a slider ends, if `most` is far beyond what is usual. */
  readonly usualMost?: number;
  /** How a person may write it, beside plain digits. */
  readonly notation?: Notation;
  /** Some field has a text for when it has no value. It then starts so, unless it has `initial`. */
  readonly nullable?: boolean;
  /** The firmware can read it back. The largest size of a value that must come back as it was. */
  readonly readsBack?: number;
  readonly initial?: number;
}

export type Notation =
  | { readonly kind: "bits"; readonly base: number }
  /** `units` has the seconds in each. */
  | { readonly kind: "time"; readonly units: readonly number[] }
  | { readonly kind: "si" };

/** The number of an option. One past the last stands for any value that is no option. */
export interface OptionVariable {
  readonly kind: "option";
  readonly name: string;
  readonly options: readonly string[];
  /** Each tick goes to the next option, and a value that is no option is the first. */
  readonly animated: boolean;
  readonly initial?: number;
}

/**
 * A string, as a symbol for each cell: 0 for a blank, 1-15 from a list, a ROM code, or from
 * `FIRST_LETTER` on a letter that takes a free slot.
 */
export interface TextVariable {
  readonly kind: "text";
  readonly name: string;
  readonly width: number;
  /** How many cells of a string are kept. It scrolls if that is more than the width. */
  readonly capacity: number;
  readonly align: Align;
  /** A shorter string takes only its own cells. */
  readonly closesUp: boolean;
  /** The ticks that a marquee waits at its start. */
  readonly pause: number;
  /** The symbols from 1 to this are voiced marks. */
  readonly marks: number;
  /** Of each character that is not its own ASCII code, the longest first. */
  readonly spellings: readonly Spelling[];
  readonly initial?: string;
}

export type Spelling = readonly [text: string, symbols: readonly number[]];

export const FIRST_LETTER = 0x100;

/** The last so many numbers, the oldest first. It starts with none. */
export interface SeriesVariable {
  readonly kind: "series";
  readonly name: string;
  readonly length: number;
}
