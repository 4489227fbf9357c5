// Proposes sets of messages to show in capitals. It only counts letters, and lays nothing out.
import type { SourceText } from "../base/source.ts";
import type { CellEncoder, Tally } from "./cell_encoder.ts";
import type { Replacement } from "./fallback_steps.ts";

/** Messages are dealt into this many groups, and every combination of the groups is proposed. */
const GROUPS = 6;

/** The letters of a screen's messages, counted both as written and in capitals. */
export interface LetterCounts {
  readonly messages: readonly SourceText[];
  readonly asWritten: CellEncoder;
  readonly inCapitals: CellEncoder;
  /** The letters that can do without a slot at little cost. */
  readonly similar: ReadonlyMap<string, Replacement>;
}

/** Messages to show in capitals, with the tally of the whole screen if they are. */
export interface Candidate extends Tally {
  readonly capitals: ReadonlySet<SourceText>;
}

/** The most promising first: by the letters that would be lost, and then by the capitals made. */
export function rankCandidates(counts: LetterCounts): Candidate[] {
  const { replaced } = counts.asWritten.choice;
  const kept = slotLetters(counts.asWritten, counts).filter((char) => !replaced.has(char));
  const sets = groupCombinations(counts.messages);
  if (counts.messages.length > GROUPS) {
    sets.push(betterInCapitals(counts, new Set(kept)), betterInCapitals(counts, new Set()));
  }
  const rated = sets.filter((set) => set.length > 0).map((set) => {
    const candidate = candidateOf(new Set(set), counts);
    return { candidate, lost: usesBeyond(kept.length, candidate, counts) };
  });
  rated.sort((a, b) => a.lost - b.lost || a.candidate.capitalized - b.candidate.capitalized);
  return rated.map(({ candidate }) => candidate);
}

/** The letters that take a slot, or else must be transliterated. */
export function slotLetters({ uses }: Pick<Tally, "uses">, { similar }: LetterCounts): string[] {
  return [...uses.keys()].filter((char) => !similar.has(char));
}

function groupCombinations(messages: readonly SourceText[]): SourceText[][] {
  const groups = Math.min(messages.length, GROUPS);
  const combinations: SourceText[][] = [];
  for (let mask = 1; mask < 1 << groups; mask++) {
    combinations.push(messages.filter((_, index) => mask & (1 << index % groups)));
  }
  return combinations;
}

/** The messages that lose fewer letters in capitals, if only `kept` have slots. */
function betterInCapitals(counts: LetterCounts, kept: ReadonlySet<string>): SourceText[] {
  const lost = (tally: Tally): number => {
    const letters = slotLetters(tally, counts).filter((char) => !kept.has(char));
    return sum(letters.map((char) => tally.uses.get(char)!));
  };
  return counts.messages.filter((message) =>
    lost(counts.inCapitals.tallyOf(message)) < lost(counts.asWritten.tallyOf(message))
  );
}

function candidateOf(capitals: ReadonlySet<SourceText>, counts: LetterCounts): Candidate {
  const uses = new Map<string, number>();
  let capitalized = 0;
  for (const message of counts.messages) {
    const encoder = capitals.has(message) ? counts.inCapitals : counts.asWritten;
    const tally = encoder.tallyOf(message);
    capitalized += tally.capitalized;
    for (const [char, count] of tally.uses) uses.set(char, (uses.get(char) ?? 0) + count);
  }
  return { capitals, uses, capitalized };
}

/** How many letters are lost if only the commonest get the `slots`. */
function usesBeyond(slots: number, tally: Tally, counts: LetterCounts): number {
  const uses = slotLetters(tally, counts).map((char) => tally.uses.get(char)!);
  uses.sort((a, b) => b - a);
  return sum(uses.slice(slots));
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
