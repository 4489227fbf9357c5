import type { FieldKind } from "./common/field_kind.ts";
import { alignKey, CURSOR, WIDTH } from "./common/keys.ts";
import {
  alignOptions,
  hashes,
  type OptionLayout,
  optionPieces,
  PIN_RANK,
} from "./common/option_block.ts";
import { type Option, optionsKey, optionVariable } from "./common/options.ts";
import { picker } from "./common/shape.ts";

interface ChoiceSettings extends OptionLayout {
  readonly options: readonly Option[];
  readonly cursor?: boolean;
}

/** One of several texts or drawings. A value that is no option shows "#". */
export const CHOICE: FieldKind<ChoiceSettings> = {
  keys: {
    width: WIDTH,
    align: alignKey("The default is left."),
    cursor: CURSOR,
    options: optionsKey("What it can show: a list, or a mapping from the names of its constants."),
  },
  required: ["options"],
  hasWords: () => true,
  variable: ({ name, options }) => optionVariable(name, options),
  constants: ({ options }) => options,

  lower(field, scope) {
    const { name, cursor } = field;
    const texts = field.options.map((option) => optionPieces(option, field, scope));
    const { width, options, widest } = alignOptions(field, texts, scope);
    const part = { kind: "option", variable: scope.variableOf(field) } as const;
    const shape = picker(name, part, [...options, hashes(width, scope)], PIN_RANK.choice);
    return { name, width, rows: [[shape]], cursor, widest };
  },
};
