import { type Event, parseEvents, YAMLException } from "js-yaml";
import { firstIndexWhere } from "../base/binary_search.ts";
import { LIMITS } from "../base/limits.ts";

const LONE_CLOSER = /(?<!\|)\n( *[\]}][\]}, ;]*(?:#.*)?)$/gm;
const OFFSETS = [
  "start",
  "valueStart",
  "valueEnd",
  "anchorStart",
  "anchorEnd",
  "tagStart",
  "tagEnd",
];

function parse(text: string): Event[] {
  return parseEvents(text, { maxDepth: LIMITS.nesting });
}

/** @throws {YAMLException} */
export function yamlEvents(text: string): Event[] {
  try {
    return parse(text);
  } catch (error) {
    const lacksIndent = error instanceof YAMLException && /deficient/.test(error.reason);
    if (!lacksIndent) throw error;
    return parseWithClosersIndented(text);
  }
}

/**
 * Prettier and `deno fmt` put a closing bracket right below its key, and C puts it at the margin.
 * Strict YAML refuses both, so the text is parsed with those brackets moved to the right, and the
 * offsets are then moved back.
 */
function parseWithClosersIndented(text: string): Event[] {
  const addedSpaces: number[] = [];
  const indented = text.replace(LONE_CLOSER, (_, line, lineBreak) => {
    const above = text.slice(text.lastIndexOf("\n", lineBreak - 1) + 1, lineBreak);
    const count = Math.max(1, above.search(/[^ ]|$/));
    for (let n = 0; n < count; n++) addedSpaces.push(lineBreak + 1 + addedSpaces.length);
    return `\n${" ".repeat(count)}${line}`;
  });
  const movedBack = (offset: number): number =>
    offset - firstIndexWhere(0, addedSpaces.length, (index) => addedSpaces[index]! >= offset);
  try {
    return parse(indented).map((event) => {
      const offsets = Object.entries(event).filter(([key]) => OFFSETS.includes(key));
      const moved = offsets.map(([key, offset]) => [key, movedBack(offset)]);
      return { ...event, ...Object.fromEntries(moved) };
    });
  } catch (error) {
    if (error instanceof YAMLException && error.mark) {
      error.mark.position = movedBack(error.mark.position);
    }
    throw error;
  }
}
