// The files of this folder are copied into every generated TypeScript module, so they import only
// each other. templates/c/ does the same work in C, on the same tables.
import type { Part } from "./parts.ts";
import type { Variable } from "./variables.ts";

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
  /** How often the last port byte is sent again between two writes, until the display is ready. */
  readonly idleBytes: number;
  /** The most bytes of one transfer. */
  readonly maxBytes: number;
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
  readonly variables: readonly Variable[];
  readonly parts: readonly Part[];
  /** The names of the fields that can hold the cursor. */
  readonly cursorFields: readonly string[];
  /** How many bytes a number takes in `text`, the low byte first. */
  readonly indexBytes: number;
  /** Eight rows for each bitmap. They are numbered from 1. */
  readonly bitmaps: readonly number[];
  /** Some slot holds more than one of them, by turns. */
  readonly reloads: boolean;
  readonly text: readonly number[];
  /** Where in `text` each entry starts: the fields' lists, then the rows of each view. */
  readonly starts: readonly number[];
  /** The entry at which the rows start. */
  readonly firstRow: number;
}
