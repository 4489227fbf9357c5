import { plural, quote } from "../base/wording.ts";
import { indentOf } from "../runtime/number.ts";
import type { Cell } from "../text/charset.ts";
import { wrap } from "../text/wrap.ts";
import { optionPieces, optionsBlock } from "./choice.ts";
import type { Block } from "./common/block.ts";
import { cellsOf, placeOfCell } from "./common/pieces.ts";
import type { TextScope } from "./common/text_scope.ts";
import type { Field } from "./kinds.ts";

/** Wrapped at build time. With a single text it is a fixed part of the screen, and no field in C. */
export function paragraphBlock(field: Field, scope: TextScope): Block {
  const { name, width = scope.geometry.columns, height = 1, align = "left" } = field;
  const options = field.options.map((option) => {
    const pieces = optionPieces(option, field, scope);
    const rows = wrap(cellsOf(pieces, "a paragraph", scope.report), width);
    if (rows.length > height) {
      scope.report.error(
        "too-many-rows",
        placeOfCell(pieces, rows[height]!.start),
        `This text takes ${rows.length} rows of ${plural(width, "cell")}, but field ${
          quote(name)
        } has ${height}`,
        "Shorten it, or make the field larger.",
      );
    }
    return rows.map(({ cells }) => [
      ...Array<Cell>(indentOf(align, width - cells.length)).fill(scope.blank),
      ...cells,
    ]);
  });
  if (!field.fixed) return optionsBlock(field, options, width, height, scope);
  return { name, width, lists: Array.from({ length: height }, (_, y) => [options[0]![y] ?? []]) };
}
