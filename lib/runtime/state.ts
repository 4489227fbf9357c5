import { isNone, type VariableValues } from "./reading.ts";
import type { Tables } from "./tables.ts";
import { QUESTION_MARK, TextValue } from "./text.ts";
import type { OptionVariable, SeriesVariable, Variable } from "./variables.ts";

/** Where the cursor is: on which cell of which field. `style` is the low bits of Display Control. */
export interface Cursor {
  readonly field: number;
  readonly cell: number;
  readonly style: number;
}

/** What a display should show. */
export interface Frame {
  /** A screen in a language, from 1; 0 is a blank screen. */
  readonly view: number;
  readonly values: VariableValues;
  readonly cursor?: Cursor | undefined;
}

/** What a variable is set to. Null stands for no value. */
export type Value = number | string | null | readonly (number | null)[];

/** What the program has asked for so far. Screens, languages and variables go by their numbers. */
export class UiState {
  /** -1 for none. */
  screen = -1;
  language = 0;
  cursor?: Cursor | undefined;
  readonly #tables: Tables;
  readonly #values: (number | readonly number[] | TextValue)[];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#values = tables.variables.map(firstValue);
  }

  set(index: number, value: Value): void {
    const variable = this.#tables.variables[index]!;
    const held = this.#values[index];
    if (held instanceof TextValue) held.set(String(value ?? ""));
    else if (variable.kind === "option") this.#values[index] = optionNumber(variable, value);
    else if (variable.kind === "series") this.#values[index] = lastValues(variable, value);
    else this.#values[index] = wholeNumberOf(value);
  }

  /** As `set` takes it. A text is ASCII, with "?" for all else. */
  get(index: number): Value {
    const variable = this.#tables.variables[index]!;
    if (variable.kind === "text") return String.fromCharCode(...this.codes(index)).trimEnd();
    if (variable.kind === "series") return this.#values[index] as readonly number[];
    const number = this.number(index);
    if (variable.kind === "option" && !variable.animated) return variable.options[number] ?? number;
    return isNone(number) ? null : number;
  }

  number(index: number): number {
    return Number(this.#values[index]);
  }

  /** The ASCII code of each cell of a text. */
  codes(index: number): number[] {
    const symbols = (this.#values[index] as TextValue).window().map((symbol) => symbol || 0x20);
    return symbols.map((symbol) => symbol >= 0x20 && symbol < 0x7f ? symbol : QUESTION_MARK);
  }

  /** Puts a value at the end of a series, and drops its oldest. */
  add(index: number, value: number | null): void {
    this.set(index, [...this.#values[index] as readonly number[], value]);
  }

  tick(): void {
    this.#tables.variables.forEach((variable, index) => {
      const held = this.#values[index]!;
      if (held instanceof TextValue) held.tick();
      else if (variable.kind === "option" && variable.animated) this.set(index, Number(held) + 1);
    });
  }

  frame(): Frame {
    const languages = this.#tables.languages.length || 1;
    return {
      view: this.screen < 0 ? 0 : 1 + this.screen * languages + this.language,
      values: this.#values.map((held) => held instanceof TextValue ? held.window() : held),
      cursor: this.cursor,
    };
  }
}

export function firstValue(variable: Variable): number | readonly number[] | TextValue {
  switch (variable.kind) {
    case "number":
      return variable.initial ?? (variable.nullable ? NaN : 0);
    case "option":
      return variable.initial ?? 0;
    case "text":
      return new TextValue(variable);
    case "series":
      return lastValues(variable, []);
  }
}

/** A series that is too short has no values at its start. */
function lastValues({ length }: SeriesVariable, values: Value): number[] {
  const given = Array.from((values ?? []) as readonly unknown[], wholeNumberOf);
  return [...Array<number>(length).fill(NaN), ...given].slice(-length);
}

function optionNumber({ options, animated }: OptionVariable, value: Value): number {
  const number = typeof value === "string" ? options.indexOf(value) : wholeNumberOf(value);
  if (options[number] !== undefined) return number;
  return animated ? 0 : options.length;
}

/** JavaScript takes null, an empty string and an empty list for 0, which would look like a reading. */
function wholeNumberOf(value: unknown): number {
  const isEmpty = String(value ?? "").trim() === "";
  return isEmpty ? NaN : Math.round(Number(value));
}
