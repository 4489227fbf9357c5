import { BLANK, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../glyph/bitmap.ts";
import type { Charset } from "../text/charset.ts";
import type { Block } from "./common/block.ts";
import type { Field } from "./kinds.ts";

export function barBlock(field: Field, charset: Charset): Block {
  const { name, width = 1, height = 1, max = 100 } = field;
  const vertical = field.direction ? field.direction === "vertical" : field.height !== undefined;
  const list = Array.from({ length: vertical ? GLYPH_HEIGHT : GLYPH_WIDTH }, (_, before) => {
    const rows = BLANK.map((_, y) =>
      vertical
        ? (y >= GLYPH_HEIGHT - 1 - before ? FULL_ROW : 0)
        : FULL_ROW & ~(FULL_ROW >> before + 1)
    );
    return [charset.glyph(rows, `{${name}}`)];
  });
  const steps = list.length * (vertical ? height : width);
  return {
    name,
    width,
    lists: Array(height).fill(list),
    spec: { kind: "bar", name, width, height, cursor: false, max, steps, vertical },
  };
}
