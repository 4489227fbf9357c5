import * as v from "valibot";
import type { Report } from "../../base/diagnostic.ts";
import type { SourceText } from "../../base/source.ts";
import type { Align } from "../../runtime/variables.ts";
import type { Node } from "../../yaml/read_yaml.ts";
import { described, oneOf, type Setting, wholeNumber } from "../../yaml/settings.ts";
import { shownText } from "../../yaml/values.ts";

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

export function flag(description: string): Setting<boolean> {
  return described(v.boolean("Write true or false."), description);
}

export function alignKey(description: string): Setting<Align> {
  return oneOf(["left", "center", "right"], description);
}

export function textKey(description: string): CustomKey<SourceText> {
  return {
    schema: described(TEXT_SCHEMA, description),
    read: (node, _what, report) => shownText(node, report),
  };
}
