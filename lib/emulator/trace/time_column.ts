import { quote } from "../../base/wording.ts";
import type { TraceErrors } from "./errors.ts";
import { NANOSECONDS } from "./units.ts";

const UNIT_WORDS: Readonly<Record<string, string>> = {
  seconds: "s",
  milliseconds: "ms",
  microseconds: "us",
  nanoseconds: "ns",
  picoseconds: "ps",
};

/** Logic 2 can write the time of day: whole seconds, their fraction, and the zone. */
export const TIME_OF_DAY = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(Z|[-+]\d\d:\d\d)?$/;

/** From the numbers in a column to nanoseconds. */
export type TimeScale = (value: number) => number;

/** The scale that a heading such as `Time [s]` or `microseconds` names. */
export function scaleOfHeading(heading: string): TimeScale | undefined {
  const text = heading.toLowerCase().replace("\u03BC", "µ");
  const unit = text.match(/[[(]([munpµ]?s)[\])]/)?.[1] ??
    UNIT_WORDS[text.match(/^[a-z]*seconds/)?.[0] ?? ""];
  return unit === undefined ? undefined : scaleOfUnit(NANOSECONDS[unit]!);
}

/** Rounds to picoseconds, so that equal intervals stay equal. */
export function scaleOfUnit(unitNs: number): TimeScale {
  return (value) => Math.round(value * unitNs * 1000) / 1000;
}

/** Reads the times of a table's rows, which may not go back. */
export class TimeColumn {
  readonly #scale: TimeScale;
  readonly #errors: TraceErrors;
  #lastNs = -Infinity;
  /** The first time of day, which becomes time 0. */
  #origin?: { readonly wholeMs: number; readonly fractionNs: number };

  constructor(scale: TimeScale, errors: TraceErrors) {
    this.#scale = scale;
    this.#errors = errors;
  }

  get hasTimesOfDay(): boolean {
    return this.#origin !== undefined;
  }

  read(cell: string): number {
    const number = cell === "" ? NaN : Number(cell.replace(",", "."));
    const atNs = Number.isNaN(number) ? this.#readTimeOfDay(cell) : this.#scale(number);
    if (!Number.isFinite(atNs)) throw this.#errors.error(`${quote(cell)} is not a time`, cell);
    if (atNs < this.#lastNs) {
      throw this.#errors.error(`${quote(cell)} is before the time above it`, cell);
    }
    this.#lastNs = atNs;
    return atNs;
  }

  #readTimeOfDay(cell: string): number {
    const [isTimeOfDay, whole, fraction = "0", zone = "Z"] = cell.match(TIME_OF_DAY) ?? [];
    if (!isTimeOfDay) return NaN;
    const wholeMs = Date.parse(whole + zone);
    const fractionNs = Math.round(Number(fraction) * 1e9);
    this.#origin ??= { wholeMs, fractionNs };
    return (wholeMs - this.#origin.wholeMs) * 1e6 + fractionNs - this.#origin.fractionNs;
  }
}
