import type { Named } from "../../base/source.ts";
import type { Field } from "../../fields/kinds.ts";
import type { NumberVariable } from "../../runtime/variables.ts";

/** A bar has one even if it does not say so. */
export function editRange(
  field: Field,
  variable: NumberVariable,
): { least: number; most: number } | undefined {
  const { min = 0, max } = field as { min?: number | Named; max?: number | Named };
  if (typeof min !== "number" || typeof max === "object") return;
  const most = field.type === "bar" ? variable.most : max;
  return most === undefined ? undefined : { least: min, most };
}

/**
 * A number starts within its range. In a project with menus, which has `edited`, the firmware can
 * read back those, and every plain number.
 */
export function withEditRange(
  variable: NumberVariable,
  field: Field,
  edited?: ReadonlySet<string>,
): NumberVariable {
  const range = editRange(field, variable);
  const { least, most } = field.type === "number" ? variable : range ?? variable;
  const isRead = edited && (edited.has(field.name) || field.type === "number");
  const readable = isRead ? { ...variable, readsBack: Math.max(most, -least) } : variable;
  const first = range ? Math.min(Math.max(0, range.least), range.most) : 0;
  const needsFirst = first !== 0 && variable.initial === undefined && !variable.nullable;
  return needsFirst ? { ...readable, initial: first } : readable;
}
