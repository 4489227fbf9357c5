// Searches for the fewest choice under which some text fits its slots and its room.
import { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import type { SourceText } from "../base/source.ts";
import { CellEncoder, type FallbackChoice, NO_FALLBACK } from "./cell_encoder.ts";
import type { Cell, Charset } from "./charset.ts";
import { type Replacement, replacementOf, type Step } from "./fallback_steps.ts";

/** Glyphs that share the slots, and by how many they are too many. */
export interface SlotOverflow {
  readonly cells: readonly Cell[];
  readonly excess: number;
}

/** Lays text out, and reports what is wrong: one error for each crowd that it returns. */
export type Attempt<T> = (
  encoder: CellEncoder,
  report: Report,
) => { value: T; overflows: SlotOverflow[] };

export interface Trial<T> {
  readonly value: T;
  readonly overflows: readonly SlotOverflow[];
  readonly encoder: CellEncoder;
  readonly report: Report;
}

/** The characters that must all go to free one slot, and what that costs. */
interface Sacrifice {
  readonly replacements: readonly (readonly [string, Replacement])[];
  readonly cost: readonly number[];
}

/** Every mix of this many messages is tried in capitals. More are tried in so many groups. */
const MOST_MIXED = 6;
const MOST_REFINED = 64;

function compare(a: readonly number[], b: readonly number[]): number {
  return a.map((n, i) => n - b[i]!).find((difference) => difference !== 0) ?? 0;
}

function excessOf({ overflows }: Trial<unknown>): number {
  return overflows.reduce((sum, { excess }) => sum + excess, 0);
}

function otherFaults({ report, overflows }: Trial<unknown>): number {
  return report.errorCount - overflows.length;
}

/** A later step costs more than any amount of an earlier one. */
function costOf(trial: Trial<unknown>): number[] {
  const { transliterate, uppercase, similar } = trial.encoder.changed;
  return [excessOf(trial), otherFaults(trial), transliterate, uppercase, similar];
}

class Search<T> {
  readonly #attempt: Attempt<T>;
  readonly #charset: Charset;
  readonly #steps: readonly Step[];

  constructor(attempt: Attempt<T>, charset: Charset, steps: readonly Step[]) {
    this.#attempt = attempt;
    this.#charset = charset;
    this.#steps = steps;
  }

  best(): Trial<T> {
    const plain = this.#try(NO_FALLBACK);
    if (plain.report.errorCount === 0 || this.#steps.length === 0) return plain;
    let best = this.#giveUp(plain);
    const settled = best.report.errorCount === 0 && best.encoder.changed.transliterate === 0;
    if (settled || plain.overflows.length === 0 || !this.#steps.includes("uppercase")) return best;

    const consider = (start: Trial<T>): void => {
      if (compare(this.#leastCost(start), costOf(best)) >= 0) return;
      const trial = this.#giveUp(start);
      if (compare(costOf(trial), costOf(best)) < 0) best = trial;
    };
    const messages = [...plain.encoder.messages.keys()];
    Array.from(
      { length: 2 ** Math.min(messages.length, MOST_MIXED) - 1 },
      (_, mix) => this.#inCapitals(messages.filter((_, i) => mix + 1 >> i % MOST_MIXED & 1)),
    ).map((start) => ({ start, least: this.#leastCost(start) }))
      .sort((a, b) => compare(a.least, b.least)).forEach(({ start }) => consider(start));
    if (messages.length <= MOST_MIXED) return best;
    for (const spared of [...best.encoder.choice.capitals].slice(0, MOST_REFINED)) {
      consider(
        this.#inCapitals([...best.encoder.choice.capitals].filter((m) => m !== spared)),
      );
    }
    return best;
  }

  #try(choice: FallbackChoice): Trial<T> {
    const encoder = new CellEncoder(this.#charset, choice);
    const report = new Report(this.#steps.length > 0 ? Infinity : undefined);
    return { ...this.#attempt(encoder, report), encoder, report };
  }

  #inCapitals(messages: SourceText[]): Trial<T> {
    return this.#try({ replaced: new Map(), capitals: new Set(messages) });
  }

  /** By the key of the bitmap that each frees, the cheapest first. 0 is for what nothing draws. */
  #sacrifices({ encoder: { uses } }: Trial<T>): Map<number, Sacrifice> {
    const charset = this.#charset;
    const keyOf = (char: string): number =>
      charset.char(char)?.find(({ code }) => code === undefined)?.key ?? 0;
    const found = [...groupBy(uses.keys(), keyOf)].flatMap(([key, chars]) => {
      const replacements = chars.flatMap((char) => {
        const replacement = replacementOf(char, this.#steps, charset);
        return replacement ? [[char, replacement] as const] : [];
      });
      if (key !== 0 && replacements.length < chars.length) return [];
      const cost = ["transliterate", "similar"].map((by) =>
        replacements.reduce((sum, [char, { step }]) => sum + (step === by ? uses.get(char)! : 0), 0)
      );
      return [[key, { replacements, cost }] as const];
    });
    return new Map(found.sort(([, a], [, b]) => compare(a.cost, b.cost)));
  }

  /** What `#giveUp` costs if each sacrifice frees a slot and none makes a row too wide. */
  #leastCost(start: Trial<T>): number[] {
    const sacrifices = this.#sacrifices(start);
    const chosen = new Set([sacrifices.get(0)]);
    let left = 0;
    for (const { cells, excess } of start.overflows) {
      const keys = new Set(cells.map(({ key }) => key));
      const taken = [...sacrifices].filter(([key]) => keys.has(key)).slice(0, excess);
      for (const [, sacrifice] of taken) chosen.add(sacrifice);
      left += excess - taken.length;
    }
    const total = (i: number): number => [...chosen].reduce((sum, s) => sum + (s?.cost[i] ?? 0), 0);
    return [left, 0, total(0), start.encoder.changed.uppercase, total(1)];
  }

  #giveUp(start: Trial<T>): Trial<T> {
    const { capitals } = start.encoder.choice;
    const sacrifices = this.#sacrifices(start);
    const needed = sacrifices.get(0)?.replacements ?? [];
    const without = (made: readonly Sacrifice[]): Trial<T> =>
      this.#try({
        capitals,
        replaced: new Map([...needed, ...made.flatMap((s) => s.replacements)]),
      });
    let made: Sacrifice[] = [];
    let trial = needed.length > 0 ? without([]) : start;
    // A replacement that makes a row too wide comes last.
    for (const mayWiden of [false, true]) {
      for (const [key, sacrifice] of sacrifices) {
        if (!trial.overflows.some(({ cells }) => cells.some((cell) => cell.key === key))) continue;
        const next = without([...made, sacrifice]);
        if (mayWiden || otherFaults(next) <= otherFaults(trial)) {
          [made, trial] = [[...made, sacrifice], next];
        }
      }
    }
    if (made.length <= excessOf(start) && start.overflows.length < 2) return trial;
    for (const sacrifice of made.toReversed()) {
      const fewer = made.filter((other) => other !== sacrifice);
      const next = without(fewer);
      if (compare(costOf(next), costOf(trial)) <= 0) [made, trial] = [fewer, next];
    }
    return trial;
  }
}

/** The best trial that `steps` allow. It has errors if none fits. */
export function fit<T>(
  attempt: Attempt<T>,
  charset: Charset,
  steps: readonly Step[],
): Trial<T> {
  return new Search(attempt, charset, steps).best();
}
