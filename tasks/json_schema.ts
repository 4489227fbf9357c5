// The JSON Schema of lcd.yaml, from the same definitions that validate it.
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { TEXT_SCHEMA } from "../lib/fields/common/keys.ts";
import { FIELD_KINDS, FIELD_TYPES, type FieldType, keysOf } from "../lib/fields/kinds.ts";
import { PIN_NAMES } from "../lib/hardware/pins.ts";
import { DISPLAY_SETTINGS, IMAGE_SETTINGS, SECTIONS } from "../lib/project/schema.ts";
import {
  ACTION_KEYS,
  ITEM_KEYS,
  MARKS,
  MENU_SETTINGS,
  MENU_TEXTS,
  SCREEN_KEYS,
} from "../lib/project/screens/schema.ts";
import { KEYS } from "../lib/runtime/menus/codes.ts";
import { STEPS } from "../lib/text/fallback_steps.ts";
import { described } from "../lib/yaml/settings.ts";

const ROWS = oneOrMore(TEXT_SCHEMA);

function oneOrMore(item: v.GenericSchema): v.GenericSchema {
  return v.union([item, v.array(item)]);
}

function byName(value: v.GenericSchema): v.GenericSchema {
  return v.record(v.string(), value);
}

function file(more: v.ObjectEntries = {}): v.GenericSchema {
  return v.union([v.string(), v.strictObject({ file: v.string(), ...IMAGE_SETTINGS, ...more })]);
}

function field(type: FieldType): v.GenericSchema {
  const { required } = FIELD_KINDS[type];
  const entries = Object.entries(keysOf(type)).map(([name, key]) => {
    const optional = "read" in key ? key.schema : key;
    const isRequired = required.length === 1 && required[0] === name;
    return [name, isRequired ? optional.wrapped : optional];
  });
  return v.strictObject({ type: v.literal(type), ...Object.fromEntries(entries) });
}

/** Optional keys, from their descriptions. */
function mapping(
  keys: Readonly<Record<string, string>>,
  valueOf: (key: string) => v.GenericSchema,
): v.StrictObjectSchema<v.ObjectEntries, undefined> {
  const entries = Object.entries(keys).map(([key, text]) => [key, described(valueOf(key), text)]);
  return v.strictObject(Object.fromEntries(entries));
}

function menuValue(key: string): v.GenericSchema {
  if (key === "menu") return v.lazy(() => MENU);
  if (key === "rows" || key === "confirm") return ROWS;
  if (["back", "heading", "timeout"].includes(key)) return v.boolean();
  if (key !== "keys") return TEXT_SCHEMA;
  const action = v.optional(v.union([v.string(), mapping(ACTION_KEYS, menuValue)]));
  return v.strictObject(Object.fromEntries(KEYS.map((name) => [name, action])));
}

const MENU: v.GenericSchema = byName(v.union([TEXT_SCHEMA, mapping(ITEM_KEYS, menuValue)]));
const SCREEN = mapping(SCREEN_KEYS, menuValue);

const SHAPES: Readonly<Record<keyof typeof SECTIONS, v.GenericSchema>> = {
  display: v.strictObject({
    ...DISPLAY_SETTINGS,
    pins: described(
      v.strictObject(Object.fromEntries(PIN_NAMES.map((name) => [name, v.optional(TEXT_SCHEMA)]))),
      "With a platform: the board's pin for each of the display's, such as 12 or A0.",
    ),
    rom: v.optional(v.union([DISPLAY_SETTINGS.rom.wrapped, v.pipe(v.string(), v.regex(/[./]/))])),
  }),
  glyphs: byName(ROWS),
  glyph_files: oneOrMore(file({ names: v.optional(ROWS) })),
  letter_files: oneOrMore(file({ chars: v.optional(ROWS) })),
  pictures: byName(file()),
  languages: ROWS,
  catalogues: oneOrMore(v.string()),
  messages: byName(v.union([TEXT_SCHEMA, byName(TEXT_SCHEMA)])),
  fallback: oneOrMore(v.picklist(STEPS)),
  fields: byName(v.union(FIELD_TYPES.map(field))),
  screens: byName(v.union([ROWS, SCREEN])),
  menus: v.strictObject({
    marks: v.optional(mapping(MARKS, () => TEXT_SCHEMA)),
    ...mapping(MENU_TEXTS, () => TEXT_SCHEMA).entries,
    ...MENU_SETTINGS,
  }),
};

export function projectSchema(): string {
  const sections = Object.entries(SECTIONS).map(([name, description]) => [
    name,
    described(v.nullable(SHAPES[name as keyof typeof SECTIONS]), description),
  ]);
  const schema = v.pipe(v.strictObject(Object.fromEntries(sections)), v.title("lcdsmith project"));
  // Keys such as these hold anchors.
  const patternProperties = { "^(x-|\\.)": {} };
  return JSON.stringify({
    ...toJsonSchema(schema, { definitions: { menu: MENU } }),
    patternProperties,
  }) + "\n";
}
