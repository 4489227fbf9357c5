import type { Named } from "../base/source.ts";
import { ANIMATION } from "./animation.ts";
import { BAR } from "./bar.ts";
import { BIG } from "./big.ts";
import { CHOICE } from "./choice.ts";
import { BLINK_KEY, type BlinkSettings } from "./common/blink.ts";
import type { FieldKind } from "./common/field_kind.ts";
import type { Key } from "./common/keys.ts";
import { GRAPH } from "./graph.ts";
import { NUMBER } from "./number.ts";
import { PARAGRAPH } from "./paragraph.ts";
import { RANGE } from "./range.ts";
import { SI } from "./si.ts";
import { TEXT } from "./text.ts";
import { TIME } from "./time.ts";

/** Every kind of field, by its `type`. */
const KINDS = {
  number: NUMBER,
  big: BIG,
  choice: CHOICE,
  animation: ANIMATION,
  text: TEXT,
  paragraph: PARAGRAPH,
  bar: BAR,
  range: RANGE,
  time: TIME,
  si: SI,
  graph: GRAPH,
};

export type FieldType = keyof typeof KINDS;

type Settings = {
  [Type in FieldType]: typeof KINDS[Type] extends FieldKind<infer Keys> ? Keys : never;
};

/** A field as the project gives it: a union that its `type` tells apart. */
export type Field<Type extends FieldType = FieldType> = {
  [One in Type]: { readonly type: One } & Named & BlinkSettings & Settings[One];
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

/** All keys of a type, but for `type` itself. */
export function keysOf(type: FieldType): Readonly<Record<string, Key<unknown>>> {
  return { ...FIELD_KINDS[type].keys, blink: BLINK_KEY };
}
