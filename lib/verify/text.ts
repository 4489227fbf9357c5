// The verifier's own way to show a string, and the strings that it tries.
import { groupBy } from "../base/group_by.ts";
import { QUESTION_MARK } from "../runtime/text.ts";
import type { TextVariable } from "../runtime/variables.ts";
import type { Cell, Charset } from "../text/charset.ts";
import { clusters } from "../text/spelling.ts";
import { aligned } from "./aligned.ts";

export function expectedText(
  { width, capacity, align, closesUp }: TextVariable,
  alphabet: ReadonlyMap<string, readonly Cell[]>,
  text: string,
  charset: Charset,
): (Cell | undefined)[] {
  const unknown = charset.code(QUESTION_MARK)!;
  const kept: Cell[] = [];
  for (const { char } of charset.split(text)) {
    const cells = alphabet.get(char) ?? [unknown];
    if (kept.length + cells.length > capacity) break;
    kept.push(...cells);
  }
  if (kept.length > width) {
    return aligned<Cell | undefined>(cutTo(kept, width), width, "left", undefined);
  }
  return closesUp ? kept : aligned<Cell | undefined>(kept, width, align, undefined);
}

/** One that is too long, one with a control character, and every spelling. */
export function edgeTexts({ width, capacity, spellings }: TextVariable): string[] {
  const special = spellings.map(([text]) => text).filter(isOneCharacter);
  // A character may take two cells, and a space keeps it from joining the one before.
  const perText = Math.max(1, Math.floor(width / 3));
  const groups = groupBy(special, (_, index) => Math.floor(index / perText));
  const texts = [...groups.values()].map((chars) => chars.join(" "));
  return ["W".repeat(capacity + 1), "a\n", ...texts];
}

/** The field also reads Hangul that is spelled in its parts, which fixed text does not. */
function isOneCharacter(text: string): boolean {
  return clusters(text).length === 1 || text === text.normalize("NFC");
}

/** Never between a kana and its mark. */
function cutTo(cells: readonly Cell[], most: number): Cell[] {
  return cells.slice(0, cells[most]?.joined ? most - 1 : most);
}
