import type { Place } from "../../base/source.ts";
import { extentOf, type Shape } from "./shape.ts";

/** Something named in a row that takes a rectangle of the screen: a field, or a picture. */
export interface Block {
  readonly name: string;
  /** At its widest. */
  readonly width: number;
  /** The shapes of each of its rows, from the left. */
  readonly rows: readonly (readonly Shape[])[];
  /** The text that gives it its width, if one does. */
  readonly widest?: Place;
  /** Of a paragraph that is cut into pages. */
  readonly pages?: number;
}

export function oneRow(name: string, shapes: readonly Shape[]): Block {
  return { name, width: extentOf(shapes).most, rows: [shapes] };
}
