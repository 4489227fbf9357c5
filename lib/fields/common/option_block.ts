// What the kinds that show one of several texts have in common.
import type { Report } from "../../base/diagnostic.ts";
import { repeated } from "../../base/lists.ts";
import type { Named, Place } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { indentOf } from "../../runtime/number.ts";
import { HASH } from "../../runtime/parts.ts";
import type { Align } from "../../runtime/variables.ts";
import type { Cell } from "../../text/charset.ts";
import type { FieldScope } from "./field_kind.ts";
import type { Option } from "./options.ts";
import { fillRow, type Piece, placeOfExcess, widthOf } from "./pieces.ts";
import { fixedCells, type Shape } from "./shape.ts";

/** A horizontal bar changes more often than a choice, so it gets spare slots first. */
export const PIN_RANK = { bar: 1, choice: 2 } as const;

export interface OptionLayout {
  readonly width?: number;
  readonly align?: Align;
}

/** Options of one row, all as wide as the field. */
export interface AlignedOptions {
  readonly width: number;
  readonly options: readonly (readonly Shape[])[];
  readonly widest?: Place;
}

export function optionPieces({ shows, place }: Option, field: Named, scope: FieldScope): Piece[] {
  if ("value" in shows) {
    return scope.pieces(shows, { what: `field ${quote(field.name)}`, breaks: false });
  }
  return [{ kind: "cells", cells: [scope.charset.glyph(shows, `{${field.name}}`)], place }];
}

/** Without a width of its own, a field is as wide as its widest option. */
export function alignOptions(
  field: Named & OptionLayout,
  options: readonly (readonly Piece[])[],
  { charset, report }: FieldScope,
): AlignedOptions {
  const width = field.width ?? Math.max(1, ...options.map(widthOf));
  for (const pieces of options) checkOptionWidth(pieces, field, width, report);
  const widest = field.width ? undefined : options.find((pieces) => widthOf(pieces) === width);
  return {
    width,
    options: options.map((pieces) => [fixedCells(alignRow(pieces, field, width, charset.blank))]),
    widest: widest && placeOfExcess(widest, 0),
  };
}

/** What stands in place of a value that cannot be shown. */
export function hashes(width: number, { charset }: FieldScope): Shape[] {
  return [fixedCells(repeated(charset.code(HASH, "#")!, width))];
}

function checkOptionWidth(
  pieces: readonly Piece[],
  { name }: Named,
  width: number,
  report: Report,
): void {
  const found = widthOf(pieces);
  if (found <= width) return;
  report.error(
    "option-too-wide",
    placeOfExcess(pieces, width),
    `This option is ${found} cells wide, but field ${quote(name)} has ${width}`,
    `Shorten it by ${plural(found - width, "cell")}, or widen the field.`,
  );
}

/** A `{fill}` in the text overrides the field's alignment. */
function alignRow(
  pieces: readonly Piece[],
  { align = "left" }: OptionLayout,
  width: number,
  blank: Cell,
): Cell[] {
  const cells = fillRow(pieces, width, blank);
  if (pieces.some((piece) => piece.kind === "fill")) return cells;
  const indent = indentOf(align, Math.max(0, width - widthOf(pieces)));
  return [...repeated(blank, indent), ...cells].slice(0, width);
}
