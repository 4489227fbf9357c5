import type { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import { listOf, quote } from "../base/wording.ts";
import { loadRom, ROMS } from "../hardware/rom.ts";
import type { Substitution } from "./cell_encoder.ts";
import { type Cell, type Charset, slotCells } from "./charset.ts";
import { type Attempt, fit, type SlotOverflow, type Trial } from "./fallback_search.ts";
import { type Step, STEPS } from "./fallback_steps.ts";

/** Advice takes several more searches, and nobody reads more of it than this. */
const MOST_ADVISED = 100;
const ADVISED = ["too-many-glyphs", "missing-character"];

/** Fits text with the allowed fallback. It reports each use of that, or else what would fit. */
export class Fallback {
  readonly #charset: Charset;
  readonly #steps: readonly Step[];
  readonly #report: Report;
  #otherRoms?: Charset[];
  #advised = 0;

  constructor(charset: Charset, steps: readonly Step[], report: Report) {
    this.#charset = charset;
    this.#steps = steps;
    this.#report = report;
  }

  /** `where` names what is being fitted, for faults in a translation. */
  fit<T>(attempt: Attempt<T>, where?: string): { value: T; substitutions: Substitution[] } {
    const trial = fit(attempt, this.#charset, this.#steps);
    const { substitutions } = trial.encoder;
    for (const { step, from, to, place } of substitutions) {
      trial.report.warn("fallback", place, `${quote(from)} is shown as ${quote(to)}, by ${step}`);
    }
    const advice = this.#advice(attempt, trial);
    this.#report.absorb(trial.report, where, (code) => ADVISED.includes(code) ? advice : "");
    return { value: trial.value, substitutions };
  }

  #advice(attempt: Attempt<unknown>, { report, encoder }: Trial<unknown>): string {
    if (encoder.uses.size === 0 || !ADVISED.some((code) => report.has(code))) return "";
    if (this.#advised++ >= MOST_ADVISED) return "";
    const fits = (charset: Charset, steps: readonly Step[]): boolean =>
      fit(attempt, charset, steps).report.errorCount === 0;
    const mixes = Array.from(
      { length: 2 ** STEPS.length },
      (_, mix) => STEPS.filter((_, i) => mix >> i & 1),
    );
    const steps = mixes.find((mix) =>
      mix.length > this.#steps.length && this.#steps.every((step) => mix.includes(step)) &&
      fits(this.#charset, mix)
    );
    this.#otherRoms ??= Object.values(ROMS)
      .filter(({ name, sameAs }) => !sameAs && name !== this.#charset.rom.name)
      .map((spec) => this.#charset.withRom(loadRom(spec)));
    const roms = this.#otherRoms.filter((other) => fits(other, this.#steps)).map(({ rom }) =>
      rom.name
    );
    const ways = [
      ...steps ? [`with "fallback: [${steps.join(", ")}]"`] : [],
      ...roms.length > 0 ? [`on a module with ROM ${listOf(roms, "or")}`] : [],
    ];
    return ways.length > 0 ? `It would fit ${ways.join(", or ")}.` : "";
  }
}

/** The glyphs among `cells`, and their crowd if they are more than `slots`. */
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
  const shown = counted.length > 80 ? [...counted.slice(0, 80), "…"] : counted;
  return `needs ${labels.length} glyphs${part}, but there are ${slots} slots: ${shown.join(" ")}`;
}
