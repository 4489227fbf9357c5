// Tells numbers that count, step or follow a curve from the rows of a drawing.
import { FULL_ROW, GLYPH_HEIGHT, rowArt } from "../../glyph/bitmap.ts";

type Numbers = readonly number[];

const LEAST_LEVELS = 5;
/** A curve's largest step, as a share of its range. That of half a sine in eight points is 0.39. */
const STEEPEST = 0.4;

function stepsOf(numbers: Numbers): number[] {
  return numbers.slice(1).map((number, index) => number - numbers[index]!);
}

/** How often they change between rising and falling. */
function turnsOf(numbers: Numbers): number {
  const directions = stepsOf(numbers).map(Math.sign).filter(Boolean);
  return stepsOf(directions).filter(Boolean).length;
}

export function largestOf(numbers: Numbers): number {
  return numbers.reduce((a, b) => Math.max(a, b));
}

function rangeOf(numbers: Numbers): number {
  return largestOf(numbers) - numbers.reduce((a, b) => Math.min(a, b));
}

export function areDistinct(numbers: Numbers): boolean {
  return new Set(numbers).size === numbers.length;
}

/** Each row is one stroke, or the same from either side, as those of wedges and arrows are. */
export function isSimpleShape(numbers: Numbers): boolean {
  return numbers.every((number) => {
    const art = rowArt(number & FULL_ROW);
    return !/#\.+#/.test(art) || art === [...art].reverse().join("");
  });
}

/** Every number from the least to the greatest once, in any order. */
export function isCounting(numbers: Numbers): boolean {
  return areDistinct(numbers) && rangeOf(numbers) === numbers.length - 1;
}

/** Many levels, small steps and few turns. A drawing's rows jump, as a dot is worth two of the next. */
export function isCurve(numbers: Numbers): boolean {
  const levels = new Set(numbers).size;
  if (levels < LEAST_LEVELS) return false;
  const turns = turnsOf(numbers);
  if (turns === 0) return levels > LEAST_LEVELS;
  const mostTurns = Math.ceil(numbers.length / GLYPH_HEIGHT);
  const largestStep = largestOf(stepsOf(numbers).map(Math.abs));
  return turns <= mostTurns && largestStep <= STEEPEST * rangeOf(numbers);
}

/** One bit changes at each step, all the way round, as for a stepper motor or an encoder. */
export function isGrayCode(numbers: Numbers): boolean {
  const isOneBit = (bits: number): boolean => (bits & bits - 1) === 0;
  return areDistinct(numbers) &&
    numbers.every((number, index) => isOneBit(number ^ numbers.at(index - 1)!));
}
