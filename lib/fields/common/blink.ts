import { isIdentifier } from "../../base/identifiers.ts";
import { knownSpelling } from "../../base/options.ts";
import type { Named } from "../../base/source.ts";
import type { OptionVariable } from "../../runtime/variables.ts";
import { flag } from "../../yaml/settings.ts";
import type { Block } from "./block.ts";
import type { FieldScope } from "./field_kind.ts";
import { settingOrField } from "./keys.ts";
import { overlay } from "./shape.ts";

export interface BlinkSettings {
  readonly blink?: boolean | Named;
}

/** Every kind of field has this key. */
export const BLINK_KEY = settingOrField(
  "blink",
  flag("Hides it at every other tick: always, or while the field that this names is not 0."),
  (text) => isIdentifier(text) && !knownSpelling(text, ["true", "false"]),
);

/** All fields blink in step, by this one variable. No field can have its name. */
export const BLINK_PHASE: OptionVariable = {
  kind: "option",
  name: "0_blink",
  options: ["shown", "hidden"],
  animated: true,
};

/** A hidden field keeps its cells, so nothing around it moves. */
export function blinking(block: Block, field: Named & BlinkSettings, scope: FieldScope): Block {
  const { blink, place } = field;
  if (!blink) return block;
  const phase = scope.variableOf({ name: BLINK_PHASE.name, place });
  const when = blink === true ? undefined : scope.readingOf(blink);
  const part = { kind: "blink", phase, when } as const;
  return { ...block, rows: block.rows.map((shapes) => [overlay(shapes, part)]) };
}
