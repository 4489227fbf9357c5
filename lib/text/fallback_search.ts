// Searches for the smallest change to some text that makes it fit its slots and its rows.
import { NO_FALLBACK } from "./cell_encoder.ts";
import { tryCapitals } from "./fallback_capitals.ts";
import { replaceLetters } from "./fallback_letters.ts";
import { type FitJob, fits, runTrial, type Trial } from "./fallback_trial.ts";

export type { SlotOverflow } from "./fallback_trial.ts";

/** The best trial that the job's steps allow. It has errors if none fits. */
export function findBestTrial<T>(job: FitJob<T>): Trial<T> {
  const asWritten = runTrial(job, NO_FALLBACK);
  if (fits(asWritten) || job.steps.length === 0) return asWritten;

  const replaced = replaceLetters(job, asWritten);
  const similarIsEnough = fits(replaced) && replaced.cost.transliterate === 0;
  const capitalsMayHelp = job.steps.includes("uppercase") && asWritten.overflows.length > 0;
  if (similarIsEnough || !capitalsMayHelp) return replaced;

  return tryCapitals(job, [...asWritten.encoder.messages.keys()], replaced);
}
