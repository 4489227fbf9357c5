// The files of this folder are copied into every generated TypeScript module, so they import only
// each other. templates/c/ does the same work in C, on the same tables.
import type { MenuTables } from "./menu_tables.ts";
import type { Part } from "./parts.ts";
import type { Variable } from "./variables.ts";

// Tokens of `Tables.text`. 0x00-0x07 show that slot, and are followed by the number of the bitmap
// that it must hold. 0x10-0xFF are ROM codes.
/** Followed by a ROM code below 0x10. */
export const LITERAL = 0x08;
/** Followed by a number of cells to leave as they are. */
export const SKIP = 0x09;
/**
 * Followed by a part and the entry of its list. Unless the tables are `nested`, it stands only at the
 * start of a row, and a column comes first.
 */
export const FIELD = 0x0a;
/** Ends a text, or a group. */
export const END = 0x0b;
// Only nested tables have the rest.
/** Followed by a part and the entry of its list. The text that it picks is drawn here. */
export const PICK = 0x0c;
/** Starts a group. Followed by its width, or by 0 if it leaves its fills to the group around it. */
export const GROUP = 0x0d;
/** Takes a share of its group's spare cells. */
export const FILL = 0x0e;
/** Followed by a part that acts on the cells of its group so far. */
export const OVERLAY = 0x0f;

/** How long each kind of write keeps the display busy, in microseconds. */
export type Waits = Readonly<Record<"command" | "data" | "clear" | "firstReset" | "reset", number>>;

/** A command of an initialisation. */
export interface StartStep {
  readonly byte: number;
  readonly waitUs: number;
  /** It is one pulse of E. On four lines, that carries only its high four bits. */
  readonly isReset?: boolean;
}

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
  /** Which of all those bytes sets the pins. */
  readonly portByteAt: number;
  /** What each transfer of port bytes starts with. */
  readonly lead: readonly number[];
  /** How often the last port byte is sent again between two writes, until the display is ready. */
  readonly idleBytes: number;
  /** The most bytes of one transfer. */
  readonly maxBytes: number;
}

/** A controller with I2C of its own. A control byte says what the bytes after it are. */
export interface SerialMap {
  readonly address: number;
  /** The most bytes of one transfer. */
  readonly maxBytes: number;
  /**
   * As fast as the display can take it: data as a `stream` behind one control byte, or all bytes in
   * `pairs` with one each, or a `single` pair in each transfer.
   */
  readonly pace: "stream" | "pairs" | "single";
  /** After a single pair, in microseconds. */
  readonly pauseUs: number;
}

/** A backlight of three colours. Each write to it is a register and its value. */
export interface ColourMap {
  readonly address: number;
  readonly setUp: readonly (readonly number[])[];
  /** Those of red, green and blue; or with `pins`, that of their port. */
  readonly registers: readonly number[];
  /** Of red and green, which are on while low. Blue is the backpack's backlight. */
  readonly pins?: readonly number[];
}

/** The buttons of a shield, which read low while they are down. */
export interface ButtonMap {
  readonly register: number;
  /** Of up, down, select and back. */
  readonly pins: readonly number[];
}

/** All that is needed to draw a project's screens. */
export interface Tables {
  readonly columns: number;
  /** The column from which a row goes on at address 0x40. */
  readonly splitColumn: number;
  /** In the order in which they are sent. */
  readonly rows: readonly {
    readonly row: number;
    readonly controller: number;
    readonly address: number;
  }[];
  /** False if another library initialises the display. */
  readonly ownsBus: boolean;
  readonly dataLines: 4 | 8;
  readonly waitUs: Waits;
  readonly start: {
    /** From power-on to the first write. */
    readonly powerOnUs: number;
    /** From any state to a cleared display that is off. */
    readonly begin: readonly StartStep[];
    /** From any state back into step, with no change to a display that is. */
    readonly mend: readonly StartStep[];
  };
  readonly port?: PortMap;
  readonly serial?: SerialMap;
  readonly colours?: ColourMap;
  readonly buttons?: ButtonMap;
  readonly screens: readonly string[];
  readonly languages: readonly string[];
  readonly variables: readonly Variable[];
  readonly parts: readonly Part[];
  /** The names of the fields that can hold the cursor. */
  readonly cursorFields: readonly string[];
  /** For each paragraph with pages, how many it has in each language. */
  readonly pages: readonly { readonly name: string; readonly counts: readonly number[] }[];
  /** If some screen has a menu or keys. */
  readonly menus?: MenuTables;
  /** For each letter that takes a free slot, the ROM code that stands in. Their bitmaps come first. */
  readonly plainLetters: readonly number[];
  /** Some row changes its shape, or has fields inside fields. Rows are then drawn from the left. */
  readonly nested: boolean;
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
