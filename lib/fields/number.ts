import type { NumberFormat } from "../runtime/number.ts";
import { NUMERALS } from "../runtime/parts.ts";
import type { Reading } from "../runtime/reading.ts";
import type { Align } from "../runtime/variables.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, flag, WIDTH } from "./common/keys.ts";
import {
  NUMBER_STYLE_KEYS,
  numberFormat,
  type NumberStyle,
  numberVariable,
  numeralList,
  styleConflict,
} from "./common/number_style.ts";
import type { Drawing } from "./common/shape.ts";

interface NumberSettings extends NumberStyle {
  readonly width: number;
  readonly sign?: boolean;
  readonly align?: Align;
}

/** A scaled integer. A value that does not fit shows "#" in every cell. */
export const NUMBER: FieldKind<NumberSettings> = {
  keys: {
    width: WIDTH,
    ...NUMBER_STYLE_KEYS,
    sign: flag("Shows + as well as -."),
    align: alignKey("The default is right."),
  },
  required: ["width"],
  variable: (field) => numberVariable(field.name, formatOf(field)),

  conflict(field) {
    const { width, decimals = 0, sign } = field;
    const zero = (sign ? "+" : "") + (0).toFixed(decimals);
    if (width < zero.length) return `even zero needs a width of ${zero.length}`;
    return styleConflict(field);
  },

  lower(field, scope) {
    const { name, width, cursor } = field;
    const reading = { variable: scope.variableOf(field), steps: [] };
    return { name, width, rows: [[numberShape(name, reading, formatOf(field), scope)]], cursor };
  },
};

function formatOf(field: NumberSettings): NumberFormat {
  const { width, sign = false, align = "right" } = field;
  return { ...numberFormat(field, width), plus: sign, align };
}

/** It needs a list only if the project draws one of its characters, such as a slashed zero. */
function numberShape(
  name: string,
  reading: Reading,
  format: NumberFormat,
  { charset }: FieldScope,
): Drawing {
  const list = numeralList(format, (char) => charset.char(char) ?? []);
  const isPlain = list.every(([cell], i) => !cell || cell.code === NUMERALS.charCodeAt(i));
  const pitch = isPlain ? 0 : 1;
  const part = { kind: "number", reading, width: format.characters, format, pitch } as const;
  return { kind: "drawing", name, part, list: isPlain ? [] : list };
}
