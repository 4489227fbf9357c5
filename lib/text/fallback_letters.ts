// Frees slots by replacing letters with ROM characters: the steps `similar` and `transliterate`.
import { groupBy } from "../base/group_by.ts";
import type { FallbackChoice } from "./cell_encoder.ts";
import { type Charset, isInRom } from "./charset.ts";
import { type Replacement, replacementOf } from "./fallback_steps.ts";
import {
  compareCosts,
  type Cost,
  isCheaper,
  NO_COST,
  type Trial,
  type TrialRunner,
} from "./fallback_trial.ts";

/** A glyph that a screen can do without, if all the characters that use it are replaced. */
export interface ReplaceableGlyph {
  readonly key: number;
  readonly replacements: ReadonlyMap<string, Replacement>;
  readonly cost: Cost;
}

/** Stands for the glyph of characters that nothing draws. They are replaced in any case. */
export const NO_GLYPH = -1;

/** Replaces as few letters of `start` as it takes to fit, or all that it can. */
export function replaceLetters<T>(runner: TrialRunner<T>, start: Trial<T>): Trial<T> {
  const tryWithout = (glyphs: readonly ReplaceableGlyph[]): Trial<T> =>
    runner.run(withoutGlyphs(start.encoder.choice, glyphs));
  const glyphs = replaceableGlyphs(runner, start.encoder.uses);
  const undrawn = glyphs.filter(({ key }) => key === NO_GLYPH);
  let trial = undrawn.length > 0 ? tryWithout(undrawn) : start;

  // Drop glyphs, the cheapest first. One whose replacement makes a row too wide comes last.
  let dropped: ReplaceableGlyph[] = [];
  for (const mayWiden of [false, true]) {
    for (const glyph of glyphs) {
      if (!isInOverflow(glyph, trial)) continue;
      const next = tryWithout([...undrawn, ...dropped, glyph]);
      if (!mayWiden && next.cost.otherErrors > trial.cost.otherErrors) continue;
      dropped.push(glyph);
      trial = next;
    }
  }
  const eachFreedASlot = dropped.length <= start.cost.lackingSlots && start.overflows.length < 2;
  if (eachFreedASlot) return trial;

  // Take back those that freed nothing, such as a letter of an option that is not the neediest.
  for (const glyph of dropped.toReversed()) {
    const others = dropped.filter((other) => other !== glyph);
    const next = tryWithout([...undrawn, ...others]);
    if (isCheaper(trial.cost, next.cost)) continue;
    dropped = others;
    trial = next;
  }
  return trial;
}

/** `choice`, with the characters of `glyphs` replaced too. */
export function withoutGlyphs(
  choice: FallbackChoice,
  glyphs: readonly ReplaceableGlyph[],
): FallbackChoice {
  const added = glyphs.flatMap(({ replacements }) => [...replacements]);
  return { ...choice, replaced: new Map([...choice.replaced, ...added]) };
}

/** `choice`, with the characters of `glyphs` as they are written. */
export function withGlyphs(
  choice: FallbackChoice,
  glyphs: readonly ReplaceableGlyph[],
): FallbackChoice {
  const replaced = new Map(choice.replaced);
  for (const { replacements } of glyphs) {
    for (const char of replacements.keys()) replaced.delete(char);
  }
  return { ...choice, replaced };
}

/** The glyphs that a trial does without and could have, the most missed first. */
export function droppedGlyphs<T>(
  runner: TrialRunner<T>,
  { encoder }: Trial<T>,
): ReplaceableGlyph[] {
  const isDropped = ({ key, replacements }: ReplaceableGlyph): boolean =>
    key !== NO_GLYPH && [...replacements.keys()].some((char) => encoder.choice.replaced.has(char));
  return replaceableGlyphs(runner, encoder.uses).filter(isDropped).reverse();
}

/** What `replaceLetters` costs if each glyph that it drops frees a slot and widens no row. */
export function bestCaseCost<T>(runner: TrialRunner<T>, start: Trial<T>): Cost {
  const glyphs = replaceableGlyphs(runner, start.encoder.uses);
  const dropped = new Set(glyphs.filter(({ key }) => key === NO_GLYPH));
  const cost = { ...NO_COST, uppercase: start.cost.uppercase };
  for (const { cells, excess } of start.overflows) {
    const keys = new Set(cells.map(({ key }) => key));
    const cheapest = glyphs.filter(({ key }) => keys.has(key)).slice(0, excess);
    for (const glyph of cheapest) dropped.add(glyph);
    cost.lackingSlots += excess - cheapest.length;
  }
  for (const glyph of dropped) {
    cost.transliterate += glyph.cost.transliterate;
    cost.similar += glyph.cost.similar;
  }
  return cost;
}

/** The cheapest first. `uses` counts each character that the ROM lacks. */
export function replaceableGlyphs(
  { charset, steps }: TrialRunner<unknown>,
  uses: ReadonlyMap<string, number>,
): ReplaceableGlyph[] {
  const glyphs: ReplaceableGlyph[] = [];
  for (const [key, chars] of groupBy(uses.keys(), (char) => glyphKeyOf(char, charset))) {
    const replacements = new Map<string, Replacement>();
    const cost = { ...NO_COST };
    for (const char of chars) {
      const replacement = replacementOf(char, steps, charset);
      if (!replacement) continue;
      replacements.set(char, replacement);
      cost[replacement.step] += uses.get(char)!;
    }
    const freesItsSlot = replacements.size === chars.length;
    if (freesItsSlot || key === NO_GLYPH) glyphs.push({ key, replacements, cost });
  }
  return glyphs.sort((a, b) => compareCosts(a.cost, b.cost));
}

function glyphKeyOf(char: string, charset: Charset): number {
  return charset.char(char)?.find((cell) => !isInRom(cell))?.key ?? NO_GLYPH;
}

function isInOverflow({ key }: ReplaceableGlyph, { overflows }: Trial<unknown>): boolean {
  return overflows.some(({ cells }) => cells.some((cell) => cell.key === key));
}
