import { describeChar, listOf, plural, quote } from "../../base/wording.ts";
import { QUESTION_MARK, spellingAt } from "../../runtime/text.ts";
import type { TextVariable } from "../../runtime/variables.ts";

/** A way in which a value does not show as it was given. */
export type Change = readonly [fact: string, hint: string];

export function changesToText(text: string, variable: TextVariable): Change[] {
  const changes: Change[] = [];
  const unknown = new Set<string>();
  let cells = 0;
  for (let at = 0; at < text.length;) {
    const [spelling, symbols] = spellingAt(variable, text, at);
    cells += symbols.length;
    if (cells > variable.capacity) {
      const fact = `keeps ${plural(variable.capacity, "cell")}, and cuts off ${
        quote(text.slice(at))
      }`;
      changes.push([fact, 'Give it a larger "width", or "scroll: true" and a "length".']);
      break;
    }
    if (symbols[0] === QUESTION_MARK && spelling !== "?") unknown.add(describeChar(spelling));
    at += spelling.length;
  }
  if (unknown.size > 0) {
    changes.push([`shows "?" for ${listOf([...unknown])}`, 'List what it must show in "chars".']);
  }
  return changes;
}
