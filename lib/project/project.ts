import type { Bitmap } from "../glyph/bitmap.ts";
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
  readonly screens: readonly Screen[];
}
