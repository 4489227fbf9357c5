import type { Place } from "../../base/source.ts";
import type { Shape } from "./shape.ts";

/** Something named in a row that takes a rectangle of the screen: a field, or a picture. */
export interface Block {
  readonly name: string;
  readonly width: number;
  /** The shapes of each of its rows, from the left. */
  readonly rows: readonly (readonly Shape[])[];
  /** Its last row can hold the cursor. */
  readonly cursor?: boolean;
  /** The text that gives it its width, if one does. */
  readonly widest?: Place;
}
