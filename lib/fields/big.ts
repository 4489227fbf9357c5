import * as v from "valibot";
import { indices } from "../base/lists.ts";
import { type Bitmap, GLYPH_HEIGHT } from "../glyph/bitmap.ts";
import { builtInFont } from "../glyph/built_in.ts";
import type { NumberFormat } from "../runtime/number.ts";
import type { Cell } from "../text/charset.ts";
import { described, wholeNumber } from "../yaml/settings.ts";
import type { FieldKind } from "./common/field_kind.ts";
import {
  NUMBER_STYLE_KEYS,
  numberFormat,
  type NumberStyle,
  numberVariable,
  numeralList,
  styleConflict,
} from "./common/number_style.ts";
import type { Shape } from "./common/shape.ts";

interface BigSettings extends NumberStyle {
  readonly digits: number;
  readonly height?: number;
}

/** Three cells and a gap. */
const PITCH = 4;
const HEIGHT_HINT = "Write 2 or 4.";

/** A number in digits of several cells. */
export const BIG: FieldKind<BigSettings> = {
  keys: {
    digits: wholeNumber(1, 10, "How many digits it has room for. A minus takes one."),
    height: described(
      v.pipe(v.number(HEIGHT_HINT), v.values([2, 4], HEIGHT_HINT)),
      "Its rows. The default is 2.",
    ),
    ...NUMBER_STYLE_KEYS,
  },
  required: ["digits"],
  variable: (field) => numberVariable(field.name, formatOf(field)),

  conflict(field) {
    const { digits, decimals = 0 } = field;
    if (digits <= decimals) return `even zero needs ${decimals + 1} digits`;
    return styleConflict(field);
  },

  lower(field, scope) {
    const { name, digits, height = 2, cursor } = field;
    const width = digits * PITCH - 1;
    const format = formatOf(field);
    const reading = { variable: scope.variableOf(field), steps: [] };
    const part = { kind: "number", reading, width, format, pitch: PITCH } as const;
    const rows = indices(height).map((row): Shape[] => {
      const cellsOf = (char: string): Cell[] =>
        bigCharacter(char, height)[row]!.map((dots) => scope.charset.glyph(dots, `{${name}}`));
      return [{ kind: "drawing", name, part, list: numeralList(format, cellsOf) }];
    });
    return { name, width, rows, cursor };
  },
};

/** The separator stands in a gap, and takes no digit's place. */
function formatOf(field: BigSettings): NumberFormat {
  return numberFormat(field, field.decimals ? field.digits + 1 : field.digits);
}

/** The bitmaps of each row of a character. */
function bigCharacter(char: string, height: number): Bitmap[][] {
  const dots = builtInFont(`big-${height}`).find(({ labels }) => labels[0] === char)!.rows;
  const columns = dots.length / GLYPH_HEIGHT / height;
  return indices(height).map((row) =>
    indices(columns).map((column) => {
      const start = (row * columns + column) * GLYPH_HEIGHT;
      return dots.slice(start, start + GLYPH_HEIGHT);
    })
  );
}
