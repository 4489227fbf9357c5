// Chooses the messages to show in capitals: the step `uppercase`.
import type { SourceText } from "../base/source.ts";
import type { FallbackChoice } from "./cell_encoder.ts";
import {
  type Candidate,
  type LetterCounts,
  rankCandidates,
  slotLetters,
} from "./fallback_candidates.ts";
import {
  bestCaseCost,
  droppedGlyphs,
  NO_GLYPH,
  type ReplaceableGlyph,
  replaceableGlyphs,
  replaceLetters,
  withGlyphs,
  withoutGlyphs,
} from "./fallback_letters.ts";
import { type Replacement, replacementOf } from "./fallback_steps.ts";
import { fits, isCheaper, type Trial, type TrialRunner } from "./fallback_trial.ts";

/** Each quick phase gets this share of the trials that the search without capitals took. */
const QUICK_SHARE = 0.2;
const FEWEST_TRIALS = 6;
/** A small screen is soon laid out, so each of its phases may take this many cells times trials. */
const THOROUGH_WORK = 36_000;
/** While nothing fits, the build is at stake: every candidate is tried, and this many undoings. */
const TRIALS_TO_FIT = 64;

/**
 * Improves on a trial that has no capitals, in phases that each have a number of trials. A quick
 * phase checks a guess with one trial. A thorough one, which only small screens can afford, searches
 * anew for the letters to replace.
 */
export class CapitalsSearch<T> {
  readonly #runner: TrialRunner<T>;
  readonly #counts: LetterCounts;
  readonly #quickTrials: number;
  readonly #thoroughTrials: number;
  readonly #affordsOneSearch: boolean;
  #best: Trial<T>;

  constructor(runner: TrialRunner<T>, start: Trial<T>) {
    this.#runner = runner;
    this.#best = start;
    const trialsPerSearch = runner.count;
    this.#counts = countLetters(runner, start);
    this.#quickTrials = Math.max(FEWEST_TRIALS, trialsPerSearch * QUICK_SHARE);
    const affordable = THOROUGH_WORK / start.encoder.cellCount;
    const isSmall = affordable >= 2 * trialsPerSearch;
    this.#thoroughTrials = isSmall ? affordable : 0;
    this.#affordsOneSearch = affordable >= trialsPerSearch;
  }

  run(): Trial<T> {
    const start = this.#best;
    const candidates = rankCandidates(this.#counts);
    const [likeliest, ...others] = candidates;
    if (likeliest && this.#affordsOneSearch) this.#searchLetters(likeliest.capitals);
    this.#tryQuickly(candidates);
    this.#tryThoroughly(others, ({ capitals }) => capitals);
    if (this.#best === start) return start;

    // The winner may have messages that need no capitals, and slots to spare.
    this.#restoreGlyphs(({ cost }) => cost.transliterate > 0);
    this.#undoWhatFits(this.#messagesInCapitals(), withoutCapitals);
    this.#tryThoroughly(this.#messagesInCapitals(), (message) => {
      return withoutCapitals(this.#best.encoder.choice, [message]).capitals;
    });
    this.#restoreGlyphs(({ cost }) => cost.transliterate === 0);
    return this.#best;
  }

  #tryQuickly(candidates: readonly Candidate[]): void {
    const end = this.#runner.count + this.#quickTrials;
    for (const candidate of candidates) {
      if (this.#runner.count >= end && fits(this.#best)) return;
      const trial = this.#runner.run(this.#affordableChoice(candidate));
      const isOnlyTooWide = trial.cost.lackingSlots === 0 && !fits(trial);
      if (isOnlyTooWide) this.#searchLetters(candidate.capitals);
      else this.#keepIfBetter(trial);
    }
  }

  /** Drops the cheapest glyphs, as many as it can without transliterating more than the best. */
  #affordableChoice({ capitals, uses }: Candidate): FallbackChoice {
    let allowance = fits(this.#best) ? this.#best.cost.transliterate : Infinity;
    const dropped: ReplaceableGlyph[] = [];
    for (const glyph of replaceableGlyphs(this.#runner, uses)) {
      allowance -= glyph.cost.transliterate;
      if (allowance >= 0 || glyph.key === NO_GLYPH) dropped.push(glyph);
    }
    return withoutGlyphs({ capitals, replaced: this.#counts.similar }, dropped);
  }

  #tryThoroughly<Item>(
    items: readonly Item[],
    capitalsOf: (item: Item) => ReadonlySet<SourceText>,
  ): void {
    const end = this.#runner.count + this.#thoroughTrials;
    for (const item of items) {
      if (this.#runner.count >= end) return;
      this.#searchLetters(capitalsOf(item));
    }
  }

  /** Finds the best letters to replace with these capitals, unless they have no chance. */
  #searchLetters(capitals: ReadonlySet<SourceText>): void {
    const start = this.#runner.run({ capitals, replaced: this.#counts.similar });
    const hasChance = isCheaper(bestCaseCost(this.#runner, start), this.#best.cost);
    if (hasChance) this.#keepIfBetter(replaceLetters(this.#runner, start));
  }

  #keepIfBetter(trial: Trial<T>): boolean {
    const isBetter = isCheaper(trial.cost, this.#best.cost);
    if (isBetter) this.#best = trial;
    return isBetter;
  }

  /** Those that need the fewest slots as they are written come first. */
  #messagesInCapitals(): SourceText[] {
    const need = (message: SourceText): number =>
      slotLetters(this.#counts.asWritten.tallyOf(message), this.#counts).length;
    return [...this.#best.encoder.choice.capitals].sort((a, b) => need(a) - need(b));
  }

  #restoreGlyphs(which: (glyph: ReplaceableGlyph) => boolean): void {
    this.#undoWhatFits(droppedGlyphs(this.#runner, this.#best).filter(which), withGlyphs);
  }

  /** Undoes each change that the best can do without. Batches grow while they succeed. */
  #undoWhatFits<Change>(
    changes: readonly Change[],
    undo: (choice: FallbackChoice, batch: readonly Change[]) => FallbackChoice,
  ): void {
    const usualTrials = Math.max(this.#quickTrials, this.#thoroughTrials);
    const end = this.#runner.count + (fits(this.#best) ? usualTrials : TRIALS_TO_FIT);
    let next = 0;
    let size = 1;
    while (next < changes.length && this.#runner.count < end) {
      const batch = changes.slice(next, next + size);
      const trial = this.#runner.run(undo(this.#best.encoder.choice, batch));
      const succeeded = this.#keepIfBetter(trial);
      if (succeeded || batch.length === 1) next += batch.length;
      size = succeeded ? size * 2 : Math.ceil(batch.length / 2);
    }
  }
}

function countLetters<T>(runner: TrialRunner<T>, start: Trial<T>): LetterCounts {
  const asWritten = start.encoder;
  const messages = [...asWritten.messages.keys()];
  const inCapitals = runner.run({ replaced: new Map(), capitals: new Set(messages) }).encoder;
  const similar = new Map<string, Replacement>();
  for (const char of [...asWritten.uses.keys(), ...inCapitals.uses.keys()]) {
    const replacement = replacementOf(char, runner.steps, runner.charset);
    // One of several cells, such as "...", could make a row too wide.
    if (replacement?.step === "similar" && replacement.text.length === 1) {
      similar.set(char, replacement);
    }
  }
  return { messages, asWritten, inCapitals, similar };
}

function withoutCapitals(choice: FallbackChoice, messages: readonly SourceText[]): FallbackChoice {
  const capitals = new Set(choice.capitals);
  for (const message of messages) capitals.delete(message);
  return { ...choice, capitals };
}
