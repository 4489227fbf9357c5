import type { Report } from "../diagnostic.ts";
import { groupBy } from "../group_by.ts";
import { loadRom, ROMS } from "../hardware/rom.ts";
import { listOf, quote } from "../wording.ts";
import { type Attempt, type Crowd, fit, type Trial } from "./fit.ts";
import type { Substitution } from "./lettering.ts";
import { type Step, STEPS } from "./replacements.ts";
import { type Cell, slotCells, type Typesetter } from "./typesetter.ts";

/** Advice takes several more searches, and nobody reads more of it than this. */
const MOST_ADVISED = 100;
const ADVISED = ["too-many-glyphs", "missing-character"];

/** Fits text with the allowed fallback. It reports each use of that, or else what would fit. */
export class Fitter {
  readonly #typesetter: Typesetter;
  readonly #steps: readonly Step[];
  readonly #report: Report;
  #otherRoms?: Typesetter[];
  #advised = 0;

  constructor(typesetter: Typesetter, steps: readonly Step[], report: Report) {
    this.#typesetter = typesetter;
    this.#steps = steps;
    this.#report = report;
  }

  /** `where` names what is being fitted, for faults in a translation. */
  fit<T>(attempt: Attempt<T>, where?: string): { value: T; substitutions: Substitution[] } {
    const trial = fit(attempt, this.#typesetter, this.#steps);
    const { substitutions } = trial.lettering;
    for (const { step, from, to, place } of substitutions) {
      trial.report.warn("fallback", place, `${quote(from)} is shown as ${quote(to)}, by ${step}`);
    }
    const advice = this.#advice(attempt, trial);
    this.#report.absorb(trial.report, where, (code) => ADVISED.includes(code) ? advice : "");
    return { value: trial.value, substitutions };
  }

  #advice(attempt: Attempt<unknown>, { report, lettering }: Trial<unknown>): string {
    if (lettering.uses.size === 0 || !ADVISED.some((code) => report.has(code))) return "";
    if (this.#advised++ >= MOST_ADVISED) return "";
    const fits = (typesetter: Typesetter, steps: readonly Step[]): boolean =>
      fit(attempt, typesetter, steps).report.errorCount === 0;
    const mixes = Array.from(
      { length: 2 ** STEPS.length },
      (_, mix) => STEPS.filter((_, i) => mix >> i & 1),
    );
    const steps = mixes.find((mix) =>
      mix.length > this.#steps.length && this.#steps.every((step) => mix.includes(step)) &&
      fits(this.#typesetter, mix)
    );
    this.#otherRoms ??= Object.values(ROMS)
      .filter(({ name, sameAs }) => !sameAs && name !== this.#typesetter.rom.name)
      .map((spec) => this.#typesetter.withRom(loadRom(spec)));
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
export function crowdsOf(
  cells: Iterable<Cell>,
  slots: number,
): { glyphs: Cell[]; crowds: Crowd[] } {
  const glyphs = slotCells(cells);
  const excess = glyphs.length - slots;
  return { glyphs, crowds: excess > 0 ? [{ cells: glyphs, excess }] : [] };
}

/** Such as `needs 9 glyphs, but there are 8 slots: ą ę ...`. */
export function describeCrowd(labels: readonly string[], slots: number, part = ""): string {
  const counted = [...groupBy(labels, String)].map(([label, { length }]) =>
    length > 1 ? `${length} for ${label}` : label
  );
  const shown = counted.length > 80 ? [...counted.slice(0, 80), "…"] : counted;
  return `needs ${labels.length} glyphs${part}, but there are ${slots} slots: ${shown.join(" ")}`;
}
