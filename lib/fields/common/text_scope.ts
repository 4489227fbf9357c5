import type { Report } from "../../base/diagnostic.ts";
import type { SourceText } from "../../base/source.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import type { Cell, Charset } from "../../text/charset.ts";
import type { Piece } from "./pieces.ts";

/** What a text is a part of, if not of a screen's row. */
export interface Container {
  readonly what: string;
  readonly breaks: boolean;
}

/** How a field turns its texts into cells, for one screen in one language. */
export interface TextScope {
  readonly charset: Charset;
  readonly blank: Cell;
  readonly geometry: Geometry;
  readonly report: Report;
  /** One of the project's glyphs, or else an icon. */
  glyph(name: string): Cell | undefined;
  pieces(text: SourceText, inside?: Container): Piece[];
}
