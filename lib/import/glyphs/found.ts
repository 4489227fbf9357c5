import type { Place } from "../../base/source.ts";
import type { Bitmap } from "../../glyph/bitmap.ts";

/** A glyph as a file has it. Its name may be missing, taken, or no identifier. */
export interface FoundGlyph {
  readonly name?: string;
  /** The character that it draws, if the file says. */
  readonly char?: string;
  readonly rows: Bitmap;
  readonly place: Place;
}
