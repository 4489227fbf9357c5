// What the firmware sets. Most fields have one variable, under their own name.

export type Align = "left" | "center" | "right";

export type Variable = NumberVariable | OptionVariable | TextVariable;

/** A scaled integer of 32 bits. */
export interface NumberVariable {
  readonly kind: "number";
  readonly name: string;
  /** With one, 215 stands for 21.5. */
  readonly decimals: number;
  /** The values that its field is made for. */
  readonly least: number;
  readonly most: number;
}

/** The number of an option. One past the last stands for any value that is no option. */
export interface OptionVariable {
  readonly kind: "option";
  readonly name: string;
  readonly options: readonly string[];
  /** Each tick goes to the next option, and a value that is no option is the first. */
  readonly animated: boolean;
}

/** A string, as a symbol for each cell: 0 for a blank, 1-15 from a list, or a ROM code. */
export interface TextVariable {
  readonly kind: "text";
  readonly name: string;
  readonly width: number;
  /** How many cells of a string are kept. It scrolls if that is more than the width. */
  readonly capacity: number;
  readonly align: Align;
  /** The symbols from 1 to this are voiced marks. */
  readonly marks: number;
  /** Of each character that is not its own ASCII code, the longest first. */
  readonly spellings: readonly Spelling[];
}

export type Spelling = readonly [text: string, symbols: readonly number[]];
