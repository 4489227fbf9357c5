import { indices, repeated } from "../base/lists.ts";
import { type Bitmap, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../glyph/bitmap.ts";
import type { DrawingPart } from "../runtime/parts.ts";
import type { Reading } from "../runtime/reading.ts";
import { oneOf, wholeNumber } from "../yaml/settings.ts";
import type { FieldKind } from "./common/field_kind.ts";
import { WIDTH } from "./common/keys.ts";
import { PIN_RANK } from "./common/option_block.ts";
import type { Shape, SlotSharing } from "./common/shape.ts";

interface BarSettings {
  readonly width?: number;
  readonly height?: number;
  readonly max?: number;
  readonly direction?: "horizontal" | "vertical";
}

const USUAL_MAX = 100;

/** A bar that grows by one column or row of dots at a time. */
export const BAR: FieldKind<BarSettings> = {
  keys: {
    width: WIDTH,
    height: wholeNumber(1, 4, "The rows of a vertical bar."),
    max: wholeNumber(1, 10_000_000, "The value that fills it. The default is 100."),
    direction: oneOf(["horizontal", "vertical"], "The default is vertical if it has a height."),
  },
  required: ["width", "height"],
  variable: ({ name, max = USUAL_MAX }) => ({
    kind: "number",
    name,
    decimals: 0,
    least: 0,
    most: max,
  }),

  conflict({ direction, height = 1 }) {
    if (direction === "horizontal" && height > 1) return "a horizontal bar is one row high";
  },

  lower(field, scope) {
    const { name, width = 1, height = 1, max = USUAL_MAX } = field;
    const isVertical = field.direction ? field.direction === "vertical" : "height" in field;
    const bitmaps = isVertical ? RISING_CELLS : WIDENING_CELLS;
    const list = bitmaps.map((rows) => [scope.charset.glyph(rows, `{${name}}`)]);
    const steps = bitmaps.length * (isVertical ? height : width);
    const reading: Reading = {
      variable: scope.variableOf(field),
      steps: [{ kind: "scale", max, steps }],
    };
    const sharing = barSlots(name, isVertical, bitmaps.length);
    const rows = indices(height).map((row): Shape[] => {
      const below = GLYPH_HEIGHT * (height - 1 - row);
      const part: DrawingPart = isVertical
        ? { kind: "level", reading, width, below }
        : { kind: "bar", reading, width };
      return [{ kind: "drawing", name, part, list, sharing }];
    });
    return { name, width, rows };
  },
};

/**
 * The slots of a bar. Only the cell at its tip is partly lit, so one slot is enough for all of those
 * glyphs. A horizontal bar asks for a slot for each, since a step then costs two bytes in place of
 * nine; a vertical step is one row of dots either way. lib/compile/slots/budget.ts grants them.
 */
function barSlots(name: string, isVertical: boolean, stepsInCell: number): SlotSharing {
  return { key: name, count: stepsInCell - 1, pinRank: isVertical ? undefined : PIN_RANK.bar };
}

/** A cell with one column lit, with two, and so on. */
const WIDENING_CELLS: readonly Bitmap[] = indices(GLYPH_WIDTH).map((last) => {
  const unlit = FULL_ROW >> last + 1;
  return repeated(FULL_ROW & ~unlit, GLYPH_HEIGHT);
});

/** A cell with its lowest row lit, with two rows, and so on. */
const RISING_CELLS: readonly Bitmap[] = indices(GLYPH_HEIGHT).map((last) => {
  const lit = repeated(FULL_ROW, last + 1);
  return [...repeated(0, GLYPH_HEIGHT - lit.length), ...lit];
});
