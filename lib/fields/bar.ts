import { indices, repeated } from "../base/lists.ts";
import { type Bitmap, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../glyph/bitmap.ts";
import { oneOf, wholeNumber } from "../yaml/settings.ts";
import { oneRow } from "./common/block.ts";
import type { FieldKind } from "./common/field_kind.ts";
import { WIDTH } from "./common/keys.ts";
import {
  levelRows,
  SCALE_KEYS,
  scaleConflict,
  type ScaleSettings,
  scaleStep,
  scaleValues,
} from "./common/scale.ts";
import { PIN_RANK, type SlotSharing } from "./common/shape.ts";
import {
  numberVariable,
  STEP,
  VALUE_KEYS,
  valueConflict,
  type ValueSettings,
  withSteps,
} from "./common/value.ts";

interface BarSettings extends ScaleSettings, ValueSettings {
  readonly width?: number;
  readonly height?: number;
  readonly step?: number;
  readonly direction?: "horizontal" | "vertical";
}

/** A bar that grows by one column or row of dots at a time. */
export const BAR: FieldKind<BarSettings> = {
  keys: {
    width: WIDTH,
    height: wholeNumber(1, 4, "The rows of a vertical bar."),
    ...SCALE_KEYS,
    direction: oneOf(["horizontal", "vertical"], "The default is vertical if it has a height."),
    ...VALUE_KEYS,
    step: STEP,
  },
  required: ["width", "height"],
  variable: (field) => numberVariable(field, { decimals: 0, ...scaleValues(field) }),

  conflict(field) {
    const { direction, height = 1 } = field;
    if (direction === "horizontal" && height > 1) return "a horizontal bar is one row high";
    return scaleConflict(field) ?? valueConflict(field);
  },

  lower(field, scope) {
    const { name, width = 1, height = 1 } = field;
    const isVertical = field.direction ? field.direction === "vertical" : "height" in field;
    const steps = isVertical ? height * GLYPH_HEIGHT : width * GLYPH_WIDTH;
    const reading = withSteps(scope.readingOf(field), scaleStep(field, steps, scope));
    const sharing = barSlots(name, isVertical);
    if (isVertical) {
      return { name, width, rows: levelRows(name, reading, { width, height }, scope, sharing) };
    }
    const list = WIDENING_CELLS.map((rows) => [scope.charset.glyph(rows, `{${name}}`)]);
    const part = { kind: "bar", reading, width } as const;
    return oneRow(name, [{ kind: "drawing", name, part, list, sharing }]);
  },
};

/**
 * The slots of a bar. Only the cell at its tip is partly lit, so one slot is enough for all of those
 * glyphs. A horizontal bar asks for a slot for each, since a step then costs two bytes in place of
 * nine; a vertical step is one row of dots either way. lib/compile/slots/budget.ts grants them.
 */
function barSlots(name: string, isVertical: boolean): SlotSharing {
  if (isVertical) return { key: name, count: GLYPH_HEIGHT - 1 };
  return { key: name, count: GLYPH_WIDTH - 1, pinRank: PIN_RANK.bar };
}

/** A cell with one column lit, with two, and so on. */
export const WIDENING_CELLS: readonly Bitmap[] = indices(GLYPH_WIDTH).map((last) => {
  const unlit = FULL_ROW >> last + 1;
  return repeated(FULL_ROW & ~unlit, GLYPH_HEIGHT);
});
