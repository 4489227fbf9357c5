// Chooses the messages to show in capitals: the step `uppercase`.
import type { SourceText } from "../base/source.ts";
import { bestCaseCost, replaceLetters } from "./fallback_letters.ts";
import { compareCosts, type FitJob, isCheaper, runTrial, type Trial } from "./fallback_trial.ts";

/** Messages are dealt into this many groups, and every combination of the groups is tried. */
const GROUPS = 6;
const MOST_TAKEN_BACK = 64;

/** A trial with some of `messages` in capitals that is better than `best`, or else `best`. */
export function tryCapitals<T>(
  job: FitJob<T>,
  messages: readonly SourceText[],
  best: Trial<T>,
): Trial<T> {
  const starts = groupCombinations(messages).map((capitals) => startWith(job, capitals));
  const ranked = starts.map((start) => ({ start, bestCase: bestCaseCost(job, start) }));
  ranked.sort((a, b) => compareCosts(a.bestCase, b.bestCase));
  for (const { start } of ranked) best = betterOf(job, start, best);
  if (messages.length <= GROUPS) return best;

  // A group may hold messages that need no capitals.
  for (const message of [...best.encoder.choice.capitals].slice(0, MOST_TAKEN_BACK)) {
    const others = [...best.encoder.choice.capitals].filter((other) => other !== message);
    best = betterOf(job, startWith(job, others), best);
  }
  return best;
}

function groupCombinations(messages: readonly SourceText[]): SourceText[][] {
  const groups = Math.min(messages.length, GROUPS);
  const combinations: SourceText[][] = [];
  for (let mask = 1; mask < 1 << groups; mask++) {
    combinations.push(messages.filter((_, index) => mask & (1 << index % groups)));
  }
  return combinations;
}

function startWith<T>(job: FitJob<T>, capitals: readonly SourceText[]): Trial<T> {
  return runTrial(job, { replaced: new Map(), capitals: new Set(capitals) });
}

/** Replaces letters of `start` until it fits, unless it has no chance against `best`. */
function betterOf<T>(job: FitJob<T>, start: Trial<T>, best: Trial<T>): Trial<T> {
  if (!isCheaper(bestCaseCost(job, start), best.cost)) return best;
  const trial = replaceLetters(job, start);
  return isCheaper(trial.cost, best.cost) ? trial : best;
}
