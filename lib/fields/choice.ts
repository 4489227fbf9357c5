import { plural, quote } from "../base/wording.ts";
import { indentOf } from "../runtime/number.ts";
import type { Cell } from "../text/charset.ts";
import type { Block } from "./common/block.ts";
import { fillRow, type Piece, placeOfExcess, widthOf } from "./common/pieces.ts";
import type { TextScope } from "./common/text_scope.ts";
import type { Field, Option } from "./kinds.ts";

/** A choice or an animation. Without a width of its own it is as wide as its widest option. */
export function choiceBlock(field: Field, scope: TextScope): Block {
  const options = field.options.map((option) => optionPieces(option, field, scope));
  const width = field.width ?? Math.max(1, ...options.map(widthOf));
  const rows = options.map((pieces) => {
    const found = widthOf(pieces);
    if (found > width) {
      scope.report.error(
        "option-too-wide",
        placeOfExcess(pieces, width),
        `This option is ${found} cells wide, but field ${quote(field.name)} has ${width}`,
        `Shorten it by ${plural(found - width, "cell")}, or widen the field.`,
      );
    }
    return [alignRow(pieces, field, width, scope.blank)];
  });
  const widest = field.width ? undefined : options.find((pieces) => widthOf(pieces) === width);
  return {
    ...optionsBlock(field, rows, width, 1, scope),
    widest: widest && placeOfExcess(widest, 0),
  };
}

/** `options` has the rows of each option. */
export function optionsBlock(
  field: Field,
  options: readonly (readonly (readonly Cell[])[])[],
  width: number,
  height: number,
  scope: TextScope,
): Block {
  const { name, cursor = false } = field;
  const animated = field.type === "animation";
  const noOption = animated ? [] : [Array<Cell>(width).fill(scope.charset.code(0x23, "#")!)];
  const lists = Array.from(
    { length: height },
    (_, row) => [...options.map((rows) => rows[row] ?? []), ...noOption],
  );
  const names = field.options.map((option) => option.name);
  return {
    name,
    width,
    lists,
    spec: { kind: "choice", name, width, height, cursor, options: names, animated },
  };
}

/** A `{fill}` in the text overrides the field's alignment. */
function alignRow(
  pieces: readonly Piece[],
  field: Field,
  width: number,
  blank: Cell,
): Cell[] {
  const cells = fillRow(pieces, width, blank);
  if (pieces.some((piece) => piece.kind === "fill")) return cells;
  const indent = indentOf(field.align ?? "left", Math.max(0, width - widthOf(pieces)));
  return [...Array<Cell>(indent).fill(blank), ...cells].slice(0, width);
}

export function optionPieces({ shows, place }: Option, field: Field, scope: TextScope): Piece[] {
  if (!("value" in shows)) {
    return [{ kind: "cells", cells: [scope.charset.glyph(shows, `{${field.name}}`)], place }];
  }
  const named = field.type === "animation" ? scope.glyph(shows.value) : undefined;
  const inside = { what: `field ${quote(field.name)}`, breaks: field.type === "paragraph" };
  return named ? [{ kind: "cells", cells: [named], place }] : scope.pieces(shows, inside);
}
