// Unicode's canonical equivalence, backwards: from a composed character to each way to write it.
import { groupBy } from "../base/group_by.ts";
import { charRange } from "./spelling.ts";

/** These hold every code point that NFC changes by itself, as it does the ohm sign to omega. */
const DUPLICATE_RANGES = [
  ["\u0340", "\u0387"],
  ["\u0958", "\u0FB9"],
  ["\u1F71", "\u2ADC"],
  ["\uF900", "\uFB4E"],
  ["\u{1D15E}", "\u{1D1C0}"],
  ["\u{2F800}", "\u{2FA1D}"],
] as const;
/** No language has more on one letter, and their orders grow fast. */
const MOST_MARKS = 3;

let duplicates: Map<string, string[]> | undefined;

/** Every text whose NFC is `char`: `ệ`, `ê` with a dot, `e` with both marks, and so on. */
export function equivalentsOf(char: string): string[] {
  const [base, ...marks] = char.normalize("NFD");
  if (marks.length > MOST_MARKS) return [char, char.normalize("NFD")];
  const texts = ordersOf(marks).flatMap((order) => compositionsOf([base!, ...order]));
  return [...new Set(texts)].filter((text) => text.normalize("NFC") === char);
}

function ordersOf(marks: readonly string[]): string[][] {
  if (marks.length === 0) return [[]];
  return marks.flatMap((first, index) => {
    const others = marks.filter((_, other) => other !== index);
    return ordersOf(others).map((order) => [first, ...order]);
  });
}

/** Each way to cut `points` into runs, with each run composed. */
function compositionsOf(points: readonly string[]): string[] {
  if (points.length === 0) return [""];
  const texts: string[] = [];
  for (let length = 1; length <= points.length; length++) {
    const run = points.slice(0, length).join("").normalize("NFC");
    for (const rest of compositionsOf(points.slice(length))) {
      for (const head of [run, ...duplicatesOf(run)]) texts.push(head + rest);
    }
  }
  return texts;
}

function duplicatesOf(char: string): string[] {
  if (!duplicates) {
    const points = DUPLICATE_RANGES.flatMap(([first, last]) => charRange(first, last));
    const changed = points.filter((point) => point.normalize("NFC") !== point);
    duplicates = groupBy(changed, (point) => point.normalize("NFC"));
  }
  return duplicates.get(char) ?? [];
}
