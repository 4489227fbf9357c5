// Proves that every value in the range of an edit can be shown.
import type { Report } from "../../base/diagnostic.ts";
import { quote } from "../../base/wording.ts";
import { innerShapes, type Shape } from "../../fields/common/shape.ts";
import type { Field } from "../../fields/kinds.ts";
import { formatNumber } from "../../runtime/number.ts";
import type { NumberPart } from "../../runtime/parts.ts";
import { evaluate } from "../../runtime/reading.ts";
import type { NumberVariable } from "../../runtime/variables.ts";
import type { Namespace } from "../layout/namespace.ts";
import type { Plan } from "../slots/plan.ts";
import { editRange } from "../layout/edit_range.ts";

interface Range {
  readonly least: number;
  readonly most: number;
}

export function checkRanges(names: Namespace, plans: readonly Plan[], report: Report): void {
  names.readings.variables.forEach((variable, number) => {
    const field = names.fields.get(variable.name);
    if (variable.kind !== "number" || !field || field.type === "bar") return;
    const range = editRange(field, variable);
    if (!range) return;
    const shapes = plans.flatMap(({ placements }) => placements.map(({ shape }) => shape));
    const fault = ownFault(field, variable, range) ??
      new OverflowFinder(number).inAny(shapes, range);
    if (fault) {
      report.error("bad-value", field.place, `Field ${quote(field.name)} ${fault[0]}`, fault[1]);
    }
  });
}

type Fault = readonly [fact: string, hint: string];

const WIDEN =
  'Give it a larger "width", or a smaller range. "min" and "max" are in the unit of the setter.';

function ownFault(
  field: Field,
  variable: NumberVariable,
  { least, most }: Range,
): Fault | undefined {
  if (most < least) {
    return [`has a "max" below ${least}`, 'Give it a "min" that is not above its "max".'];
  }
  const beyond = [least, most].find((end) => end < variable.least || end > variable.most);
  if (beyond !== undefined) {
    return [`cannot show ${beyond}, but only ${variable.least} to ${variable.most}`, WIDEN];
  }
  const initial = "initial" in field ? field.initial as number : least;
  if (initial < least || initial > most) {
    return [`starts at ${initial}, which is not from ${least} to ${most}`, 'Change its "initial".'];
  }
}

/** Looks for a number that shows a variable, or a share of it, and is too narrow for that. */
class OverflowFinder {
  readonly #variable: number;
  readonly #tried = new Map<Shape, Set<string>>();

  constructor(variable: number) {
    this.#variable = variable;
  }

  inAny(shapes: readonly Shape[], range: Range): Fault | undefined {
    if (range.least > range.most) return;
    for (const shape of shapes) {
      const fault = this.#isNew(shape, range) ? this.#in(shape, range) : undefined;
      if (fault) return fault;
    }
  }

  #isNew(shape: Shape, { least, most }: Range): boolean {
    const ranges = this.#tried.get(shape) ?? new Set();
    const isNew = !ranges.has(`${least} ${most}`);
    this.#tried.set(shape, ranges.add(`${least} ${most}`));
    return isNew;
  }

  #in(shape: Shape, range: Range): Fault | undefined {
    if (shape.kind === "drawing" && shape.part.kind === "number") {
      const { part } = shape;
      const value = [range.least, range.most].find((end) => this.#overflows(part, end));
      if (value === undefined) return;
      return [`can be set to ${value}, which field ${quote(shape.name)} cannot show`, WIDEN];
    }
    if (shape.kind !== "pick" || shape.part.kind !== "range") {
      return this.inAny(innerShapes(shape), range);
    }
    const { reading, thresholds } = shape.part;
    if (reading.variable !== this.#variable) return this.inAny(innerShapes(shape), range);
    // Which values lead to which text is known only where the range takes the variable as it is.
    if (reading.steps.length > 0) return;
    return shape.options.map((shapes, option) => {
      const least = Math.max(range.least, thresholds[option - 1] ?? -Infinity);
      const most = Math.min(range.most, (thresholds[option] ?? Infinity) - 1);
      return this.inAny(shapes, { least, most });
    }).find(Boolean);
  }

  #overflows({ reading, format }: NumberPart, value: number): boolean {
    const growsWithIt = reading.steps.every(({ kind }) => kind === "divide");
    if (reading.variable !== this.#variable || !growsWithIt) return false;
    return formatNumber(format, evaluate({ ...reading, variable: 0 }, [value])) === undefined;
  }
}
