// The JSON Schema of lcd.yaml, from the same definitions that validate it.
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import {
  FIELD_REQUIRED,
  FIELD_SETTINGS,
  FIELD_TEXTS,
  type FieldType,
} from "../lib/fields/kinds.ts";
import { DISPLAY_SETTINGS, IMAGE_SETTINGS, SECTIONS } from "../lib/project/schema.ts";
import { STEPS } from "../lib/text/fallback_steps.ts";
import { described } from "../lib/yaml/settings.ts";

/** An editor reads `007` or an empty row as YAML would, although lcdsmith keeps them as text. */
const TEXT = v.union([v.string(), v.number(), v.boolean(), v.null()]);
const ROWS = oneOrMore(TEXT);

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
  const texts = Object.entries(FIELD_TEXTS[type] ?? {}).map(([key, description]) => [
    key,
    described(
      ["options", "frames"].includes(key) ? v.union([v.array(ROWS), byName(ROWS)]) : TEXT,
      description,
    ),
  ]);
  const entries = { type: v.literal(type), ...FIELD_SETTINGS[type], ...Object.fromEntries(texts) };
  const [sole, other] = FIELD_REQUIRED[type];
  return v.strictObject(other ? entries : { ...entries, [sole!]: entries[sole!].wrapped });
}

const SHAPES: Readonly<Record<keyof typeof SECTIONS, v.GenericSchema>> = {
  display: v.strictObject({
    ...DISPLAY_SETTINGS,
    rom: v.optional(v.union([DISPLAY_SETTINGS.rom.wrapped, v.pipe(v.string(), v.regex(/[./]/))])),
  }),
  glyphs: byName(ROWS),
  glyph_files: oneOrMore(file({ names: v.optional(ROWS) })),
  letter_files: oneOrMore(file({ chars: v.optional(ROWS) })),
  pictures: byName(file()),
  languages: ROWS,
  catalogues: oneOrMore(v.string()),
  messages: byName(v.union([TEXT, byName(TEXT)])),
  fallback: oneOrMore(v.picklist(STEPS)),
  fields: byName(v.union((Object.keys(FIELD_SETTINGS) as FieldType[]).map(field))),
  screens: byName(ROWS),
};

export function projectSchema(): string {
  const sections = Object.entries(SECTIONS).map(([name, description]) => [
    name,
    described(v.nullable(SHAPES[name as keyof typeof SECTIONS]), description),
  ]);
  const schema = v.pipe(v.strictObject(Object.fromEntries(sections)), v.title("lcdsmith project"));
  return JSON.stringify(toJsonSchema(schema)) + "\n";
}
