import { indices } from "../base/lists.ts";
import type { Named, SourceText } from "../base/source.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { CURSOR } from "./common/keys.ts";
import {
  alignOptions,
  checkFills,
  hashes,
  OPTION_LAYOUT_KEYS,
  type OptionLayout,
  optionPieces,
} from "./common/option_block.ts";
import {
  INITIAL_OPTION,
  initialConflict,
  nameOf,
  type Option,
  optionsKey,
  optionVariable,
} from "./common/options.ts";
import { type Picker, picker, PIN_RANK, type Shape } from "./common/shape.ts";
import { SOURCE_KEYS, type SourceSettings, valueConflict } from "./common/value.ts";

interface ChoiceSettings extends OptionLayout, SourceSettings {
  readonly options: readonly Option[];
  readonly initial?: SourceText;
  readonly cursor?: boolean;
}

/** One of several texts or drawings. A value that is no option shows "#". */
export const CHOICE: FieldKind<ChoiceSettings> = {
  keys: {
    ...OPTION_LAYOUT_KEYS,
    cursor: CURSOR,
    options: optionsKey("What it can show: a list, or a mapping from the names of its constants."),
    initial: INITIAL_OPTION,
    ...SOURCE_KEYS,
  },
  required: ["options"],
  conflict: (field) => valueConflict(field) ?? initialConflict(field.options, field.initial),
  hasWords: () => true,
  variable: ({ name, options, initial, of }) =>
    of ? undefined : optionVariable(name, options, initial),
  constants: ({ options }) => options,

  lower(field, scope) {
    const { name } = field;
    const texts = field.options.map((option) => optionPieces(option, field, scope));
    const holdsFields = texts.flat().some((piece) => piece.kind === "block");
    checkFills(field, texts, holdsFields, scope.report);
    const { width, options, widest } = alignOptions(field, texts, scope);
    const shape = optionPicker(field, options, hashes(width, scope), scope);
    return { name, width, rows: [[shape]], widest };
  },
};

function optionPicker(
  field: Named & ChoiceSettings,
  options: readonly (readonly Shape[])[],
  noOption: readonly Shape[],
  scope: FieldScope,
): Picker {
  const names = field.options.map(nameOf);
  if (!field.of) {
    const part = { kind: "option", variable: scope.variableOf(field) } as const;
    return picker(field.name, part, [...options, noOption], names, PIN_RANK.choice);
  }
  // Another field's value may be any number.
  const thresholds = indices(options.length + 1);
  const part = { kind: "range", reading: scope.readingOf(field), thresholds } as const;
  const all = [noOption, ...options, noOption];
  return picker(field.name, part, all, [undefined, ...names], PIN_RANK.choice);
}
