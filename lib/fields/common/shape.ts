import type { DrawingPart, OverlayPart, PickPart } from "../../runtime/parts.ts";
import type { Cell } from "../../text/charset.ts";
import { type Extent, nested, NOTHING, oneOfExtents, sideBySide } from "./extent.ts";

/** What a field comes down to: fixed cells, and the runtime's primitives with what they draw from. */
export type Shape = FixedCells | Fill | Drawing | Picker | Group | Overlay;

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
  /** Letters that take free slots as they come, by key, with what shows once none is left. */
  readonly plainLetters?: ReadonlyMap<number, Cell>;
}

/** It takes a share of the spare cells of the group that it stands in. */
export interface Fill {
  readonly kind: "fill";
}

/** One of several options, by a value. */
export interface Picker {
  readonly kind: "pick";
  /** Its field's name. */
  readonly name: string;
  readonly part: PickPart;
  readonly options: readonly (readonly Shape[])[];
  /** For messages: a value that picks each option, as a person writes it. */
  readonly values: readonly (string | undefined)[];
  readonly sharing: SlotSharing;
  readonly extent: Extent;
}

/** Shapes whose width changes, in a width that does not. Spare cells go to its fills, or its end. */
export interface Group {
  readonly kind: "group";
  readonly shapes: readonly Shape[];
  readonly extent: Extent;
}

/** Shapes, and a part that then acts on the cells that they took. */
export interface Overlay {
  readonly kind: "overlay";
  readonly shapes: readonly Shape[];
  readonly part: OverlayPart;
  readonly extent: Extent;
}

/** Texts of which only one shows at a time, so that they can use the same slots. */
export interface SlotSharing {
  /** Shapes with the same key show the text with the same number. */
  readonly key: string;
  /** How many texts share, from the first on. Any others may show beside them. */
  readonly count: number;
  /** Spare slots go to its glyphs, so that a change needs no reload. The lowest rank is first. */
  readonly pinRank?: number;
  /** The texts are a menu's items, and so several of them show at a time. */
  readonly window?: ItemWindow;
}

export interface ItemWindow {
  readonly rows: number;
  /** For each text: it is always in the menu, and so keeps those on its two sides apart. */
  readonly isFixed: readonly boolean[];
}

/** A horizontal bar changes more often than a choice, so it gets spare slots first. */
export const PIN_RANK = { bar: 1, choice: 2 } as const;

export const FILL: Fill = { kind: "fill" };

export function fixedCells(cells: readonly Cell[]): FixedCells {
  return { kind: "cells", cells };
}

export function picker(
  name: string,
  part: PickPart,
  options: readonly (readonly Shape[])[],
  values: readonly (string | undefined)[],
  pinRank?: number,
): Picker {
  const sharing = { key: JSON.stringify(part), count: options.length, pinRank };
  const extent = nested(oneOfExtents(options.map(extentOf)));
  return { kind: "pick", name, part, options, values, sharing, extent };
}

export function group(shapes: readonly Shape[], width: number): Group {
  const extent = { ...nested(extentOf(shapes)), least: width, most: width, fills: 0 };
  return { kind: "group", shapes, extent };
}

export function overlay(shapes: readonly Shape[], part: OverlayPart): Overlay {
  return { kind: "overlay", shapes, part, extent: nested(extentOf(shapes)) };
}

/** Of shapes that stand side by side. */
export function extentOf(shapes: readonly Shape[]): Extent {
  return sideBySide(shapes.map(extentOfOne));
}

/** At its widest. */
export function shapeWidth(shape: Shape): number {
  return extentOfOne(shape).most;
}

/** They always take the same cells, so what stands after them never moves. */
export function isRigid(shapes: readonly Shape[]): boolean {
  const { least, most, fills } = extentOf(shapes);
  return least === most && fills === 0;
}

/** The shapes that stand directly inside one. */
export function innerShapes(shape: Shape): readonly Shape[] {
  if (shape.kind === "pick") return shape.options.flat();
  return "shapes" in shape ? shape.shapes : [];
}

/** All shapes at any depth. One that stands in several options is listed once. */
export function allShapes(shapes: readonly Shape[]): Shape[] {
  const found = new Set(shapes);
  for (const shape of found) {
    for (const inner of innerShapes(shape)) found.add(inner);
  }
  return [...found];
}

/** As a row would be written, with the name of each field. */
export function shapesInWords(shapes: readonly Shape[]): string {
  const words = shapes.map((shape) => {
    if (shape.kind === "cells") return shape.cells.map(({ label }) => label).join("");
    if (shape.kind === "fill") return "{fill}";
    return "name" in shape ? `{${shape.name}}` : shapesInWords(shape.shapes);
  });
  return words.join("");
}

function extentOfOne(shape: Shape): Extent {
  switch (shape.kind) {
    case "cells":
      return { ...NOTHING, least: shape.cells.length, most: shape.cells.length };
    case "fill":
      return { ...NOTHING, fills: 1, heldFills: 1, steps: 1 };
    case "drawing": {
      const { part } = shape;
      const closesUp = "closesUp" in part && part.closesUp;
      return { ...NOTHING, least: closesUp ? 0 : part.width, most: part.width, steps: 1 };
    }
    default:
      return shape.extent;
  }
}
