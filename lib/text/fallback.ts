import type { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import { listOf, quote } from "../base/wording.ts";
import { loadRom, ROMS } from "../hardware/rom.ts";
import type { Substitution } from "./cell_encoder.ts";
import { type Cell, type Charset, slotCells } from "./charset.ts";
import { findBestTrial } from "./fallback_search.ts";
import { type Step, STEPS } from "./fallback_steps.ts";
import { type Attempt, fits, type SlotOverflow, type Trial } from "./fallback_trial.ts";

/** Advice takes several more searches, and nobody reads more of it than this. */
const MOST_ADVISED = 100;
const ADVISED_ERRORS = ["too-many-glyphs", "missing-character"];
const MOST_LABELS = 80;

/** Fits text with the allowed fallback. It reports each use of that, or else what would fit. */
export class Fallback {
  readonly #charset: Charset;
  readonly #steps: readonly Step[];
  readonly #report: Report;
  #otherCharsets?: Charset[];
  #advised = 0;

  constructor(charset: Charset, steps: readonly Step[], report: Report) {
    this.#charset = charset;
    this.#steps = steps;
    this.#report = report;
  }

  /** `where` names what is being fitted, for faults in a translation. */
  fit<T>(attempt: Attempt<T>, where?: string): { value: T; substitutions: Substitution[] } {
    const trial = findBestTrial(attempt, this.#charset, this.#steps);
    const { substitutions } = trial.encoder;
    for (const { step, from, to, place } of substitutions) {
      trial.report.warn("fallback", place, `${quote(from)} is shown as ${quote(to)}, by ${step}`);
    }
    const advice = needsAdvice(trial) ? this.#advice(attempt) : "";
    this.#report.absorb(trial.report, where, (code) => ADVISED_ERRORS.includes(code) ? advice : "");
    return { value: trial.value, substitutions };
  }

  #advice(attempt: Attempt<unknown>): string {
    if (this.#advised >= MOST_ADVISED) return "";
    this.#advised++;
    const ways: string[] = [];
    const steps = this.#stepsThatFit(attempt);
    if (steps) ways.push(`with "fallback: [${steps.join(", ")}]"`);
    const roms = this.#romsThatFit(attempt);
    if (roms.length > 0) ways.push(`on a module with ROM ${listOf(roms, "or")}`);
    return ways.length > 0 ? `It would fit ${ways.join(", or ")}.` : "";
  }

  #stepsThatFit(attempt: Attempt<unknown>): Step[] | undefined {
    return withMoreSteps(this.#steps).find((steps) =>
      fits(findBestTrial(attempt, this.#charset, steps))
    );
  }

  #romsThatFit(attempt: Attempt<unknown>): string[] {
    this.#otherCharsets ??= onOtherRoms(this.#charset);
    return this.#otherCharsets
      .filter((charset) => fits(findBestTrial(attempt, charset, this.#steps)))
      .map(({ rom }) => rom.name);
  }
}

function needsAdvice({ report, encoder }: Trial<unknown>): boolean {
  return encoder.uses.size > 0 && ADVISED_ERRORS.some((code) => report.has(code));
}

/** Each way to add steps to `allowed`, the mildest first. */
function withMoreSteps(allowed: readonly Step[]): Step[][] {
  const combinations: Step[][] = [];
  for (let mask = 0; mask < 1 << STEPS.length; mask++) {
    const steps = STEPS.filter((_, index) => mask & (1 << index));
    const keepsAllowed = allowed.every((step) => steps.includes(step));
    if (keepsAllowed && steps.length > allowed.length) combinations.push(steps);
  }
  return combinations;
}

/** Those that the same kind of module can be bought with. */
function onOtherRoms(charset: Charset): Charset[] {
  const others = Object.values(ROMS).filter(({ name, sameAs, lowCodes }) =>
    !sameAs && !lowCodes && name !== charset.rom.name
  );
  return others.map((spec) => charset.withRom(loadRom(spec)));
}

/** The glyphs among `cells`, and an overflow if they are more than `slots`. */
export function countGlyphs(
  cells: Iterable<Cell>,
  slots: number,
): { glyphs: Cell[]; overflows: SlotOverflow[] } {
  const glyphs = slotCells(cells);
  const excess = glyphs.length - slots;
  return { glyphs, overflows: excess > 0 ? [{ cells: glyphs, excess }] : [] };
}

/** Such as `needs 9 glyphs, but there are 8 slots: ą ę ...`. */
export function describeOverflow(labels: readonly string[], slots: number, part = ""): string {
  const counted = [...groupBy(labels, String)].map(([label, { length }]) =>
    length > 1 ? `${length} for ${label}` : label
  );
  const shown = counted.length > MOST_LABELS ? [...counted.slice(0, MOST_LABELS), "…"] : counted;
  return `needs ${labels.length} glyphs${part}, but there are ${slots} slots: ${shown.join(" ")}`;
}
