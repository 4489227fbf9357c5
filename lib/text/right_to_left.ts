// A display fills its cells from the left, and nothing here reorders or joins letters.
import type { Report } from "../base/diagnostic.ts";
import type { Place } from "../base/source.ts";
import { describeChar } from "../base/wording.ts";
import { type Cluster, isCharacter } from "./spelling.ts";

/** A letter of the blocks that Unicode keeps for right-to-left scripts. Their digits run forwards. */
const LETTER =
  /(?=\p{L})[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;
/** The marks, embedding, override and isolate that ask for right to left. */
const CONTROL = /[\u061C\u200F\u202B\u202E\u2067]/;
/** Unicode's way to say that text is stored from left to right, and to end that. */
const OVERRIDE = "\u202D";
const END_OF_OVERRIDE = "\u202C";

const WAY_OUT =
  "Write the text in display order, leftmost letter first, and start it with U+202D " +
  'to say so ("\\u202D" in double quotes).';

/** Whether a message says that its right-to-left letters are in the order of their cells. */
export function isInDisplayOrder(message: string): boolean {
  return message.startsWith(OVERRIDE) && LETTER.test(message);
}

export function withoutOverrides(characters: readonly Cluster[]): Cluster[] {
  return characters.filter(({ char }) => char !== OVERRIDE && char !== END_OF_OVERRIDE);
}

export function hasRightToLeft(text: string): boolean {
  return LETTER.test(text) || CONTROL.test(text);
}

/**
 * The first of a message's characters that makes it read backwards: a letter that is not replaced
 * by Latin ones, or a control that is dropped. A message of one letter has no order.
 */
export function firstRightToLeft(
  characters: readonly Cluster[],
  message: string,
  replaced: ReadonlyMap<string, unknown>,
): Cluster | undefined {
  const lettersMatter = !message.startsWith(OVERRIDE) && !isCharacter(message);
  return characters.find(({ char }) => {
    if (replaced.has(char)) return CONTROL.test(char);
    return lettersMatter && LETTER.test(char);
  });
}

export function warnOfRightToLeft(char: string, place: Place, report: Report): void {
  const fact = `${describeChar(char)} starts right-to-left text, which shows backwards: ` +
    "cells are filled from the left";
  const joining = /\p{Script=Arabic}/u.test(char)
    ? "\nLetters are not joined either: write each in its presentation form, such as U+FEDF."
    : "";
  report.warn("right-to-left", place, fact, WAY_OUT + joining);
}
