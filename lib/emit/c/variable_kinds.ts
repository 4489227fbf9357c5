// For each kind of variable: how it is declared, and the files of templates/c/variables/ that set it.
import { gcd } from "../../base/gcd.ts";
import { repeated } from "../../base/lists.ts";
import { LARGEST_VALUE } from "../../fields/common/value.ts";
import { evaluate, isNone, NONE } from "../../runtime/reading.ts";
import { firstValue } from "../../runtime/state.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { NumberVariable, OptionVariable, SeriesVariable } from "../../runtime/variables.ts";
import { hasSetter } from "../setters.ts";
import {
  type IntegerStorage,
  type NumberStorage,
  type StepsStorage,
  storageOf,
} from "./storage.ts";
import { TextCoder } from "./text_variable.ts";
import type { VariableCode } from "./variable_code.ts";

const BYTE = { type: "uint8_t", bytes: 1 };

export function variableCodes(tables: Tables): VariableCode[] {
  const storage = storageOf(tables);
  const texts = new TextCoder(tables);
  return tables.variables.map((variable, index) => {
    switch (variable.kind) {
      case "number":
        return numberCode(variable, storage[index]!);
      case "option":
        return optionCode(variable);
      case "text":
        return texts.codeOf(variable);
      case "series":
        return seriesCode(variable, storage[index]!);
    }
  });
}

function numberCode(variable: NumberVariable, storage: NumberStorage): VariableCode {
  const { name } = variable;
  const functions = [[`void ui_set_${name}(int32_t value)`, numberNote(variable)]] as const;
  const first = firstValue(variable) as number;
  const code = storage.kind === "steps" ? stepsCode(storage, first) : integerCode(storage, first);
  return { name, functions, ...code };
}

type StorageCode = Pick<VariableCode, "member" | "shared" | "templates" | "values">;

function integerCode({ bits, clamps }: IntegerStorage, first: number): StorageCode {
  const type = `int${bits}_t`;
  const most = 2 ** (bits - 1) - 1;
  const initial = isNone(first) ? -most - 1 : Math.max(-most, Math.min(most, first));
  const narrow = clamps ? "clamped_number" : "narrow_number";
  return {
    member: { type, bytes: bits / 8, initial },
    templates: [bits === 32 ? "number" : narrow],
    values: { type, most, stored: "value" },
  };
}

function stepsCode({ min, max, steps }: StepsStorage, first: number): StorageCode {
  const scale = { kind: "scale", min, max, steps } as const;
  const member = { ...BYTE, initial: evaluate({ variable: 0, steps: [scale] }, [first]) };
  if (min !== 0) {
    const stored = `ui_rt_scale(value, ${min}, ${max}, ${steps})`;
    return { member, shared: ["steps/scale"], templates: ["number"], values: { stored } };
  }
  // From zero, it is one multiplication and one division, often of 16 bits.
  const common = gcd(steps, max);
  const times = steps / common;
  const type = max * times > 0xffff ? "uint32_t" : "uint16_t";
  const values = { max, type, times: `${times}u`, over: `${max / common}u` };
  return { member, templates: ["steps"], values };
}

function numberNote({ decimals, notation, nullable, least, most }: NumberVariable): string {
  const notes: string[] = [];
  if (notation?.kind === "time") notes.push("in seconds");
  else if (notation?.kind === "si") notes.push(`in units of 1e${-decimals}`);
  else if (decimals > 0) notes.push(`${10 ** decimals} shows as ${(1).toFixed(decimals)}`);
  else if (least > -LARGEST_VALUE && most < LARGEST_VALUE) notes.push(`${least} to ${most}`);
  if (nullable) notes.push("it may be set to none");
  return notes.join("; ");
}

function optionCode(variable: OptionVariable): VariableCode {
  const { name, options: { length: count }, animated, initial = 0 } = variable;
  const note = `${animated ? "a frame" : "an option"}, 0 to ${count - 1}`;
  const isSettable = hasSetter(variable);
  return {
    name,
    member: { ...BYTE, initial },
    functions: isSettable ? [[`void ui_set_${name}(int32_t value)`, note]] : [],
    templates: [...isSettable ? ["option"] : [], ...animated ? ["animation"] : []],
    values: { count, otherwise: animated ? 0 : count },
    ticks: animated,
  };
}

function seriesCode({ name, length }: SeriesVariable, storage: NumberStorage): VariableCode {
  const isScaled = storage.kind === "steps";
  const element = isScaled ? BYTE : { type: "int32_t", bytes: 4 };
  const stored = isScaled
    ? `ui_rt_scale(value, ${storage.min}, ${storage.max}, ${storage.steps})`
    : "value";
  return {
    name,
    member: { ...element, initial: repeated(isScaled ? 0 : NONE, length) },
    functions: [
      [`void ui_set_${name}(const int32_t *values, uint8_t count)`, `it keeps the last ${length}`],
      [`void ui_add_${name}(int32_t value)`, "at the right end; the oldest is dropped"],
    ],
    shared: isScaled ? ["steps/scale"] : [],
    templates: ["series"],
    values: { length, stored, type: element.type },
  };
}
