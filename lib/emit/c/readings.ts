import type { Reading, ReadingStep } from "../../runtime/reading.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { Variable } from "../../runtime/variables.ts";
import { type IntegerStorage, type NumberStorage, storageOf } from "./storage.ts";
import type { CWriter } from "./writer.ts";

/** Writes readings as C expressions, and the files of templates/c/steps/ that they call. */
export class ReadingWriter {
  readonly #c: CWriter;
  readonly #variables: readonly Variable[];
  readonly #storage: readonly NumberStorage[];

  constructor(c: CWriter, tables: Tables) {
    this.#c = c;
    this.#variables = tables.variables;
    this.#storage = storageOf(tables);
  }

  member(variable: number): string {
    return `frame->v_${this.#variables[variable]!.name}`;
  }

  isSeries({ variable }: Reading): boolean {
    return this.#variables[variable]!.kind === "series";
  }

  /** Of a series, it takes the value at `i`. */
  expression(reading: Reading): string {
    const start = this.member(reading.variable) + (this.isSeries(reading) ? "[i]" : "");
    if (this.#isKeptAsSteps(reading)) return start;
    return reading.steps.reduce((value, step) => this.#call(step, value), start);
  }

  /** The bits that its expression may need. */
  bitsOf({ variable, steps }: Reading): number {
    if (steps.length > 0) return 32;
    if (this.#variables[variable]!.kind === "option") return 16;
    return (this.#storage[variable] as IntegerStorage).bits;
  }

  /** What its expression is while there is no value. */
  none(reading: Reading): string {
    const bits = this.bitsOf(reading);
    return bits === 32 ? "UI_NONE" : `-${2 ** (bits - 1) - 1} - 1`;
  }

  #isKeptAsSteps({ variable }: Reading): boolean {
    return this.#variables[variable]!.kind !== "option" &&
      this.#storage[variable]!.kind === "steps";
  }

  #call(step: ReadingStep, value: string): string {
    this.#c.templateOnce(`steps/${step.kind}`);
    return `ui_rt_${step.kind}(${[value, ...this.#argumentsOf(step)].join(", ")})`;
  }

  #argumentsOf(step: ReadingStep): (string | number)[] {
    const boundOf = (bound: number | Reading): string | number =>
      typeof bound === "number" ? bound : this.expression(bound);
    switch (step.kind) {
      case "minus":
        return [this.expression(step.other)];
      case "divide":
      case "modulo":
        return [step.by];
      case "equals":
        return [step.value];
      case "significant":
        return [10 ** step.digits];
      case "scale":
        return [boundOf(step.min), boundOf(step.max), step.steps];
    }
  }
}
