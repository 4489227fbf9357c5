import { BLANK, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import type { Field } from "../../project/fields.ts";
import type { Typesetter } from "../../text/typesetter.ts";
import type { Block } from "../block.ts";

export function barBlock(field: Field, typesetter: Typesetter): Block {
  const { name, width = 1, height = 1, max = 100 } = field;
  const vertical = field.direction ? field.direction === "vertical" : field.height !== undefined;
  const list = Array.from({ length: vertical ? GLYPH_HEIGHT : GLYPH_WIDTH }, (_, before) => {
    const rows = BLANK.map((_, y) =>
      vertical
        ? (y >= GLYPH_HEIGHT - 1 - before ? FULL_ROW : 0)
        : FULL_ROW & ~(FULL_ROW >> before + 1)
    );
    return [typesetter.glyph(rows, `{${name}}`)];
  });
  const steps = list.length * (vertical ? height : width);
  return {
    name,
    width,
    lists: Array(height).fill(list),
    spec: { kind: "bar", name, width, height, cursor: false, max, steps, vertical },
  };
}
