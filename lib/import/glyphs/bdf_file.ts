// The syntax of a BDF font.
import type { Report } from "../../base/diagnostic.ts";
import type { Place, Source } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";

/** A character's lit dots, without the blank around them. */
export interface Ink {
  /** The column and row of its top left corner in the cell, which it may be outside of. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** With the right-hand dot in bit 0. There are none if it is wider than a cell. */
  readonly rows: readonly number[];
}

export interface BdfCharacter {
  readonly name: string;
  readonly code: number;
  readonly place: Place;
  /** Undefined if it is blank. */
  readonly ink?: Ink;
}

export interface BdfFont {
  /** All that stands before the first character. */
  readonly head: string;
  readonly characters: readonly BdfCharacter[];
}

export function isBdf({ text }: Source): boolean {
  return /^STARTCHAR /m.test(text) && /^BITMAP/m.test(text);
}

export function numbersAfter(keyword: string, text: string): number[] {
  const rest = text.match(new RegExp(`^${keyword} +(.*)`, "m"))?.[1];
  return rest === undefined ? [] : rest.trim().split(/ +/).map(Number);
}

/** How many rows of the cell are above the font's baseline. */
function baselineOf(head: string): number {
  const [, height, , bottom = -1] = numbersAfter("FONTBOUNDINGBOX", head);
  return height === GLYPH_HEIGHT ? GLYPH_HEIGHT + bottom : GLYPH_HEIGHT - 1;
}

function hexLinesOf(block: string): string[] {
  const words = block.split(/^BITMAP/m)[1]?.trim().split(/\s+/) ?? [];
  return words.slice(0, Math.max(0, words.indexOf("ENDCHAR")));
}

function bitsOf(hexLine: string): string {
  return hexLine.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, "0"));
}

/** `lines` have a 0 or 1 for each dot, and start at the given column and row of the cell. */
function inkOf(lines: readonly string[], column: number, row: number): Ink | undefined {
  const isLit = (line: string): boolean => line.includes("1");
  const first = lines.findIndex(isLit);
  if (first < 0) return;
  const inked = lines.slice(first, lines.findLastIndex(isLit) + 1);
  let start = Infinity;
  let end = 0;
  for (const line of inked.filter(isLit)) {
    start = Math.min(start, line.indexOf("1"));
    end = Math.max(end, line.lastIndexOf("1") + 1);
  }
  const width = end - start;
  const rowOf = (line: string): number => parseInt(line.slice(start, end).padEnd(width, "0"), 2);
  const rows = width <= GLYPH_WIDTH ? inked.map(rowOf) : [];
  return { left: column + start, top: row + first, width, height: inked.length, rows };
}

function readCharacter(
  block: string,
  baseline: number,
  place: Place,
  report: Report,
): BdfCharacter | undefined {
  const name = block.match(/^STARTCHAR +(.*)/)![1]!.trim();
  const box = numbersAfter("BBX", block);
  const [width = 0, height = 0, left = 0, bottom = 0] = box;
  const hexLines = hexLinesOf(block);
  const hasBox = box.length === 4 && box.every(Number.isInteger);
  const hasBitmap = hexLines.length === height && !/[^\da-f]/i.test(hexLines.join(""));
  if (!hasBox || !hasBitmap) {
    const hint = "Expected BBX with four numbers, BITMAP, a line of hex for each row, and ENDCHAR.";
    report.error("syntax", place, `Cannot read the character ${quote(name)}`, hint);
    return;
  }
  const [code = -1] = numbersAfter("ENCODING", block);
  const lines = hexLines.map((line) => bitsOf(line).slice(0, Math.max(0, width)));
  return { name, code, place, ink: inkOf(lines, left, baseline - bottom - height) };
}

export function parseBdf(source: Source, report: Report): BdfFont {
  const [head = "", ...blocks] = `\n${source.text}`.split(/\n(?=STARTCHAR )/);
  const baseline = baselineOf(head);
  const characters: BdfCharacter[] = [];
  let offset = head.length;
  for (const block of blocks) {
    const character = readCharacter(block, baseline, source.at(offset), report);
    if (character) characters.push(character);
    offset += block.length + 1;
  }
  return { head, characters };
}
