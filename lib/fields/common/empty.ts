import type { Named } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import type { FieldScope } from "./field_kind.ts";
import { checkTextWidth } from "./option_block.ts";
import { padded, type Padding } from "./padding.ts";
import { shapesOf } from "./pieces.ts";
import { type Picker, picker, PIN_RANK, type Shape } from "./shape.ts";
import type { EmptySettings } from "./value.ts";

/** Shows a field's `empty` text, if it has one, in place of `shapes` while there is no value. */
export function orEmpty(
  field: Named & EmptySettings & Padding,
  shapes: readonly Shape[],
  width: number,
  scope: FieldScope,
): readonly Shape[] {
  if (!field.empty) return shapes;
  const pieces = scope.pieces(field.empty, { what: `field ${quote(field.name)}` });
  checkTextWidth('"empty"', pieces, field, width, scope.report);
  const empty = padded(shapesOf(pieces), width, field, scope.charset.blank);
  return [emptyPicker(field, shapes, empty, scope)];
}

export function emptyPicker(
  field: Named,
  shapes: readonly Shape[],
  empty: readonly Shape[],
  scope: FieldScope,
): Picker {
  const part = { kind: "empty", reading: scope.readingOf(field) } as const;
  return picker(field.name, part, [shapes, empty], ["", "none"], PIN_RANK.choice);
}

export function hasEmptyText({ empty }: EmptySettings): boolean {
  return empty !== undefined;
}
