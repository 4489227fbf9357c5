import * as v from "valibot";
import type { SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import type { NumberFormat } from "../runtime/number.ts";
import { CellEncoder } from "../text/cell_encoder.ts";
import { described, flag, oneOf } from "../yaml/settings.ts";
import { oneRow } from "./common/block.ts";
import { hasEmptyText, orEmpty } from "./common/empty.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, CURSOR, textKey, WIDTH } from "./common/keys.ts";
import {
  NUMBER_STYLE_KEYS,
  numberFormat,
  numberShape,
  type NumberStyle,
  shownValues,
  styleConflict,
} from "./common/number_style.ts";
import type { Padding } from "./common/padding.ts";
import {
  EDIT_KEYS,
  type EditSettings,
  EMPTY,
  type EmptySettings,
  numberVariable,
  VALUE_KEYS,
  valueConflict,
  type ValueSettings,
} from "./common/value.ts";

interface NumberSettings extends NumberStyle, ValueSettings, EditSettings, EmptySettings, Padding {
  readonly width: number;
  readonly sign?: boolean;
  readonly group?: SourceText;
  readonly trim?: boolean;
  readonly base?: number;
  readonly cursor?: boolean;
}

const BASE_HINT = "Write 2, 8, 10 or 16.";
/** No digit, letter, sign or "#" can be told from the number around it. */
const GROUP_MARK = /^[^\p{L}\p{N}\p{C}#+-]$/u;

/** A scaled integer. A value that does not fit shows "#" in every cell. */
export const NUMBER: FieldKind<NumberSettings> = {
  keys: {
    width: WIDTH,
    ...NUMBER_STYLE_KEYS,
    pad: oneOf(["space", "zero", "none"], "What stands before the digits. The default is space."),
    cursor: CURSOR,
    sign: flag("Shows + as well as -."),
    align: alignKey("The default is right."),
    group: textKey("The mark between groups of three digits."),
    trim: flag("Drops the zeros at the end of the decimals."),
    base: described(
      v.pipe(v.number(BASE_HINT), v.values([2, 8, 10, 16], BASE_HINT)),
      "In any base but 10, the value has no sign.",
    ),
    empty: EMPTY,
    ...VALUE_KEYS,
    ...EDIT_KEYS,
  },
  required: ["width"],
  hasWords: hasEmptyText,

  conflict(field) {
    return widthConflict(field) ?? styleConflict(field) ?? formatConflict(field) ??
      valueConflict(field);
  },

  variable(field) {
    const format = formatOf(field);
    const notation = format.base === 10 ? undefined : { kind: "bits", base: format.base } as const;
    return numberVariable(field, { decimals: format.decimals, ...shownValues(format), notation });
  },

  lower(field, scope) {
    const { name, width, group, pad, align = "right" } = field;
    if (group) checkGroupMark(group, scope);
    const number = numberShape(
      name,
      scope.readingOf(field),
      formatOf(field),
      scope,
      pad === "none",
    );
    return oneRow(name, orEmpty({ ...field, align }, [number], width, scope));
  },
};

function formatOf(field: NumberSettings): NumberFormat {
  const { width, sign, pad, group } = field;
  const align = pad === "none" ? "left" : field.align;
  return numberFormat(width, {
    ...field,
    plus: sign,
    zeros: pad === "zero",
    align,
    group: group?.value,
  });
}

function widthConflict({ width, decimals = 0, sign, trim }: NumberSettings): string | undefined {
  const zero = (sign ? "+" : "") + (0).toFixed(trim ? 0 : decimals);
  if (width < zero.length) return `even zero needs a width of ${zero.length}`;
}

function formatConflict(field: NumberSettings): string | undefined {
  const { base = 10, decimals = 0, separator = ".", group, trim, sign, pad } = field;
  if (base !== 10 && (decimals > 0 || sign || group)) {
    return `base ${base} takes no "decimals", "sign" or "group"`;
  }
  if (trim && decimals === 0) return '"trim" needs "decimals"';
  if (trim && pad === "zero") return '"trim" does not go with "pad: zero"';
  if (group && !GROUP_MARK.test(group.value)) return '"group" takes one mark, such as "," or " "';
  if (decimals > 0 && group?.value === separator) {
    return `${quote(separator)} cannot be both "group" and "separator"`;
  }
}

function checkGroupMark(mark: SourceText, { charset, report }: FieldScope): void {
  const { cells } = new CellEncoder(charset).set(mark, report);
  if (cells.length > 1) report.error("bad-value", mark.placeAt(0), '"group" must take one cell');
}
