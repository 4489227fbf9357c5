import { GLYPH_HEIGHT } from "../glyph/bitmap.ts";
import { wholeNumber } from "../yaml/settings.ts";
import type { FieldKind } from "./common/field_kind.ts";
import {
  levelRows,
  SCALE_KEYS,
  scaleConflict,
  type ScaleSettings,
  scaleStep,
} from "./common/scale.ts";

interface GraphSettings extends ScaleSettings {
  readonly width: number;
  readonly height?: number;
}

/**
 * A series of values, each a vertical bar of one cell across, with the newest at the right. Any of
 * them may end part-way up a cell, so it takes a slot for each of the seven heights.
 */
export const GRAPH: FieldKind<GraphSettings> = {
  keys: {
    width: wholeNumber(1, 40, "How many values it shows."),
    height: wholeNumber(1, 4, "Its rows. The default is 1."),
    ...SCALE_KEYS,
  },
  required: ["width"],
  conflict: scaleConflict,
  variable: ({ name, width }) => ({ kind: "series", name, length: width }),

  lower(field, scope) {
    const { name, width, height = 1 } = field;
    const scale = scaleStep(field, height * GLYPH_HEIGHT, scope);
    const reading = { variable: scope.variableOf(field), steps: [scale] };
    return { name, width, rows: levelRows(name, reading, { width, height }, scope) };
  },
};
