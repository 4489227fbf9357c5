import type { Named } from "../base/source.ts";
import { ANIMATION } from "./animation.ts";
import { BAR } from "./bar.ts";
import { BIG } from "./big.ts";
import { CHOICE } from "./choice.ts";
import type { FieldKind } from "./common/field_kind.ts";
import { NUMBER } from "./number.ts";
import { PARAGRAPH } from "./paragraph.ts";
import { TEXT } from "./text.ts";

/** Every kind of field, by its `type`. */
const KINDS = {
  number: NUMBER,
  big: BIG,
  choice: CHOICE,
  animation: ANIMATION,
  text: TEXT,
  paragraph: PARAGRAPH,
  bar: BAR,
};

export type FieldType = keyof typeof KINDS;

type Settings = {
  [Type in FieldType]: typeof KINDS[Type] extends FieldKind<infer Keys> ? Keys : never;
};

/** A field as the project gives it: a union that its `type` tells apart. */
export type Field<Type extends FieldType = FieldType> = {
  [One in Type]: { readonly type: One } & Named & Settings[One];
}[Type];

export const FIELD_KINDS: { readonly [Type in FieldType]: FieldKind<Settings[Type]> } = KINDS;
export const FIELD_TYPES = Object.keys(KINDS) as FieldType[];

/** A field's own kind, which may be handed that field. */
export function kindOf(field: Field): FieldKind<Field> {
  return FIELD_KINDS[field.type] as unknown as FieldKind<Field>;
}

export function holdsCursor(field: Field): boolean {
  return "cursor" in field && field.cursor === true;
}
