import { fieldSymbol, optionSymbol } from "../../compile/symbols.ts";
import type { NumberSpec, Tables } from "../../runtime/tables.ts";
import { type FieldCode, fieldCode, numberBits, numberStyle } from "./field_code.ts";
import { type CWriter, unsignedType } from "./writer.ts";

function numbersOf({ fields }: Tables): NumberSpec[] {
  return fields.filter((spec) => spec.kind === "number");
}

export function fieldFeatures(tables: Tables): Record<string, boolean> {
  const { fields } = tables;
  const numbers = numbersOf(tables);
  return {
    FIELDS: fields.length > 0,
    NUMBER_STYLES: numbers.some((spec) => numberStyle(spec).length > 0),
    WIDE_NUMBERS: numbers.some((spec) => numberBits(spec) > 16),
    NUMERALS: numbers.some((spec) => spec.pitch > 0),
    BARS: fields.some((spec) => spec.kind === "bar" && !spec.vertical),
    LEVELS: fields.some((spec) => spec.kind === "bar" && spec.vertical),
    MARQUEES: fields.some((spec) => spec.kind === "text" && spec.room > spec.width),
    CURSOR: fields.some((spec) => spec.cursor),
  };
}

function codesOf(c: CWriter, { fields }: Tables): FieldCode[] {
  return fields.map((spec) => fieldCode(spec, c.has("NUMBER_STYLES")));
}

export function writeFieldConstants(c: CWriter, { fields }: Tables): void {
  for (const spec of fields) {
    if (spec.kind !== "choice" || spec.animated) continue;
    c.enumerate(spec.options.map((option) => optionSymbol(spec.name, option)));
  }
  const editable = fields.filter((spec) => spec.cursor);
  if (editable.length === 0) return;
  c.line(`typedef ${unsignedType(editable.length)} ui_field;`);
  c.enumerate(editable.map(({ name }) => fieldSymbol(name)));
}

export function declareSetters(c: CWriter, tables: Tables): void {
  if (tables.fields.length === 0) return;
  c.line("/* Values start at zero, and outlast changes of screen and language. */");
  codesOf(c, tables).forEach(({ parameter, note }, field) =>
    c.line(`void ui_set_${tables.fields[field]!.name}(${parameter});`, note)
  );
  c.line();
}

export function writeFrame(c: CWriter, tables: Tables): void {
  // The widest first, so that there is no padding between them.
  const bits = (member: string): number => Number(member.match(/\d+/)![0]);
  const members = codesOf(c, tables).map(({ member }) => member).sort((a, b) => bits(b) - bits(a));
  c.lines("/* What a display should show. */", "typedef struct {");
  c.lines(...members.map((member) => `  ${member};`));
  c.line("  ui_rt_view view;", "a screen in a language, from 1; 0 is a blank screen");
  if (c.has("CURSOR")) {
    c.line(`  ${unsignedType(tables.parts.length)} cursor_part;`, "from 1");
    c.line("  uint8_t cursor_cell, cursor_style;");
  }
  c.lines("} ui_rt_frame;", "");
}

/** Writes `ui_rt_draw_part`, and the code of those kinds of field that the project has. */
export function writeFieldDrawing(c: CWriter, tables: Tables): void {
  const { fields, parts } = tables;
  if (fields.length === 0) return;
  const numbers = numbersOf(tables);
  if (numbers.length > 0) {
    const bits = c.has("WIDE_NUMBERS") ? 32 : 16;
    c.lines(`typedef int${bits}_t ui_rt_number;`, `typedef uint${bits}_t ui_rt_magnitude;`, "");
    c.template("number");
  }
  c.template("bar");
  if (fields.some(({ kind }) => kind === "text")) c.template("text");

  const codes = codesOf(c, tables);
  const longest = Math.max(0, ...numbers.map(({ pitch, characters }) => pitch && characters));
  c.lines(
    "/* A part is one row of one field. */",
    "static void ui_rt_draw_part(ui_rt_index list, uint8_t *cell, ui_rt_index *needs,",
    "                            const ui_rt_frame *frame, ui_rt_index part) {",
    ...(longest > 0 ? [`  uint8_t text[${longest}];`] : []),
    "  (void)list;",
    "  (void)needs;",
    "  switch (part) {",
  );
  const bodies = parts.map(({ field, row }) => codes[field]!.draw(row));
  bodies.forEach((body, part) => {
    c.line(part === parts.length - 1 ? "  default:" : `  case ${part}:`);
    if (body.join() === bodies[part + 1]?.join()) return;
    c.lines(...[...body, "break;"].map((line) => `    ${line}`));
  });
  c.lines("  }", "}", "");
}

export function writeSetters(c: CWriter, tables: Tables): void {
  const codes = codesOf(c, tables);
  codes.forEach(({ storage = [], parameter, set }, field) => {
    c.lines(...storage, "");
    c.function(`void ui_set_${tables.fields[field]!.name}(${parameter})`, set);
  });
  c.function("void ui_tick(void)", codes.flatMap(({ tick = [] }) => tick));
  if (!c.has("CURSOR")) return;
  const cases = tables.parts.flatMap(({ field, row }, part) => {
    const { name, cursor, width, height } = tables.fields[field]!;
    return cursor && row === height - 1
      ? [
        `case UI_${fieldSymbol(name)}: ui_rt_wanted.cursor_part = ${part + 1}; last = ${
          width - 1
        }; break;`,
      ]
      : [];
  });
  c.function("void ui_place_cursor(ui_field field, uint8_t cell, uint8_t style)", [
    "uint8_t last = 0;",
    "switch (field) {",
    ...cases,
    "default: ui_rt_wanted.cursor_part = 0;",
    "}",
    "ui_rt_wanted.cursor_cell = cell < last ? cell : last;",
    "ui_rt_wanted.cursor_style = style & (UI_BLINK | UI_UNDERLINE);",
  ]);
}
