import type { Bitmap } from "../glyph/bitmap.ts";
import type { Picture } from "../glyph/picture.ts";
import type { Bus } from "../hardware/buses.ts";
import type { Display } from "../hardware/display.ts";
import type { Place, SourceText } from "../source.ts";
import type { Step } from "../text/replacements.ts";
import type { Field } from "./fields.ts";
import type { Messages } from "./messages.ts";

/** Something that the user named. */
export interface Named {
  readonly name: string;
  readonly place: Place;
}

export interface Glyph extends Named {
  readonly rows: Bitmap;
  /** Its name is a character, which it draws wherever text has it. */
  readonly isLetter?: boolean;
}

export interface NamedPicture extends Named {
  readonly cells: Picture;
}

export interface Screen extends Named {
  readonly rows: readonly SourceText[];
}

/** A project file as it was read: nothing is laid out yet. */
export interface Project {
  readonly display: Display;
  readonly bus: Bus;
  readonly declaredLanguages: readonly Named[];
  /** Those to build. */
  readonly languages: readonly string[];
  readonly fallback: readonly Step[];
  readonly messages: Messages;
  readonly fields: readonly Field[];
  readonly glyphs: readonly Glyph[];
  /** From files. They come after the ROM, and before the built-in letters. */
  readonly letters: ReadonlyMap<string, Bitmap>;
  /** A catalogue or a file of glyphs could not be read. */
  readonly lacksFiles: boolean;
  readonly pictures: readonly NamedPicture[];
  readonly screens: readonly Screen[];
}
