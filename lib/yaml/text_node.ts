import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import type { Place, Source } from "../base/source.ts";
import type { TextNode } from "./nodes.ts";

const STYLES: Readonly<Record<number, TextNode["style"]>> = {
  [SCALAR_STYLE.PLAIN]: "plain",
  [SCALAR_STYLE.SINGLE_QUOTED]: "quoted",
  [SCALAR_STYLE.DOUBLE_QUOTED]: "quoted",
  [SCALAR_STYLE.LITERAL_BLOCK]: "literal",
  [SCALAR_STYLE.FOLDED_BLOCK]: "folded",
};

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };

/** An empty value has no place of its own: it stands after the next "-" or ":" from `offset`. */
export function emptyNode(source: Source, offset: number, inList: boolean): TextNode {
  const marker = inList ? /(?:#.*\n|[^#\x2D])*-/y : /["']? *:/y;
  marker.lastIndex = offset;
  const end = marker.test(source.text) ? marker.lastIndex : offset;
  const place = source.at(end);
  return { kind: "text", style: "plain", value: "", place, end, placeAt: () => place };
}

export function textNode(source: Source, event: ScalarEvent): TextNode {
  const value = getScalarValue(source.text, event);
  let offsets: Int32Array | undefined;
  const placeAt = (index: number): Place => {
    const isVerbatim = event.fast;
    if (isVerbatim) return source.at(event.valueStart + index);
    offsets ??= sourceOffsets(source.text, event, value);
    return source.at(offsets[Math.min(index, value.length)]!);
  };
  const pastIndent = event.valueStart + Math.max(0, event.indent);
  const place = source.at(Math.min(event.valueEnd, pastIndent));
  return { kind: "text", style: STYLES[event.style]!, value, place, end: event.valueEnd, placeAt };
}

/** How many characters at `offset` make one character of the value. */
function typedLength(text: string, offset: number, style: ScalarEvent["style"]): number {
  if (style === SCALAR_STYLE.DOUBLE_QUOTED && text[offset] === "\\") {
    return ESCAPE_LENGTHS[text[offset + 1]!] ?? 2;
  }
  return style === SCALAR_STYLE.SINGLE_QUOTED && text[offset] === "'" ? 2 : 1;
}

/** Where each character of a value stands in the source, past indentation and escapes. */
function sourceOffsets(text: string, event: ScalarEvent, value: string): Int32Array {
  const offsets = new Int32Array(value.length + 1);
  const indent = event.indent < 0 ? Infinity : event.indent;
  let offset = event.valueStart;
  for (let index = 0; index <= value.length; index++) {
    if (text[offset - 1] === "\n") {
      const indentEnd = offset + indent;
      while (offset < indentEnd && text[offset] === " ") offset++;
    }
    offsets[index] = Math.min(offset, event.valueEnd);
    offset += typedLength(text, offset, event.style);
  }
  return offsets;
}
