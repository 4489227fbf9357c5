// A trial is one layout of a screen under one choice of fallback. The search compares trials.
import { Report } from "../base/diagnostic.ts";
import { CellEncoder, type FallbackChoice } from "./cell_encoder.ts";
import type { Cell, Charset } from "./charset.ts";
import type { Step } from "./fallback_steps.ts";

/** Glyphs that share the slots, and how many slots are lacking. */
export interface SlotOverflow {
  readonly cells: readonly Cell[];
  readonly excess: number;
}

/** Lays text out and reports what is wrong, with one error for each overflow that it returns. */
export type Attempt<T> = (
  encoder: CellEncoder,
  report: Report,
) => { value: T; overflows: SlotOverflow[] };

/** How bad a result is. The last three count the characters that each step has changed. */
export interface Cost {
  readonly lackingSlots: number;
  /** Such as a row that is too wide. */
  readonly otherErrors: number;
  readonly transliterate: number;
  readonly uppercase: number;
  readonly similar: number;
}

export const NO_COST: Cost = {
  lackingSlots: 0,
  otherErrors: 0,
  transliterate: 0,
  uppercase: 0,
  similar: 0,
};

export interface Trial<T> {
  readonly value: T;
  readonly overflows: readonly SlotOverflow[];
  readonly encoder: CellEncoder;
  readonly report: Report;
  readonly cost: Cost;
}

/** Runs the trials of one search, and counts them: nearly all of its time goes into these. */
export class TrialRunner<T> {
  readonly charset: Charset;
  readonly steps: readonly Step[];
  readonly #attempt: Attempt<T>;
  #count = 0;

  constructor(attempt: Attempt<T>, charset: Charset, steps: readonly Step[]) {
    this.#attempt = attempt;
    this.charset = charset;
    this.steps = steps;
  }

  get count(): number {
    return this.#count;
  }

  run(choice: FallbackChoice): Trial<T> {
    this.#count++;
    const encoder = new CellEncoder(this.charset, choice);
    // A fallback may mend any number of errors, so they must not stop the trial.
    const report = this.steps.length > 0 ? new Report(Infinity) : new Report();
    const { value, overflows } = this.#attempt(encoder, report);
    const lackingSlots = overflows.reduce((sum, { excess }) => sum + excess, 0);
    const otherErrors = report.errorCount - overflows.length;
    const cost = { lackingSlots, otherErrors, ...encoder.changed };
    return { value, overflows, encoder, report, cost };
  }
}

export function fits(trial: Trial<unknown>): boolean {
  return trial.report.errorCount === 0;
}

/** Negative if `a` is better. Each line outweighs any amount of those below it. */
export function compareCosts(a: Cost, b: Cost): number {
  return a.lackingSlots - b.lackingSlots ||
    a.otherErrors - b.otherErrors ||
    a.transliterate - b.transliterate ||
    a.uppercase - b.uppercase ||
    a.similar - b.similar;
}

export function isCheaper(a: Cost, b: Cost): boolean {
  return compareCosts(a, b) < 0;
}
