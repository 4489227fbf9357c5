// Readings become expressions, and parts and variables become calls of the runtime's classes.
import type { NumberPart, Part } from "../../runtime/parts.ts";
import type { Reading, ReadingStep } from "../../runtime/reading.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { Align, TextVariable, Variable } from "../../runtime/variables.ts";
import { wrapItems } from "../comment.ts";
import { stringOf, truthOf, tupleOf } from "./literal.ts";

const HALVES_IN_FRONT: Readonly<Record<Align, number>> = { left: 0, center: 1, right: 2 };

/** Writes those, and notes the files of templates/python/ that they need. */
export class PartWriter {
  readonly files = new Set<string>();
  readonly #tables: Tables;

  constructor(tables: Tables) {
    this.#tables = tables;
  }

  variable(variable: Variable): string {
    switch (variable.kind) {
      case "number": {
        const first = variable.initial ?? (variable.nullable ? "None" : 0);
        return this.#call(
          "variables/number",
          "_Number",
          `decimals=${variable.decimals}`,
          `first=${first}`,
        );
      }
      case "option": {
        const { options, animated, initial = 0 } = variable;
        const first = `first=${initial}`;
        if (animated) {
          return this.#call("variables/animation", "_Animation", `frames=${options.length}`, first);
        }
        return this.#call("variables/option", "_Option", tupleOf(options.map(stringOf)), first);
      }
      case "series":
        this.files.add("variables/number");
        return this.#call("variables/series", "_Series", variable.length);
      case "text":
        return this.#text(variable);
    }
  }

  part(part: Part): string {
    switch (part.kind) {
      case "number":
        return this.#call("parts/number", "_Digits", this.#lambda(part.reading), ...styleOf(part));
      case "bar":
        return this.#call("parts/bar", "_Bar", this.#lambda(part.reading), `width=${part.width}`);
      case "level": {
        const read = `lambda v, cell: ${this.#reading(part.reading)}`;
        return this.#call(
          "parts/level",
          "_Level",
          read,
          `width=${part.width}`,
          `below=${part.below}`,
        );
      }
      case "text":
        return this.#call(
          "parts/text",
          "_Symbols",
          part.variable,
          `free_slots=${part.freeSlots ?? 0}`,
        );
      case "option":
        return this.#pick(`v[${part.variable}]`);
      case "range":
        return this.#pick(
          this.#call(
            "parts/range",
            "_range_of",
            this.#reading(part.reading),
            tupleOf(part.thresholds),
          ),
        );
      case "empty":
        return this.#pick(`int(${this.#reading(part.reading)} is None)`);
      case "condition":
        return this.#lambda(part.reading);
      case "cursor":
        return this.#call("parts/cursor", "_CursorPlace", part.field);
      case "blink": {
        const when = part.when ? ` and ${this.#reading(part.when)}` : "";
        return this.#call("parts/blink", "_Blink", `lambda v: v[${part.phase}] == 1${when}`);
      }
    }
  }

  #call(file: string, name: string, ...args: (string | number)[]): string {
    this.files.add(file);
    return `${name}(${args.join(", ")})`;
  }

  #pick(expression: string): string {
    return this.#call("parts/pick", "_Pick", `lambda v: ${expression}`);
  }

  #lambda(reading: Reading): string {
    return `lambda v: ${this.#reading(reading)}`;
  }

  #reading({ variable, steps }: Reading): string {
    const isSeries = this.#tables.variables[variable]!.kind === "series";
    const start = isSeries ? `v[${variable}][cell]` : `v[${variable}]`;
    return steps.reduce(
      (value, step) =>
        this.#call(`steps/${step.kind}`, `_${step.kind}`, value, ...this.#argumentsOf(step)),
      start,
    );
  }

  #argumentsOf(step: ReadingStep): (string | number)[] {
    const bound = (value: number | Reading): string | number =>
      typeof value === "number" ? value : this.#reading(value);
    switch (step.kind) {
      case "minus":
        return [this.#reading(step.other)];
      case "divide":
      case "modulo":
        return [step.by];
      case "significant":
        return [step.digits];
      case "equals":
        return [step.value];
      case "scale":
        return [bound(step.min), bound(step.max), step.steps];
    }
  }

  #text(variable: TextVariable): string {
    const { width, capacity, align, closesUp, pause, marks, initial = "" } = variable;
    const spellings = variable.spellings.map(([text, symbols]) =>
      `(${stringOf(text)}, ${tupleOf(symbols)})`
    );
    const lines = [
      `width=${width}, capacity=${capacity}, align=${HALVES_IN_FRONT[align]}, closes_up=${
        truthOf(closesUp)
      },`,
      `pause=${pause}, marks=${marks}, first=${stringOf(initial)},`,
      "spellings=(",
      ...wrapItems(spellings, "    ", 88),
      "),",
    ];
    this.files.add("variables/text");
    return ["_Text(", ...lines.map((line) => `    ${line}`), ")"].join("\n");
  }
}

/** The arguments that differ from the defaults. */
function styleOf({ width, format, pitch, closesUp }: NumberPart): string[] {
  const { characters, decimals, separator, align, plus, zeros, base, trim, group } = format;
  const unusual = [
    decimals > 0 && `decimals=${decimals}`,
    separator !== "." && `separator=${stringOf(separator)}`,
    align !== "right" && `align=${HALVES_IN_FRONT[align]}`,
    plus && "plus=True",
    zeros && "zeros=True",
    base !== 10 && `base=${base}`,
    trim && "trim=True",
    group !== undefined && `group=${stringOf(group)}`,
    closesUp && "closes_up=True",
    pitch > 0 && `pitch=${pitch}`,
  ];
  return [
    `width=${width}`,
    `characters=${characters}`,
    ...unusual.filter((text) => text !== false),
  ];
}

export function hasNumberStyle(part: Part): boolean {
  if (part.kind !== "number") return false;
  const { base, trim, group } = part.format;
  return base !== 10 || trim || group !== undefined || part.closesUp;
}
