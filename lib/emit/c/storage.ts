// Decides how a number is kept in RAM, which holds each twice: as it is wanted and as it is shown.
import { groupBy } from "../../base/group_by.ts";
import { digitsOf } from "../../fields/common/number_style.ts";
import type { Part } from "../../runtime/parts.ts";
import type { Reading } from "../../runtime/reading.ts";
import type { Tables } from "../../runtime/tables.ts";
import { readingsOf } from "../../compile/layout/part_inputs.ts";

export type NumberStorage = IntegerStorage | StepsStorage;

export interface IntegerStorage {
  readonly kind: "integer";
  readonly bits: 8 | 16 | 32;
  /** A value beyond the type keeps its sign, and no value becomes the least of the type. */
  readonly clamps: boolean;
}

/** Only bars of one fixed range show it, so its setter works out their steps. */
export interface StepsStorage {
  readonly kind: "steps";
  readonly min: number;
  readonly max: number;
  readonly steps: number;
}

/** For each variable, the least that the parts which read it need. */
export function storageOf({ variables, parts, menus }: Tables): NumberStorage[] {
  const uses = parts.flatMap((part) => readingsOf(part).map((reading) => ({ part, reading })));
  const byVariable = groupBy(uses, ({ reading }) => reading.variable);
  const edited = new Set(menus?.settings.map(({ variable }) => variable));
  return variables.map((variable, number) => {
    const own = byVariable.get(number) ?? [];
    const readsBack = variable.kind === "number" ? variable.readsBack : undefined;
    if (readsBack === undefined) return storageFor(own);
    // An edit starts from the nearer end of its range, so a value beyond that must keep its sign.
    const storage = integerStorage(own, readsBack);
    return edited.has(number) ? { ...storage, clamps: true } : storage;
  });
}

interface Use {
  readonly part: Part;
  readonly reading: Reading;
}

function storageFor(uses: readonly Use[]): NumberStorage {
  const asSteps = uses.map(({ reading }) => fixedScaleOf(reading));
  const [first] = asSteps;
  const isSame = (other?: StepsStorage): boolean => JSON.stringify(other) === JSON.stringify(first);
  if (first && asSteps.every(isSame)) return first;
  return integerStorage(uses, 0);
}

function integerStorage(uses: readonly Use[], atLeast: number): IntegerStorage {
  const largest = Math.max(atLeast, ...uses.map(largestThatMatters));
  const clamps = uses.some(({ part }) => part.kind !== "number");
  return { kind: "integer", bits: bitsAbove(largest), clamps };
}

function fixedScaleOf({ steps: [step, later] }: Reading): StepsStorage | undefined {
  if (step?.kind !== "scale" || later) return;
  const { min, max, steps } = step;
  if (typeof min === "number" && typeof max === "number") return { kind: "steps", min, max, steps };
}

/** All values beyond this, on either side of zero, look alike. */
function largestThatMatters({ part, reading }: Use): number {
  const isDirect = reading.steps.length === 0 && reading === readingsOf(part)[0];
  if (!isDirect) return Infinity;
  if (part.kind === "number") return part.format.base ** digitsOf(part.format) - 1;
  return part.kind === "range" ? Math.max(0, ...part.thresholds.map(Math.abs)) : 0;
}

/** The narrowest type whose largest value is above `largest`, and so can stand for any that is. */
function bitsAbove(largest: number): 8 | 16 | 32 {
  if (largest < 0x7f) return 8;
  return largest < 0x7fff ? 16 : 32;
}
