// Writes `ui_rt_draw_part`, with a case for each part, and the files of templates/c/parts/ it calls.
import { fieldSymbol } from "../../compile/symbols.ts";
import { digitsOf } from "../../fields/common/number_style.ts";
import type { NumberFormat } from "../../runtime/number.ts";
import type { NumberPart, Part } from "../../runtime/parts.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { Align } from "../../runtime/variables.ts";
import { bitsForDigits } from "./storage.ts";
import type { CWriter } from "./writer.ts";

/** One statement of a case, and the file that defines what it calls. */
interface Statement {
  readonly code: string;
  readonly template?: string;
}

export function writeParts(c: CWriter, tables: Tables): void {
  const { parts } = tables;
  if (parts.length === 0) return;
  const numbers = parts.filter((part) => part.kind === "number");
  if (numbers.length > 0) {
    const isWide = numbers.some(({ format }) => bitsForDigits(digitsOf(format)) > 16);
    c.template(isWide ? "parts/number_32" : "parts/number_16");
  }
  const bodies = parts.map((part) => statementsOf(part, tables));
  for (const { template } of bodies.flat()) {
    if (template) c.templateOnce(`parts/${template}`);
  }
  c.template("fields", { cases: switchCases(bodies) });
}

/** How many halves of the spare cells go before something. */
export function halvesBefore(align: Align): number {
  return { left: 0, center: 1, right: 2 }[align];
}

function switchCases(bodies: readonly (readonly Statement[])[]): string[] {
  return bodies.flatMap((body, part) => {
    const label = part === bodies.length - 1 ? "default:" : `case ${part}:`;
    const lines = [...body.map(({ code }) => code), "break;"];
    return [`${label} {`, ...lines.map((line) => `  ${line}`), "}"];
  });
}

function statementsOf(part: Part, tables: Tables): Statement[] {
  const member = (variable: number): string => `frame->v_${tables.variables[variable]!.name}`;
  switch (part.kind) {
    case "number":
      return numberStatements(part, member(part.reading.variable));
    case "bar": {
      const steps = member(part.reading.variable);
      return [{ template: "bar", code: `ui_rt_draw_bar(list, cell, needs, ${steps});` }];
    }
    case "level": {
      const steps = `${member(part.reading.variable)} - ${part.below}`;
      const code = `ui_rt_draw_level(list, cell, needs, ${steps}, ${part.width});`;
      return [{ template: "level", code }];
    }
    case "text": {
      const code = `ui_rt_draw_window(list, cell, needs, ${member(part.variable)}, ${part.width});`;
      return [{ template: "text", code }];
    }
    case "option":
      return [{ code: `ui_rt_draw_item(list, ${member(part.variable)}, cell, needs);` }];
    case "cursor": {
      const field = `UI_${fieldSymbol(tables.cursorFields[part.field]!)}`;
      const code = `ui_rt_note_cursor(frame, ${field}, cell, (uint8_t)list);`;
      return [{ template: "cursor", code }];
    }
  }
}

function numberStatements({ format, width, pitch }: NumberPart, value: string): Statement[] {
  if (pitch === 0) return formatStatements(format, value, "cell");
  const draw = `ui_rt_draw_numerals(list, cell, needs, text, ${width}, ${pitch});`;
  return [
    { code: `uint8_t text[${format.characters}];` },
    { code: "memset(text, ' ', sizeof text);" },
    ...formatStatements(format, value, "text"),
    { template: "numerals", code: draw },
  ];
}

/** A number is written plainly, and each style then changes what stands in `to`. */
function formatStatements(format: NumberFormat, value: string, to: string): Statement[] {
  const { characters, decimals, separator, align } = format;
  const statements: Statement[] = [
    { template: "number", code: `ui_rt_format(${to}, ${value}, ${characters}, ${decimals});` },
  ];
  if (format.plus) {
    statements.push({ template: "number_plus", code: `ui_rt_add_plus(${to}, ${characters});` });
  }
  if (format.zeros) {
    statements.push({ template: "number_zeros", code: `ui_rt_pad_with_zeros(${to});` });
  }
  if (decimals > 0 && separator !== ".") {
    const point = `${to}[${characters - decimals - 1}]`;
    statements.push({ code: `if (${point} == '.') ${point} = '${separator}';` });
  }
  if (align !== "right" && !format.zeros) {
    const code = `ui_rt_align(${to}, ${characters}, ${halvesBefore(align)});`;
    statements.push({ template: "number_align", code });
  }
  return statements;
}
