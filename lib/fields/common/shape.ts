import { sum } from "../../base/lists.ts";
import type { DrawingPart, PickPart } from "../../runtime/parts.ts";
import type { Cell } from "../../text/charset.ts";

/** What a field comes down to: fixed cells, and the runtime's primitives with what they draw from. */
export type Shape = FixedCells | Drawing | Picker;

export interface FixedCells {
  readonly kind: "cells";
  readonly cells: readonly Cell[];
}

/** Cells that the runtime works out from a value, such as a number or a bar. */
export interface Drawing {
  readonly kind: "drawing";
  /** Its field's name. */
  readonly name: string;
  readonly part: DrawingPart;
  /** The texts that the part draws from. */
  readonly list: readonly (readonly Cell[])[];
  /** Without this, all of the list may show at once. */
  readonly sharing?: SlotSharing;
  /** For a text: the cells of each character that it shows. */
  readonly alphabet?: ReadonlyMap<string, readonly Cell[]>;
  /** Glyphs that it shows if slots are to spare, by key, with what stands in for each if not. */
  readonly standIns?: ReadonlyMap<number, Cell>;
}

/** One of several options, by a value. */
export interface Picker {
  readonly kind: "pick";
  /** Its field's name. */
  readonly name: string;
  readonly part: PickPart;
  readonly options: readonly (readonly Shape[])[];
  readonly sharing: SlotSharing;
  /** Of its widest option. */
  readonly width: number;
}

/** Texts of which only one shows at a time, so that they can use the same slots. */
export interface SlotSharing {
  /** Shapes with the same key show the text with the same number. */
  readonly key: string;
  /** How many texts share, from the first on. Any others may show beside them. */
  readonly count: number;
  /** Spare slots go to its glyphs, so that a change needs no reload. The lowest rank is first. */
  readonly pinRank?: number;
}

export function fixedCells(cells: readonly Cell[]): FixedCells {
  return { kind: "cells", cells };
}

export function picker(
  name: string,
  part: PickPart,
  options: readonly (readonly Shape[])[],
  pinRank?: number,
): Picker {
  const sharing = { key: JSON.stringify(part), count: options.length, pinRank };
  const width = Math.max(...options.map(totalWidth));
  return { kind: "pick", name, part, options, sharing, width };
}

export function shapeWidth(shape: Shape): number {
  switch (shape.kind) {
    case "cells":
      return shape.cells.length;
    case "drawing":
      return shape.part.width;
    case "pick":
      return shape.width;
  }
}

export function totalWidth(shapes: readonly Shape[]): number {
  return sum(shapes.map(shapeWidth));
}
