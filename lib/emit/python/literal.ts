// Users' text and our tables as Python source, which MicroPython reads too.
import { hex } from "../../base/wording.ts";
import { wrapItems } from "../comment.ts";

const LINE_WIDTH = 100;
const BYTES_PER_LINE = 22;
const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;

export function stringOf(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(INVISIBLE, (char) => {
    const point = char.codePointAt(0)!;
    return point > 0xffff ? `\\U${hex(point, 8)}` : `\\u${hex(point, 4)}`;
  });
  return `"${escaped}"`;
}

/** Nothing in `text` can end the line, name an encoding, or be taken for a tool's directive. */
export function commentOf(text: string): string {
  const safe = text.replace(INVISIBLE, (char) => `<U+${hex(char.codePointAt(0)!, 4)}>`);
  return `# ${safe.replace(/(coding|type)(?=[:=])/g, "$1 ")}`.trimEnd();
}

export function bytesOf(bytes: readonly number[]): string {
  return `b"${bytes.map((byte) => `\\x${hex(byte).toLowerCase()}`).join("")}"`;
}

/** The same, with letters and digits as they read. */
export function textOf(bytes: readonly number[]): string {
  const readable = (escape: string, digits: string): string => {
    const char = String.fromCharCode(parseInt(digits, 16));
    return /[\w .,:%-]/.test(char) ? char : escape;
  };
  return bytesOf(bytes).replace(/\\x(..)/g, readable);
}

/** Literals that Python joins into one. */
export function byteLines(bytes: readonly number[], literalOf = bytesOf): string[] {
  const lines = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    lines.push(literalOf(bytes.slice(at, at + BYTES_PER_LINE)));
  }
  return lines;
}

export function truthOf(value: boolean): string {
  return value ? "True" : "False";
}

export function tupleOf(items: readonly (string | number)[]): string {
  return items.length === 1 ? `(${items[0]},)` : `(${items.join(", ")})`;
}

/** `NAME = (...)`, on as few lines as fit. `type` is for one that could be empty, or is mixed. */
export function namedTuple(
  name: string,
  items: readonly (string | number)[],
  type?: string,
): string[] {
  const start = type ? `${name}: "tuple[${type}, ...]" = ` : `${name} = `;
  const oneLine = start + tupleOf(items);
  if (oneLine.length <= LINE_WIDTH && !oneLine.includes("\n")) return [oneLine];
  const areCalls = items.some((item) => String(item).endsWith(")"));
  const lines = areCalls
    ? items.map((item) => `    ${item},`)
    : wrapItems(items.map(String), "    ");
  return [`${start}(`, ...lines, ")"];
}

/** `NAME = (...)`, of lines that each are a comment or a literal of bytes. */
export function namedBytes(name: string, lines: readonly string[]): string[] {
  if (lines.length <= 1 && lines.join().length < 70) return [`${name} = ${lines[0] ?? 'b""'}`];
  return [`${name} = (`, ...lines.map((line) => `    ${line}`), ")"];
}
