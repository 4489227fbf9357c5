// The keys with which a field gets its number: from its own setter, or from another field.
import type { Named, SourceText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import type { Reading, ReadingStep } from "../../runtime/reading.ts";
import type { NumberVariable } from "../../runtime/variables.ts";
import { readSetting, wholeNumber } from "../../yaml/settings.ts";
import type { FieldKind } from "./field_kind.ts";
import { type CustomKey, fieldKey, textKey } from "./keys.ts";

export const LARGEST_VALUE = 0x7fffffff;

/** For a value that is written as it shows. */
function scaledHint(written: string): string {
  const [, whole, fraction] = written.match(/^([-+]?\d+)\.(\d+)$/) ?? [];
  const example = fraction
    ? `with "decimals: ${fraction.length}", write ${Number(whole + fraction)} for ${written}`
    : "a time is in seconds, and with one decimal, 215 is 21.5";
  return `It is in the unit of the setter: ${example}.`;
}

/** 5.0 is a whole number, but whoever writes that means the value as it shows. */
function scaledKey(name: string, least: number, description: string): CustomKey<number> {
  const schema = wholeNumber(least, LARGEST_VALUE, description);
  return {
    schema,
    read(node, _what, report) {
      if (node.kind !== "text" || !/\d[.:]\d/.test(node.value)) {
        return readSetting(node, schema, name, report);
      }
      return report.error(
        "bad-value",
        node.place,
        `"${name}" cannot be ${quote(node.value)}`,
        scaledHint(node.value),
      );
    },
  };
}

export interface SourceSettings {
  readonly of?: Named;
  readonly minus?: Named;
  readonly divide?: number;
  readonly modulo?: number;
}

export interface ValueSettings extends SourceSettings {
  readonly initial?: number;
}

/** The range in which a menu edits it. */
export interface EditSettings {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
}

export interface EmptySettings {
  readonly empty?: SourceText;
}

export const SOURCE_KEYS: FieldKind<SourceSettings>["keys"] = {
  of: fieldKey("The field whose value it shows. It then has no setter of its own."),
  minus: fieldKey("A field whose value is taken away from that."),
  divide: wholeNumber(1, LARGEST_VALUE, "Then divides the value, toward zero."),
  modulo: wholeNumber(1, LARGEST_VALUE, "Then takes the remainder."),
};

export const VALUE_KEYS: FieldKind<ValueSettings>["keys"] = {
  ...SOURCE_KEYS,
  initial: scaledKey("initial", -LARGEST_VALUE, "Its first value, as the setter takes it."),
};

export const STEP = scaledKey("step", 1, "What up and down change it by in a menu.");

export const EDIT_KEYS: FieldKind<EditSettings>["keys"] = {
  min: scaledKey("min", -LARGEST_VALUE, "The least that a menu sets. The default is 0."),
  max: scaledKey("max", -LARGEST_VALUE, "The most that a menu sets."),
  step: STEP,
};

export const EMPTY = textKey("What it shows when it has no value. It then starts without one.");

export function valueConflict(field: SourceSettings & { initial?: unknown }): string | undefined {
  const step = (["minus", "divide", "modulo"] as const).find((key) => field[key] !== undefined);
  if (step && !field.of) return `${quote(step)} needs "of"`;
  if (field.of && field.initial !== undefined) {
    return `it has no value of its own: give "initial" to ${quote(field.of.name)}`;
  }
}

/** A field that shows another's value has none. */
export function numberVariable(
  { name, of, initial }: Named & ValueSettings,
  details: Omit<NumberVariable, "kind" | "name" | "initial">,
): NumberVariable | undefined {
  return of ? undefined : { kind: "number", name, initial, ...details };
}

export function withSteps(reading: Reading, ...steps: ReadingStep[]): Reading {
  return { variable: reading.variable, steps: [...reading.steps, ...steps] };
}
