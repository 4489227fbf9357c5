// Searches for the smallest change to some text that makes it fit its slots and its rows.
import { NO_FALLBACK } from "./cell_encoder.ts";
import type { Charset } from "./charset.ts";
import { CapitalsSearch } from "./fallback_capitals.ts";
import { replaceLetters } from "./fallback_letters.ts";
import type { Step } from "./fallback_steps.ts";
import { type Attempt, fits, type Trial, TrialRunner } from "./fallback_trial.ts";

/** The best trial that `steps` allow. It has errors if none fits. */
export function findBestTrial<T>(
  attempt: Attempt<T>,
  charset: Charset,
  steps: readonly Step[],
): Trial<T> {
  const runner = new TrialRunner(attempt, charset, steps);
  const asWritten = runner.run(NO_FALLBACK);
  if (fits(asWritten) || steps.length === 0) return asWritten;

  const replaced = replaceLetters(runner, asWritten);
  const similarIsEnough = fits(replaced) && replaced.cost.transliterate === 0;
  const capitalsMayHelp = steps.includes("uppercase") && asWritten.overflows.length > 0;
  if (similarIsEnough || !capitalsMayHelp) return replaced;

  return new CapitalsSearch(runner, replaced).run();
}
