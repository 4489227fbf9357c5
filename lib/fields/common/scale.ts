// What a bar and a graph have in common: a range that is cut into steps, and the cells that show them.
import { isIdentifier } from "../../base/identifiers.ts";
import { indices, repeated } from "../../base/lists.ts";
import type { Named } from "../../base/source.ts";
import { type Bitmap, FULL_ROW, GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import type { Reading, ScaleStep } from "../../runtime/reading.ts";
import { wholeNumber } from "../../yaml/settings.ts";
import type { FieldKind, FieldScope } from "./field_kind.ts";
import { type CustomKey, settingOrField } from "./keys.ts";
import type { Shape, SlotSharing } from "./shape.ts";
import { LARGEST_VALUE } from "./value.ts";

export interface ScaleSettings {
  readonly min?: number | Named;
  readonly max?: number | Named;
}

const FURTHEST = 10_000_000;
const USUAL_MAX = 100;

export const SCALE_KEYS: FieldKind<ScaleSettings>["keys"] = {
  min: boundKey("min", "The value that leaves it empty, or a field that has it. The default is 0."),
  max: boundKey("max", "The value that fills it, or a field that has it. The default is 100."),
};

export function scaleConflict({ min = 0, max = USUAL_MAX }: ScaleSettings): string | undefined {
  const areFixed = typeof min === "number" && typeof max === "number";
  if (areFixed && max <= min) return `its "max" must be above ${min}`;
}

/** The values that it shows, for its variable. */
export function scaleValues(
  { min = 0, max = USUAL_MAX }: ScaleSettings,
): { least: number; most: number; usualMost?: number } {
  const least = typeof min === "number" ? min : -LARGEST_VALUE;
  if (typeof max === "number") return { least, most: max };
  return { least, most: LARGEST_VALUE, usualMost: USUAL_MAX };
}

export function scaleStep(field: ScaleSettings, steps: number, scope: FieldScope): ScaleStep {
  const { min = 0, max = USUAL_MAX } = field;
  const boundOf = (bound: number | Named): number | Reading =>
    typeof bound === "number" ? bound : scope.readingOf(bound);
  return { kind: "scale", min: boundOf(min), max: boundOf(max), steps };
}

/** The rows of something that rises from its foot, by a row of dots for each step. */
export function levelRows(
  name: string,
  reading: Reading,
  { width, height }: { width: number; height: number },
  { charset }: FieldScope,
  sharing?: SlotSharing,
): Shape[][] {
  const list = RISING_CELLS.map((rows) => [charset.glyph(rows, `{${name}}`)]);
  return indices(height).map((row) => {
    const below = GLYPH_HEIGHT * (height - 1 - row);
    return [{
      kind: "drawing",
      name,
      part: { kind: "level", reading, width, below },
      list,
      sharing,
    }];
  });
}

function boundKey(name: string, description: string): CustomKey<number | Named> {
  return settingOrField(name, wholeNumber(-FURTHEST, FURTHEST, description), isIdentifier);
}

/** A cell with its lowest row lit, with two rows, and so on. */
export const RISING_CELLS: readonly Bitmap[] = indices(GLYPH_HEIGHT).map((last) => {
  const lit = repeated(FULL_ROW, last + 1);
  return [...repeated(0, GLYPH_HEIGHT - lit.length), ...lit];
});
