import type { Diagnostic } from "../base/diagnostic.ts";
import type { Field } from "../fields/kinds.ts";
import type { Bus } from "../hardware/buses.ts";
import type { Display } from "../hardware/display.ts";
import type { Glyph } from "../project/project.ts";
import type { Tables } from "../runtime/tables.ts";
import type { StringSet } from "./strings.ts";
import type { View } from "./tables/pack.ts";

/**
 * A compiled and verified project, for `emitC`, `emitTypeScript`, `emitJson` and `preview`. Members
 * that are marked internal may change in any release.
 */
export interface Program {
  /** The names of the screens, in the order of the project file. */
  readonly screens: readonly string[];
  /** The languages that were built, the one that firmware starts in first. */
  readonly languages: readonly string[];
  /** What is worth a look but did not stop the build. */
  readonly warnings: readonly Diagnostic[];
  /** @internal */
  readonly display: Display;
  /** @internal */
  readonly bus: Bus;
  /** @internal */
  readonly glyphs: readonly Glyph[];
  /** @internal */
  readonly fields: readonly Field[];
  /** @internal What the source asks for. */
  readonly views: readonly View[];
  /** @internal The messages of a project that has no screens. */
  readonly strings: readonly StringSet[];
  /** @internal What every target runs. */
  readonly tables: Tables;
  /** @internal A comment for each of the tables' bitmaps, and for its texts by where they start. */
  readonly notes: {
    readonly bitmaps: readonly string[];
    readonly text: ReadonlyMap<number, string>;
  };
}
