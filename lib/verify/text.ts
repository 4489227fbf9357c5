// The verifier's own way to show a string, and the strings that it tries.
import { groupBy } from "../base/group_by.ts";
import { QUESTION_MARK } from "../runtime/text.ts";
import type { TextVariable } from "../runtime/variables.ts";
import type { Cell, Charset } from "../text/charset.ts";
import { clusters } from "../text/spelling.ts";
import { aligned } from "./aligned.ts";

export function expectedText(
  { width, capacity, align }: TextVariable,
  alphabet: ReadonlyMap<string, readonly Cell[]>,
  text: string,
  charset: Charset,
): (Cell | undefined)[] {
  const unknown = charset.code(QUESTION_MARK)!;
  const all = clusters(text).flatMap(({ char }) => alphabet.get(char) ?? unknown);
  const kept = cutTo(all, capacity);
  if (kept.length > width) return cutTo(kept, width);
  return aligned<Cell | undefined>(kept, width, align, undefined);
}

/** One that is too long, one with a control character, and all that need a spelling. */
export function edgeTexts(
  { width, capacity, spellings }: TextVariable,
  alphabet: ReadonlyMap<string, readonly Cell[]>,
): string[] {
  const special = spellings.map(([text]) => text).filter((text) => alphabet.has(text));
  // A character may take two cells.
  const perText = Math.max(1, width >> 1);
  const groups = groupBy(special, (_, index) => Math.floor(index / perText));
  const texts = [...groups.values()].map((chars) => chars.join(""));
  return ["W".repeat(capacity + 1), "a\n", ...texts];
}

/** Never between a kana and its mark. */
function cutTo(cells: readonly Cell[], most: number): Cell[] {
  return cells.slice(0, cells[most]?.joined ? most - 1 : most);
}
