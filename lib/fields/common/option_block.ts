// What the kinds that show one of several texts have in common.
import type { Report } from "../../base/diagnostic.ts";
import { repeated } from "../../base/lists.ts";
import type { Named, Place } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { HASH } from "../../runtime/parts.ts";
import type { Align } from "../../runtime/variables.ts";
import { oneOfExtents } from "./extent.ts";
import type { FieldKind, FieldScope } from "./field_kind.ts";
import { alignKey, WIDTH } from "./keys.ts";
import type { Option } from "./options.ts";
import { PAD, type Pad, padded } from "./padding.ts";
import { type Piece, placeOfExcess, shapesOf, widthOf } from "./pieces.ts";
import { extentOf, fixedCells, type Shape } from "./shape.ts";
import { describeWidest } from "./widest.ts";

export interface OptionLayout {
  readonly width?: number;
  readonly align?: Align;
  readonly pad?: Pad;
}

export const OPTION_LAYOUT_KEYS: FieldKind<OptionLayout>["keys"] = {
  width: WIDTH,
  align: alignKey("The default is left."),
  pad: PAD,
};

/** Options of one row. Unless they have `pad: none`, all are as wide as the field. */
export interface AlignedOptions {
  readonly width: number;
  readonly options: readonly (readonly Shape[])[];
  readonly widest?: Place;
}

export function optionPieces({ shows, place }: Option, field: Named, scope: FieldScope): Piece[] {
  if ("value" in shows) return scope.pieces(shows, { what: `field ${quote(field.name)}` });
  return [{ kind: "cells", cells: [scope.charset.glyph(shows, `{${field.name}}`)], place }];
}

/** Without a width of its own, a field is as wide as its widest option. */
export function alignOptions(
  field: Named & OptionLayout,
  texts: readonly (readonly Piece[])[],
  { charset, report }: FieldScope,
): AlignedOptions {
  const needed = Math.max(1, ...texts.map(widthOf));
  const limit = field.width ?? needed;
  for (const pieces of texts) checkTextWidth("This option", pieces, field, limit, report);
  const width = field.pad === "none" ? Math.min(needed, limit) : limit;
  const widest = field.width ? undefined : texts.find((pieces) => widthOf(pieces) === width);
  return {
    width,
    options: texts.map((pieces) => padded(shapesOf(pieces), width, field, charset.blank)),
    widest: widest && placeOfExcess(widest, 0),
  };
}

/**
 * Reports fills that can never take a cell: in a field that has no width but that of its texts,
 * which are all equally wide. `isError` is false for what a released version has built.
 */
export function checkFills(
  field: Named & OptionLayout,
  texts: readonly (readonly Piece[])[],
  isError: boolean,
  report: Report,
): void {
  const fill = texts.flat().find((piece) => piece.kind === "fill");
  if (!fill || field.width || field.pad === "none") return;
  const { least, most } = oneOfExtents(texts.map((pieces) => extentOf(shapesOf(pieces))));
  if (least < most) return;
  const fact = `This {fill} has nothing to share: field ${
    quote(field.name)
  } is as wide as its text`;
  const hint = 'Give the field a "width", or "pad: none" to share the cells of the text around it.';
  if (isError) report.error("fill", fill.place, fact, hint);
  else report.warn("fill", fill.place, fact, hint);
}

/** What stands in place of a value that cannot be shown. */
export function hashes(width: number, { charset }: FieldScope): Shape[] {
  return [fixedCells(repeated(charset.code(HASH, "#")!, width))];
}

export function checkTextWidth(
  what: string,
  pieces: readonly Piece[],
  { name }: Named,
  width: number,
  report: Report,
): void {
  const found = widthOf(pieces);
  if (found <= width) return;
  const remedy = `Shorten it by ${plural(found - width, "cell")}, or widen the field.`;
  report.error(
    "option-too-wide",
    placeOfExcess(pieces, width),
    `${what} is ${found} cells wide, but field ${quote(name)} has ${width}`,
    [describeWidest(shapesOf(pieces), width), remedy].filter(Boolean).join("\n"),
  );
}
