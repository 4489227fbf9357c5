import * as v from "valibot";
import type { Report } from "../base/diagnostic.ts";
import { enforceLimit } from "../base/enforce_limits.ts";
import type { Node } from "../yaml/nodes.ts";
import { described, readSetting, wholeNumber } from "../yaml/settings.ts";
import { oneRow } from "./common/block.ts";
import { emptyPicker } from "./common/empty.ts";
import type { FieldKind } from "./common/field_kind.ts";
import { CURSOR } from "./common/keys.ts";
import {
  alignOptions,
  checkFills,
  OPTION_LAYOUT_KEYS,
  type OptionLayout,
  optionPieces,
} from "./common/option_block.ts";
import { MOST_OPTIONS, nameOf, type Option, OPTION_SCHEMA, readContent } from "./common/options.ts";
import { picker, PIN_RANK } from "./common/shape.ts";
import {
  EDIT_KEYS,
  type EditSettings,
  EMPTY,
  type EmptySettings,
  LARGEST_VALUE,
  numberVariable,
  VALUE_KEYS,
  valueConflict,
  type ValueSettings,
} from "./common/value.ts";

interface RangeSettings extends OptionLayout, ValueSettings, EditSettings, EmptySettings {
  /** From the least key up. */
  readonly from: readonly Step[];
  readonly cursor?: boolean;
}

interface Step extends Option {
  readonly key: number;
}

const KEY = wholeNumber(-LARGEST_VALUE, LARGEST_VALUE, "");
const FROM_HINT = "Write it as from: { 0: empty, 20: low, 80: full }.";

/** The text with the greatest key that is not above its value; below them all, the first. */
export const RANGE: FieldKind<RangeSettings> = {
  keys: {
    from: {
      schema: described(
        v.record(v.string(), OPTION_SCHEMA),
        "Its texts or drawings, each by the value from which it shows.",
      ),
      read: readSteps,
    },
    ...OPTION_LAYOUT_KEYS,
    cursor: CURSOR,
    empty: EMPTY,
    ...VALUE_KEYS,
    ...EDIT_KEYS,
  },
  required: ["from"],
  conflict: valueConflict,
  hasWords: () => true,

  variable(field) {
    const usualMost = Math.min(LARGEST_VALUE, Math.max(10, 2 * field.from.at(-1)!.key));
    return numberVariable(field, {
      decimals: 0,
      least: -LARGEST_VALUE,
      most: LARGEST_VALUE,
      usualMost,
    });
  },

  lower(field, scope) {
    const { name, from, empty } = field;
    const contents = empty ? [...from, { name, place: empty.placeAt(0), shows: empty }] : from;
    const texts = contents.map((content) => optionPieces(content, field, scope));
    checkFills(field, texts, true, scope.report);
    const { options, widest } = alignOptions(field, texts, scope);
    const thresholds = from.slice(1).map(({ key }) => key);
    const part = { kind: "range", reading: scope.readingOf(field), thresholds } as const;
    const steps = options.slice(0, from.length);
    const range = picker(name, part, steps, from.map(nameOf), PIN_RANK.choice);
    const shape = empty ? emptyPicker(field, [range], options.at(-1)!, scope) : range;
    return { ...oneRow(name, [shape]), widest };
  },
};

function readSteps(node: Node, what: string, report: Report): Step[] | undefined {
  if (node.kind !== "map" || node.entries.length === 0) {
    const fact = `Expected values with their texts in ${what}`;
    return report.error("wrong-type", node.place, fact, FROM_HINT);
  }
  enforceLimit(node.entries.length, MOST_OPTIONS, "texts in this range", node.place, report);
  const steps = new Map<number, Step>();
  for (const entry of node.entries) {
    const key = readSetting(entry.key, KEY, "from", report);
    if (key === undefined) continue;
    const { place } = entry.key;
    if (steps.has(key)) report.error("duplicate-key", place, `There are two texts from ${key} on`);
    const shows = readContent(entry.value, true, what, report);
    steps.set(key, { key, name: String(key), place: entry.value.place, shows });
  }
  return [...steps.values()].sort((a, b) => a.key - b.key);
}
