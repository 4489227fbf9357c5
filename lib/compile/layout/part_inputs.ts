import { allShapes, type Shape } from "../../fields/common/shape.ts";
import type { Part } from "../../runtime/parts.ts";
import type { Reading } from "../../runtime/reading.ts";

/** Every reading that a part works out, with those inside its steps. */
export function readingsOf(part: Part): Reading[] {
  if (part.kind === "blink") return part.when ? withInnerReadings(part.when) : [];
  return "reading" in part ? withInnerReadings(part.reading) : [];
}

/** The numbers of the variables that shapes depend on. */
export function variablesIn(shapes: readonly Shape[]): Set<number> {
  return new Set(
    allShapes(shapes).flatMap((shape) => "part" in shape ? variablesOf(shape.part) : []),
  );
}

function variablesOf(part: Part): number[] {
  const direct = "variable" in part ? [part.variable] : [];
  const phase = part.kind === "blink" ? [part.phase] : [];
  return [...direct, ...phase, ...readingsOf(part).map(({ variable }) => variable)];
}

function withInnerReadings(reading: Reading): Reading[] {
  const inner = reading.steps.flatMap((step) => {
    if (step.kind === "minus") return [step.other];
    return step.kind === "scale" ? [step.min, step.max] : [];
  });
  return [reading, ...inner.filter((item) => typeof item !== "number").flatMap(withInnerReadings)];
}
