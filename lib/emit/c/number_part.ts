import type { NumberFormat } from "../../runtime/number.ts";
import type { NumberPart } from "../../runtime/parts.ts";
import type { Align } from "../../runtime/variables.ts";
import type { CWriter } from "./writer.ts";

/** The statements of one case of `ui_rt_draw_part`. */
export interface PartCode {
  readonly statements: readonly string[];
  /** The cells that it took, or the number of the text that it picks. */
  readonly result: string | number;
}

/** Writes the functions that a number calls, and returns its case. */
export function numberCode(c: CWriter, part: NumberPart, value: string): PartCode {
  const { format, width, pitch, closesUp } = part;
  const to = pitch === 0 ? "cell" : "text";
  const formatting = formatStatements(c, format, value, to);
  if (closesUp) c.templateOnce("parts/number_close_up");
  const result = closesUp ? `ui_rt_length(${to}, ${width})` : width;
  if (pitch === 0) return { statements: formatting, result };
  c.templateOnce("draw");
  c.templateOnce("parts/numerals");
  const statements = [
    `uint8_t text[${format.characters}];`,
    "memset(text, ' ', sizeof text);",
    ...formatting,
    `ui_rt_draw_numerals(list, cell, needs, text, ${width}, ${pitch});`,
  ];
  return { statements, result };
}

/** How many halves of the spare cells go before something. */
export function halvesBefore(align: Align): number {
  return { left: 0, center: 1, right: 2 }[align];
}

/** A number is written plainly, and each style then changes what stands in `to`. */
function formatStatements(c: CWriter, format: NumberFormat, value: string, to: string): string[] {
  const { characters, decimals, separator, align, base, trim, group } = format;
  const statements: string[] = [];
  const call = (template: string, name: string, ...args: (string | number)[]): void => {
    c.templateOnce(`parts/${template}`);
    statements.push(`ui_rt_${name}(${args.join(", ")});`);
  };
  if (base !== 10) {
    call("number_bits", "format_bits", to, `(uint32_t)${value}`, characters, Math.log2(base));
  } else if (trim) {
    c.templateOnce("parts/number");
    call("number_trim", "format_trimmed", to, value, characters, decimals, charLiteral(separator));
  } else {
    call("number", "format", to, value, characters, decimals);
    if (decimals > 0 && separator !== ".") statements.push(separatorStatement(format, to));
  }
  if (format.plus) call("number_plus", "add_plus", to, characters);
  if (format.zeros) call("number_zeros", "pad_with_zeros", firstZero(format, to));
  if (group) call("number_group", "group", to, characters, charLiteral(group));
  const hasBlanks = !format.zeros || group;
  if (align !== "right" && hasBlanks) {
    call("number_align", "align", to, characters, halvesBefore(align));
  }
  return statements;
}

function separatorStatement({ characters, decimals, separator }: NumberFormat, to: string): string {
  const point = `${to}[${characters - decimals - 1}]`;
  return `if (${point} == '.') ${point} = ${charLiteral(separator)};`;
}

/** Zeros leave a cell for each mark between their groups. */
function firstZero({ characters, decimals, group }: NumberFormat, to: string): string {
  const wholeCells = decimals > 0 ? characters - decimals - 1 : characters;
  const marks = group ? Math.floor(wholeCells / 4) : 0;
  return marks > 0 ? `${to} + ${marks}` : to;
}

function charLiteral(char: string): string {
  return char === "'" || char === "\\" ? `'\\${char}'` : `'${char}'`;
}
