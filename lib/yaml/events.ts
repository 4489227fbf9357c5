import { parseEvents, YAMLException } from "js-yaml";
import { LIMITS } from "../base/limits.ts";

type Events = ReturnType<typeof parseEvents>;

const LONE_CLOSER = /(?<!\|)\n( *[\]}][\]}, ]*(?:#.*)?)$/gm;
const OFFSETS = [
  "start",
  "valueStart",
  "valueEnd",
  "anchorStart",
  "anchorEnd",
  "tagStart",
  "tagEnd",
];

function parse(text: string): Events {
  return parseEvents(text, { maxDepth: LIMITS.nesting });
}

/**
 * Prettier and `deno fmt` put a closing bracket right below its key, which strict YAML refuses. Such
 * a text is parsed with those brackets moved by a space, and the offsets are then moved back.
 */
export function yamlEvents(text: string): Events {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof YAMLException && /deficient indentation/.test(error.reason))) {
      throw error;
    }
  }
  const added: number[] = [];
  const moved = text.replace(
    LONE_CLOSER,
    (_, line, at) => (added.push(at + 1 + added.length), `\n ${line}`),
  );
  const movedBack = (offset: number): number => {
    let [low, high] = [0, added.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (added[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return offset - low;
  };
  try {
    return parse(moved).map((event) => {
      const offsets = Object.entries(event).filter(([key]) => OFFSETS.includes(key));
      return { ...event, ...Object.fromEntries(offsets.map(([key, at]) => [key, movedBack(at)])) };
    });
  } catch (error) {
    if (error instanceof YAMLException && error.mark) {
      error.mark.position = movedBack(error.mark.position);
    }
    throw error;
  }
}
