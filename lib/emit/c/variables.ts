// The C of what the firmware sets: constants, a member of the frame, and a setter for each variable.
import { gcd } from "../../base/gcd.ts";
import { hexByte, plural } from "../../base/wording.ts";
import { optionSymbol } from "../../compile/symbols.ts";
import type { ScaleStep } from "../../runtime/reading.ts";
import type { Tables } from "../../runtime/tables.ts";
import type {
  NumberVariable,
  OptionVariable,
  Spelling,
  TextVariable,
} from "../../runtime/variables.ts";
import { wrapItems } from "../comment.ts";
import { halvesBefore } from "./parts.ts";
import { type NumberStorage, numberStorage } from "./storage.ts";
import type { TemplateValues } from "./template.ts";
import type { CWriter } from "./writer.ts";

/** How a variable is declared, and the files of templates/c/variables/ that implement it. */
interface VariableCode {
  readonly name: string;
  readonly member: { readonly type: string; readonly bytes: number; readonly length?: number };
  /** What its setter takes, and a note on that. */
  readonly parameters: string;
  readonly note: string;
  /** Written once, for all variables that need them. */
  readonly shared?: readonly string[];
  readonly templates: readonly string[];
  readonly values: TemplateValues;
  /** Its templates define `ui_rt_tick_NAME`. */
  readonly ticks?: boolean;
}

const BYTE = { type: "uint8_t", bytes: 1 };

export function declareOptions(c: CWriter, { variables }: Tables): void {
  for (const variable of variables) {
    if (variable.kind !== "option" || variable.animated) continue;
    c.enumerate(variable.options.map((option) => optionSymbol(variable.name, option)));
  }
}

export function declareSetters(c: CWriter, tables: Tables): void {
  if (tables.variables.length === 0) return;
  c.line("", "Values start at zero, and outlast changes of screen and language.");
  for (const { name, parameters, note } of codesOf(tables)) {
    c.line(`void ui_set_${name}(${parameters});`, note);
  }
  c.line();
}

/** The widest come first, so that there is no padding between them. */
export function frameMembers(tables: Tables): string[] {
  const widestFirst = codesOf(tables).sort((a, b) => b.member.bytes - a.member.bytes);
  return widestFirst.map(({ name, member: { type, length } }) =>
    length ? `${type} v_${name}[${length}];` : `${type} v_${name};`
  );
}

export function writeSetters(c: CWriter, tables: Tables): void {
  const codes = codesOf(tables);
  for (const { name, shared = [], templates, values } of codes) {
    for (const template of shared) c.templateOnce(`variables/${template}`);
    for (const template of templates) c.template(`variables/${template}`, { name, ...values });
  }
  const ticking = codes.filter(({ ticks }) => ticks);
  c.template("tick", { calls: ticking.map(({ name }) => `ui_rt_tick_${name}();`) });
}

function codesOf(tables: Tables): VariableCode[] {
  return tables.variables.map((variable, index) => {
    switch (variable.kind) {
      case "number":
        return numberCode(variable, numberStorage(index, tables));
      case "option":
        return optionCode(variable);
      case "text":
        return textCode(variable);
    }
  });
}

function numberCode({ name, decimals }: NumberVariable, storage: NumberStorage): VariableCode {
  if (storage.kind === "steps") return stepsCode(name, storage.scale);
  const { bits } = storage;
  const type = `int${bits}_t`;
  return {
    name,
    member: { type, bytes: bits / 8 },
    parameters: "int32_t value",
    note: decimals > 0 ? `${10 ** decimals} shows as ${(1).toFixed(decimals)}` : "",
    templates: [bits === 32 ? "number" : "narrow_number"],
    values: { type, most: 2 ** (bits - 1) - 1 },
  };
}

function stepsCode(name: string, { max, steps }: ScaleStep): VariableCode {
  const common = gcd(steps, max);
  const times = steps / common;
  const type = max * times > 0xffff ? "uint32_t" : "uint16_t";
  return {
    name,
    member: BYTE,
    parameters: "int32_t value",
    note: `0 to ${max}`,
    templates: ["steps"],
    values: { max, type, times: `${times}u`, over: `${max / common}u` },
  };
}

function optionCode({ name, options: { length: count }, animated }: OptionVariable): VariableCode {
  return {
    name,
    member: BYTE,
    parameters: "int32_t value",
    note: `${animated ? "a frame" : "an option"}, 0 to ${count - 1}`,
    templates: animated ? ["option", "animation"] : ["option"],
    values: { count, otherwise: animated ? 0 : count },
    ticks: animated,
  };
}

function textCode({ name, width, capacity, align, marks, spellings }: TextVariable): VariableCode {
  const scrolls = capacity > width;
  const bytes = [...spellings.flatMap(spellingBytes), 0];
  return {
    name,
    member: { ...BYTE, length: width },
    parameters: "const char *text",
    note: `UTF-8 in RAM; it copies up to ${plural(capacity, "cell")}`,
    shared: scrolls ? ["line", "scroll"] : ["line"],
    templates: [scrolls ? "marquee" : "text"],
    values: {
      width,
      capacity,
      marks,
      halves: halvesBefore(align),
      spellings: wrapItems(bytes.map(hexByte), "", 98),
    },
    ticks: scrolls,
  };
}

function spellingBytes([text, symbols]: Spelling): number[] {
  const utf8 = new TextEncoder().encode(text);
  return [utf8.length, ...utf8, symbols.length, ...symbols];
}
