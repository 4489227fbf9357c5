import type { Report } from "../../base/diagnostic.ts";
import type { Named, SourceText } from "../../base/source.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import type { Reading } from "../../runtime/reading.ts";
import type { Variable } from "../../runtime/variables.ts";
import type { Cell, Charset } from "../../text/charset.ts";
import type { Block } from "./block.ts";
import type { Key } from "./keys.ts";
import type { LetterTable } from "./letter_table.ts";
import type { Piece } from "./pieces.ts";

/** All that there is to know about one kind of field. `Settings` are its keys, as they were read. */
export interface FieldKind<Settings> {
  readonly keys: { readonly [Name in keyof Settings]-?: Key<NonNullable<Settings[Name]>> };
  /** A field needs one of these keys. */
  readonly required: readonly (keyof Settings & string)[];
  /** Why a field's keys do not go together, if they do not. */
  conflict?(field: Settings): string | undefined;
  /** It shows texts of the project, which depend on the language and on the fallback. */
  hasWords?(field: Settings): boolean;
  /** What the firmware sets, if anything. */
  variable(field: Named & Settings, text: TextResources): Variable | undefined;
  /** The constants that stand for its values in generated code. */
  constants?(field: Settings): readonly Named[];
  /** Turns a field into the runtime's primitives. */
  lower(field: Named & Settings, scope: FieldScope): Block;
}

/** What a text is a part of, if not of a screen's row. */
export interface Container {
  readonly what: string;
  /** It may have line breaks. */
  readonly breaks?: boolean;
  /** It is settled at build time, and so can hold no field. */
  readonly isFixed?: boolean;
}

export interface TextResources {
  readonly charset: Charset;
  readonly letters: LetterTable;
}

/** What a field can ask of the screen and the language for which it is lowered. */
export interface FieldScope extends TextResources {
  readonly geometry: Geometry;
  readonly report: Report;
  /** The number of a field's variable. */
  variableOf(field: Named): number;
  /** The number that a field stands for: its own, or what it works out from another's. */
  readingOf(field: Named): Reading;
  /** One of the project's glyphs, or else an icon. */
  glyph(name: string): Cell | undefined;
  /** Encodes a text, and looks up the `{names}` in it. */
  pieces(text: SourceText, inside?: Container): Piece[];
}
