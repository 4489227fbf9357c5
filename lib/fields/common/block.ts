import type { Place } from "../../base/source.ts";
import type { FieldSpec } from "../../runtime/tables.ts";
import type { Cell } from "../../text/charset.ts";

/** Something named in a row that takes a rectangle of the screen: a field, or a fixed drawing. */
export interface Block {
  readonly name: string;
  readonly width: number;
  /** For each of its rows, the texts that the runtime picks from. A fixed drawing has one. */
  readonly lists: readonly (readonly (readonly Cell[])[])[];
  /** Undefined for a fixed drawing. */
  readonly spec?: FieldSpec;
  /** The text that gives it its width, if one does. */
  readonly widest?: Place;
  /** For a text field: the cells of each character that it shows. */
  readonly alphabet?: ReadonlyMap<string, readonly Cell[]>;
  /** Glyphs that it shows if slots are to spare, by key, with what stands in for each if not. */
  readonly standIns?: ReadonlyMap<number, Cell>;
}

/** A block on a screen, by its top left cell. */
export interface Placement {
  readonly block: Block;
  readonly row: number;
  readonly column: number;
}
