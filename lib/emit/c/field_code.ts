import { gcd } from "../../base/gcd.ts";
import { hexByte, plural } from "../../base/wording.ts";
import type { BarSpec, ChoiceSpec, FieldSpec, NumberSpec, TextSpec } from "../../runtime/tables.ts";
import { wrapItems } from "../comment.ts";

/** The C of one field. */
export interface FieldCode {
  readonly member: string;
  /** What its setter takes, and a note on that. */
  readonly parameter: string;
  readonly note: string;
  readonly storage?: readonly string[];
  readonly set: readonly string[];
  readonly tick?: readonly string[];
  /** Draws one of its rows at `cell`. */
  readonly draw: (row: number) => readonly string[];
}

export function fieldCode(spec: FieldSpec, numberStyles: boolean): FieldCode {
  const member = `v_${spec.name}`;
  if (spec.kind === "number") return numberCode(spec, member, numberStyles);
  if (spec.kind === "bar") return barCode(spec, member);
  return spec.kind === "choice" ? choiceCode(spec, member) : textCode(spec, member);
}

/** The narrowest type whose largest value does not fit the field, and so stands for any that do not. */
export function numberBits({ characters, decimals }: NumberSpec): number {
  const digits = characters - Number(decimals > 0);
  return digits <= 2 ? 8 : digits <= 4 ? 16 : 32;
}

export function numberStyle({ plus, zeros, align, separator }: NumberSpec): string[] {
  return Object.entries({
    PLUS: plus,
    ZEROS: zeros,
    LEFT: align === "left",
    CENTER: align === "center",
    COMMA: separator === ",",
    COLON: separator === ":",
  }).flatMap(([name, used]) => used ? [`UI_RT_${name}`] : []);
}

function numberCode(spec: NumberSpec, member: string, styles: boolean): FieldCode {
  const { characters, decimals, width, pitch } = spec;
  const bits = numberBits(spec);
  const most = 2 ** (bits - 1) - 1;
  const kept = bits === 32
    ? "value"
    : `(int${bits}_t)(value < -${most} || value > ${most} ? ${most} : value)`;
  const style = styles ? `, ${numberStyle(spec).join(" | ") || 0}` : "";
  const format = (to: string): string =>
    `ui_rt_format(${to}, frame->${member}, ${characters}, ${decimals}${style});`;
  return {
    member: `int${bits}_t ${member}`,
    parameter: "int32_t value",
    note: decimals > 0
      ? `${10 ** decimals} shows as 1${spec.separator}${"0".repeat(decimals)}`
      : "",
    set: [`ui_rt_wanted.${member} = ${kept};`],
    draw: () =>
      pitch === 0 ? [format("cell")] : [
        `memset(text, ' ', ${characters});`,
        format("text"),
        `ui_rt_draw_numerals(list, cell, needs, text, ${width}, ${pitch});`,
      ],
  };
}

function barCode({ max, steps, vertical, width, height }: BarSpec, member: string): FieldCode {
  const [times, over] = [steps / gcd(steps, max), max / gcd(steps, max)];
  const scaled = `(uint${max * times > 0xffff ? 32 : 16}_t)value` +
    (times > 1 ? ` * ${times}u` : "") + (over > 1 ? ` / ${over}u` : "");
  return {
    member: `uint8_t ${member}`,
    parameter: "int32_t value",
    note: `0 to ${max}`,
    set: [
      `if (value < 0) value = 0;`,
      `if (value > ${max}) value = ${max};`,
      `ui_rt_wanted.${member} = (uint8_t)(${scaled});`,
    ],
    draw: (row) => [
      vertical
        ? `ui_rt_draw_level(list, cell, needs, frame->${member} - ${
          8 * (height - 1 - row)
        }, ${width});`
        : `ui_rt_draw_bar(list, cell, needs, frame->${member});`,
    ],
  };
}

function choiceCode({ options: { length }, animated }: ChoiceSpec, member: string): FieldCode {
  const held = `ui_rt_wanted.${member}`;
  return {
    member: `uint8_t ${member}`,
    parameter: "int32_t value",
    note: `${animated ? "a frame" : "an option"}, 0 to ${length - 1}`,
    set: [
      `${held} = (uint8_t)(value >= 0 && value < ${length} ? value : ${animated ? 0 : length});`,
    ],
    tick: animated ? [`if (++${held} == ${length}) ${held} = 0;`] : undefined,
    draw: () => [`ui_rt_draw_item(list, frame->${member}, cell, needs);`],
  };
}

function textCode(spec: TextSpec, member: string): FieldCode {
  const { name, width, room, align, marks } = spec;
  const scrolls = room > width;
  const line = scrolls ? `ui_rt_line_${name}` : "line";
  const halves = { left: 0, center: 1, right: 2 }[align];
  const show = `ui_rt_window(ui_rt_wanted.${member}, ${line}, ${width}, ${halves}, ${marks});`;
  const spellings = spec.spellings.flatMap(([text, symbols]) => {
    const bytes = new TextEncoder().encode(text);
    return [bytes.length, ...bytes, symbols.length, ...symbols];
  });
  return {
    member: `uint8_t ${member}[${width}]`,
    parameter: "const char *text",
    note: `UTF-8 in RAM; it copies up to ${plural(room, "cell")}`,
    storage: [
      `static const uint8_t ui_rt_spellings_${name}[] UI_FLASH = {`,
      ...wrapItems([...spellings, 0].map(hexByte)),
      "};",
      ...(scrolls ? [`static uint8_t ${line}[UI_RT_LINE_HEAD + ${room}];`] : []),
    ],
    set: [
      ...(scrolls ? [] : [`uint8_t line[UI_RT_LINE_HEAD + ${room}] = {0};`]),
      `ui_rt_read_line(${line}, ${room}, ui_rt_spellings_${name}, text);`,
      show,
    ],
    tick: scrolls ? [`ui_rt_scroll(${line}, ${width});`, show] : undefined,
    draw: () => [`ui_rt_draw_window(list, cell, needs, frame->${member}, ${width});`],
  };
}
