import * as v from "valibot";
import type { Report } from "../../base/diagnostic.ts";
import type { Named, SourceText } from "../../base/source.ts";
import type { Align } from "../../runtime/variables.ts";
import type { Node } from "../../yaml/read_yaml.ts";
import {
  described,
  flag,
  oneOf,
  readSetting,
  type Setting,
  wholeNumber,
} from "../../yaml/settings.ts";
import { named, readName, shownText } from "../../yaml/values.ts";

/** A key of a field: a single value that its schema checks, or more, with a reader of its own. */
export type Key<T> = Setting<T> | CustomKey<T>;

export interface CustomKey<T> {
  /** For the JSON Schema. */
  readonly schema: Setting<unknown>;
  /** `what` names the field. */
  read(node: Node, what: string, report: Report): T | undefined;
}

/** An editor reads `007` or an empty row as YAML would, although lcdsmith keeps them as text. */
export const TEXT_SCHEMA = v.union([v.string(), v.number(), v.boolean(), v.null()]);

export const WIDTH = wholeNumber(1, 40, "Its cells across.");
export const CURSOR = flag("Lets the cursor be placed on it.");

export function alignKey(description: string): Setting<Align> {
  return oneOf(["left", "center", "right"], description);
}

/** A key that names another field. */
export function fieldKey(description: string): CustomKey<Named> {
  return {
    schema: described(v.string(), description),
    read: (node, _what, report) => readName(node, "field", report),
  };
}

/** A key that takes a setting, or else the name of a field that gives it while the firmware runs. */
export function settingOrField<T>(
  name: string,
  setting: Setting<T>,
  isName: (text: string) => boolean,
): CustomKey<T | Named> {
  const description = v.getDescription(setting.wrapped)!;
  return {
    schema: described(v.union([setting.wrapped, v.string()]), description),
    read(node, _what, report) {
      if (node.kind === "text" && isName(node.value)) return named(node);
      return readSetting(node, setting, name, report);
    },
  };
}

export function textKey(description: string): CustomKey<SourceText> {
  return {
    schema: described(TEXT_SCHEMA, description),
    read: (node, _what, report) => shownText(node, report),
  };
}
