// Writes `ui_rt_draw_part`, with a case for each part, and the files of templates/c/parts/ it calls.
import { hexByte } from "../../base/wording.ts";
import { fieldSymbol } from "../../compile/symbols.ts";
import {
  type BlinkPart,
  type LevelPart,
  type Part,
  picks,
  type RangePart,
  type TextPart,
} from "../../runtime/parts.ts";
import type { Tables } from "../../runtime/tables.ts";
import { wrapItems } from "../comment.ts";
import { numberCode, type PartCode } from "./number_part.ts";
import { ReadingWriter } from "./readings.ts";
import type { CWriter } from "./writer.ts";

export function writeParts(c: CWriter, tables: Tables): void {
  const { parts, nested } = tables;
  if (parts.length === 0) return;
  const readings = new ReadingWriter(c, tables);
  const decimal = parts.filter((part) => part.kind === "number").filter(({ format }) =>
    format.base === 10
  );
  if (decimal.length > 0) {
    const isWide = decimal.some(({ reading }) => readings.bitsOf(reading) > 16);
    c.template(isWide ? "parts/number_32" : "parts/number_16");
  }
  const cases = parts.flatMap((part, number) => {
    const code = codeOf(c, part, readings, tables);
    const label = number === parts.length - 1 ? "default:" : `case ${number}:`;
    const body = [
      ...code.statements,
      ...nested ? [`return ${code.result};`] : flatEnding(part, code),
    ];
    return [`${label} {`, ...body.map((line) => `  ${line}`), "}"];
  });
  c.template(nested ? "nested/fields" : "fields", { cases });
}

/** In a flat row, a part draws the text that it picks itself. */
function flatEnding(part: Part, { result }: PartCode): string[] {
  return picks(part) ? [`ui_rt_draw_item(list, ${result}, cell, needs);`, "break;"] : ["break;"];
}

function codeOf(c: CWriter, part: Part, readings: ReadingWriter, tables: Tables): PartCode {
  switch (part.kind) {
    case "number":
      return numberCode(c, part, readings.expression(part.reading));
    case "bar": {
      writeListPart(c, "bar");
      const statement = `ui_rt_draw_bar(list, cell, needs, ${readings.expression(part.reading)});`;
      return { statements: [statement], result: part.width };
    }
    case "level":
      return levelCode(c, part, readings);
    case "text":
      return textCode(c, part, readings.member(part.variable), tables);
    case "option":
      return { statements: [], result: readings.member(part.variable) };
    case "range":
      return rangeCode(part, readings);
    case "empty": {
      const statement = `int32_t value = ${readings.expression(part.reading)};`;
      return { statements: [statement], result: `value == ${readings.none(part.reading)}` };
    }
    case "condition": {
      const statement = `int32_t value = ${readings.expression(part.reading)};`;
      return {
        statements: [statement],
        result: `value && value != ${readings.none(part.reading)}`,
      };
    }
    case "cursor": {
      c.templateOnce("parts/cursor");
      const field = `UI_${fieldSymbol(tables.cursorFields[part.field]!)}`;
      return {
        statements: [`ui_rt_note_cursor(frame, ${field}, cell, (uint8_t)list);`],
        result: 0,
      };
    }
    case "blink":
      return blinkCode(part, readings);
  }
}

function writeListPart(c: CWriter, name: string): void {
  c.templateOnce("draw");
  c.templateOnce(`parts/${name}`);
}

function levelCode(
  c: CWriter,
  { reading, width, below }: LevelPart,
  readings: ReadingWriter,
): PartCode {
  writeListPart(c, "level");
  const steps = `${readings.expression(reading)} - ${below}`;
  if (!readings.isSeries(reading)) {
    return {
      statements: [`ui_rt_draw_level(list, cell, needs, ${steps}, ${width});`],
      result: width,
    };
  }
  const statements = [
    "uint8_t i;",
    `for (i = 0; i < ${width}; i++) {`,
    `  ui_rt_draw_level(list, cell + i, needs, ${steps}, 1);`,
    "}",
  ];
  return { statements, result: width };
}

function textCode(c: CWriter, part: TextPart, window: string, { plainLetters }: Tables): PartCode {
  const { width, closesUp, freeSlots } = part;
  writeListPart(c, "text");
  const statements = [`ui_rt_draw_window(list, cell, needs, ${window}, ${width});`];
  if (freeSlots !== undefined) {
    c.templateOnce("parts/letters", { plain: wrapItems(plainLetters.map(hexByte), "", 98) });
    statements.push(`ui_rt_draw_letters(cell, needs, ${window}, ${width}, ${hexByte(freeSlots)});`);
  }
  return { statements, result: closesUp ? `(uint8_t)${window}[${width}]` : width };
}

function rangeCode({ reading, thresholds }: RangePart, readings: ReadingWriter): PartCode {
  if (thresholds.length === 0) return { statements: ["(void)frame;"], result: 0 };
  const statements = [
    `int32_t value = ${readings.expression(reading)};`,
    "uint8_t option = 0;",
    ...thresholds.map((from, index) => `if (value >= ${from}) option = ${index + 1};`),
  ];
  return { statements, result: "option" };
}

function blinkCode({ phase, when }: BlinkPart, readings: ReadingWriter): PartCode {
  const hide = "memset(cell, ' ', list);";
  if (!when) return { statements: [`if (${readings.member(phase)}) ${hide}`], result: 0 };
  const statements = [
    `int32_t value = ${readings.expression(when)};`,
    `if (${readings.member(phase)} && value && value != ${readings.none(when)}) ${hide}`,
  ];
  return { statements, result: 0 };
}
