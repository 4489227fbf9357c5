// What PO files and C share: lines that a backslash continues, and strings with escapes.
import type { Report } from "../../base/diagnostic.ts";
import { type Place, sliceText, type Source, type SourceText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";

/** A stretch of a string as it stands, or what one escape stands for. */
export type StringPart =
  | { readonly kind: "text"; readonly text: SourceText }
  | { readonly kind: "byte"; readonly byte: number; readonly place: Place };

/** The text that stands for a code of the character ROM, such as the `\xDF` in `"25\xDF"`. */
export type RomCodeWriter = (code: number) => string;

const ESCAPE = /\\(?:x([\da-fA-F]+)|([0-7]{1,3})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|.)/gsu;
const SIMPLE_ESCAPES = new Map(Object.entries({
  "\\a": "\x07",
  "\\b": "\b",
  "\\f": "\f",
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "\\v": "\v",
  '\\"': '"',
  "\\'": "'",
  "\\?": "?",
  "\\\\": "\\",
}));
export const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });
const LAST_CODE_POINT = 0x10ffff;
const MOST_BYTES_IN_A_CHARACTER = 4;

/** Texts one after another. Each character keeps its place. */
export function joinTexts(texts: readonly SourceText[], start: Place): SourceText {
  if (texts.length === 0) return textAt("", start);
  if (texts.length === 1) return texts[0]!;
  const starts: number[] = [];
  let value = "";
  for (const text of texts) {
    starts.push(value.length);
    value += text.value;
  }
  const placeAt = (index: number): Place => {
    const which = lastIndexUpTo(starts, index);
    return texts[which]!.placeAt(index - starts[which]!);
  };
  return { value, placeAt };
}

function lastIndexUpTo(ascending: readonly number[], most: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle]! <= most) low = middle;
    else high = middle - 1;
  }
  return low;
}

function textAt(value: string, place: Place): SourceText {
  return { value, placeAt: () => place };
}

/** The file without each `continuation`: a backslash and the line break after it. */
export function joinContinuedLines(source: Source, continuation: RegExp): SourceText {
  const stretches: SourceText[] = [];
  let start = 0;
  for (const match of source.text.matchAll(continuation)) {
    stretches.push(source.slice(start, match.index));
    start = match.index + match[0].length;
  }
  stretches.push(source.slice(start));
  return joinTexts(stretches, source.at(0));
}

/** Where the string that opens at `start` has its closing quote; undefined if its line has none. */
export function findClosingQuote(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === text[start]) return at;
    if (text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
}

/** The parts of what stands between a string's quotes. */
export function readEscapes(literal: SourceText, report: Report): StringPart[] {
  if (!literal.value.includes("\\")) return [{ kind: "text", text: literal }];
  const parts: StringPart[] = [];
  let start = 0;
  for (const escape of literal.value.matchAll(ESCAPE)) {
    if (escape.index > start) parts.push(stretchOf(literal, start, escape.index));
    parts.push(readEscape(escape, literal.placeAt(escape.index), report));
    start = escape.index + escape[0].length;
  }
  if (start < literal.value.length) parts.push(stretchOf(literal, start));
  return parts;
}

function stretchOf(text: SourceText, start: number, end?: number): StringPart {
  return { kind: "text", text: sliceText(text, start, end) };
}

function readEscape(match: RegExpMatchArray, place: Place, report: Report): StringPart {
  const [escape, hex, octal, shortPoint, longPoint] = match;
  if (hex || octal) {
    const value = hex ? parseInt(hex, 16) : parseInt(octal!, 8);
    const byte = hex ? parseInt(hex.slice(-2), 16) : value & 0xff;
    if (value > 0xff) {
      const fact = `${quote(escape)} is one escape, and only its last byte counts`;
      report.warn("look-alike", place, fact, 'To end an escape, end the string: "\\xDF" "C".');
    }
    return { kind: "byte", byte, place };
  }
  const point = parseInt(shortPoint ?? longPoint ?? "", 16);
  const char = point <= LAST_CODE_POINT ? String.fromCodePoint(point) : SIMPLE_ESCAPES.get(escape);
  if (char === undefined) {
    const hint = "Write the character itself, or \\\\ for a backslash.";
    report.error("syntax", place, `Cannot read the escape ${quote(escape)}`, hint);
  }
  return { kind: "text", text: textAt(char ?? "?", place) };
}

/** A string ends at its first zero byte. */
export function endAtZero(parts: StringPart[], report: Report): StringPart[] {
  const isZero = (part: StringPart): boolean => part.kind === "byte" && part.byte === 0;
  const end = parts.findIndex(isZero);
  if (end < 0) return parts;
  const lost = parts.slice(end).find((part) => !isZero(part));
  if (lost) report.warn("look-alike", placeOf(lost), "This is left out: \\0 ends the string");
  return parts.slice(0, end);
}

function placeOf(part: StringPart): Place {
  return part.kind === "byte" ? part.place : part.text.placeAt(0);
}

/** Reads the escaped bytes as characters. Undefined if they are no text for `decoder`. */
function decodeBytes(
  parts: readonly StringPart[],
  decoder: TextDecoder,
): SourceText[] | undefined {
  const texts: SourceText[] = [];
  let pending: { bytes: number[]; place: Place } | undefined;
  /** Takes the next byte, and gives out the character that it completes. */
  const take = (byte: number, place: Place): void => {
    pending ??= { bytes: [], place };
    pending.bytes.push(byte);
    const char = decoder.decode(Uint8Array.from(pending.bytes));
    if (char.includes("\uFFFD")) return;
    texts.push(textAt(char, pending.place));
    pending = undefined;
  };
  for (const part of parts) {
    if (part.kind === "byte") take(part.byte, part.place);
    else if (!pending || part.text.value === "") texts.push(part.text);
    else {
      // In Shift JIS, the second byte of a character may be written as the ASCII that it is.
      const next = part.text.value.charCodeAt(0);
      if (next < 0x80) take(next, placeOf(part));
      if (pending) return undefined;
      texts.push(sliceText(part.text, 1));
    }
    if (pending && pending.bytes.length >= MOST_BYTES_IN_A_CHARACTER) return undefined;
  }
  return pending ? undefined : texts;
}

/** Turns each escaped byte for which `isCode` holds into the text for that ROM code. */
export function withRomCodes(
  parts: readonly StringPart[],
  isCode: (byte: number) => boolean,
  writeRomCode: RomCodeWriter,
): StringPart[] {
  return parts.map((part) => {
    if (part.kind === "text" || !isCode(part.byte)) return part;
    return { kind: "text", text: textAt(writeRomCode(part.byte), part.place) };
  });
}

/** The text of a string. Escaped bytes that are no text for `decoder` are codes of the ROM. */
export function textOfParts(
  parts: readonly StringPart[],
  start: Place,
  decoder: TextDecoder,
  writeRomCode: RomCodeWriter,
): { text: SourceText; hasRomCodes: boolean } {
  const decoded = decodeBytes(parts, decoder);
  if (decoded) return { text: joinTexts(decoded, start), hasRomCodes: false };
  const withCodes = withRomCodes(parts, (byte) => byte >= 0x80, writeRomCode);
  return { text: joinTexts(decodeBytes(withCodes, UTF_8)!, start), hasRomCodes: true };
}
