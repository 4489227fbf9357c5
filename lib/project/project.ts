import type { Named, Source, SourceText } from "../base/source.ts";
import type { Bitmap } from "../glyph/bitmap.ts";
import type { Picture } from "../glyph/picture.ts";
import type { Bus } from "../hardware/buses.ts";
import type { Display } from "../hardware/display.ts";
import type { Step } from "../text/fallback_steps.ts";
import type { Messages } from "./messages.ts";
import type { MenuSettings, Navigation } from "./screens/menu.ts";

export interface Glyph extends Named {
  readonly rows: Bitmap;
  /** Its name is a character, which it draws wherever text has it. */
  readonly isLetter?: boolean;
}

export interface NamedPicture extends Named {
  readonly cells: Picture;
}

export interface Screen extends Named, Navigation {
  readonly rows: readonly SourceText[];
}

/** A project file as it was read, but for its fields: nothing is laid out yet. */
export interface Project {
  readonly source: Source;
  readonly display: Display;
  readonly bus: Bus;
  readonly declaredLanguages: readonly Named[];
  /** Those to build. */
  readonly languages: readonly string[];
  readonly fallback: readonly Step[];
  readonly messages: Messages;
  readonly glyphs: readonly Glyph[];
  /** From files. They come after the ROM, and before the built-in letters. */
  readonly letters: ReadonlyMap<string, Bitmap>;
  /** A catalogue or a file of glyphs could not be read. */
  readonly lacksFiles: boolean;
  readonly pictures: readonly NamedPicture[];
  readonly screens: readonly Screen[];
  readonly menus: MenuSettings;
}
