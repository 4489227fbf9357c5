// The files of this folder are copied into every generated TypeScript module, so they import only
// each other. templates/c/ does the same work in C, on the same tables.

// Tokens of `Tables.text`. 0x00-0x07 show that slot, and are followed by the number of the bitmap
// that it must hold. 0x10-0xFF are ROM codes.
/** Followed by a ROM code below 0x10. */
export const LITERAL = 0x08;
/** Followed by a number of cells to leave blank. */
export const SKIP = 0x09;
export const END = 0x0b;

/** All that is needed to draw a project's screens. */
export interface Tables {
  readonly columns: number;
  /** The column from which a row goes on at address 0x40. */
  readonly splitColumn: number;
  /** In the order in which they are sent. */
  readonly rows: readonly { readonly controller: number; readonly address: number }[];
  readonly twoLine: boolean;
  readonly dataLines: 4 | 8;
  readonly screenCount: number;
  /** How many bytes a number takes in `text`, the low byte first. */
  readonly indexBytes: number;
  /** Eight rows for each bitmap. They are numbered from 1. */
  readonly bitmaps: readonly number[];
  readonly text: readonly number[];
  /** Where in `text` each row starts: those of a blank screen, then those of each screen. */
  readonly starts: readonly number[];
}
