// The files of this folder are copied into every generated TypeScript module, so they import only
// each other. templates/c/ does the same work in C, on the same tables.

// Tokens of `Tables.text`. 0x00-0x07 show that slot, and are followed by the number of the bitmap
// that it must hold. 0x10-0xFF are ROM codes.
/** Followed by a ROM code below 0x10. */
export const LITERAL = 0x08;
/** Followed by a number of cells to leave as they are. */
export const SKIP = 0x09;
/** At the start of a row only. Followed by a column, a part, and the entry of the part's list. */
export const FIELD = 0x0a;
export const END = 0x0b;

/** How long each kind of write keeps the display busy, in microseconds. */
export type Waits = Readonly<Record<"command" | "data" | "clear" | "firstReset" | "reset", number>>;

export type Align = "left" | "center" | "right";

interface CommonSpec {
  readonly name: string;
  /** In cells; for a choice, in the language in which it is narrowest. */
  readonly width: number;
  readonly height: number;
  readonly cursor: boolean;
}

export interface NumberSpec extends CommonSpec {
  readonly kind: "number";
  /** Digits, sign and separator. */
  readonly characters: number;
  readonly decimals: number;
  readonly separator: string;
  readonly plus: boolean;
  readonly zeros: boolean;
  readonly align: Align;
  /** The cells from one digit to the next if its list draws them, from "+" to ":"; else 0. */
  readonly pitch: number;
}

/** Its list has each option, and then what a value that is no option shows. */
export interface ChoiceSpec extends CommonSpec {
  readonly kind: "choice";
  readonly options: readonly string[];
  readonly animated: boolean;
}

/** Its list has a cell with one step lit, with two, and so on to a full one. */
export interface BarSpec extends CommonSpec {
  readonly kind: "bar";
  readonly max: number;
  readonly steps: number;
  readonly vertical: boolean;
}

/** Its value is a symbol for each cell: 0 for a blank, 1-15 from its list, or a ROM code. */
export interface TextSpec extends CommonSpec {
  readonly kind: "text";
  /** How many cells of a string are kept. It scrolls if that is more than the width. */
  readonly room: number;
  readonly align: Align;
  /** The symbols from 1 to this are voiced marks. */
  readonly marks: number;
  /** The symbols of each character that is not its own ASCII code, the longest spelling first. */
  readonly spellings: readonly (readonly [string, readonly number[]])[];
}

export type FieldSpec = NumberSpec | ChoiceSpec | BarSpec | TextSpec;

/** An I2C backpack. Pins are masks of the port byte. */
export interface PortMap {
  readonly address: number;
  readonly rs: number;
  readonly e: number;
  readonly data: readonly number[];
  readonly backlight: number;
  readonly backlightActiveLow: boolean;
  /** The transfers that make the chip ready. */
  readonly setUp: readonly (readonly number[])[];
  /** What each transfer of port bytes starts with. */
  readonly lead: readonly number[];
  /** The byte times to let pass between two writes, so that the display has finished. */
  readonly idleBytes: number;
}

/** All that is needed to draw a project's screens. */
export interface Tables {
  readonly columns: number;
  /** The column from which a row goes on at address 0x40. */
  readonly splitColumn: number;
  /** In the order in which they are sent. */
  readonly rows: readonly { readonly controller: number; readonly address: number }[];
  readonly twoLine: boolean;
  /** False if another library initialises the display. */
  readonly ownsBus: boolean;
  readonly dataLines: 4 | 8;
  readonly waitUs: Waits;
  readonly port?: PortMap;
  readonly screens: readonly string[];
  readonly languages: readonly string[];
  readonly fields: readonly FieldSpec[];
  /** Each row of each field. */
  readonly parts: readonly { readonly field: number; readonly row: number }[];
  /** How many bytes a number takes in `text`, the low byte first. */
  readonly indexBytes: number;
  /** Eight rows for each bitmap. They are numbered from 1. */
  readonly bitmaps: readonly number[];
  readonly text: readonly number[];
  /** Where in `text` each entry starts: the fields' lists, then the rows of each view. */
  readonly starts: readonly number[];
  /** The entry at which the rows start. */
  readonly firstRow: number;
}
