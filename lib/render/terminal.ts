import { type Bitmap, GLYPH_WIDTH } from "../glyph/bitmap.ts";

/** A bitmap for each cell, by row and column. */
export type Dots = readonly (readonly Bitmap[])[];

/** How dots become characters: `blocks` puts two in each, `braille` eight and `ascii` one. */
export type TerminalStyle = "blocks" | "braille" | "ascii";

interface Style {
  readonly width: number;
  readonly height: number;
  /** Takes the dots of one character, row by row, the first in bit 0. */
  readonly char: (bits: number) => string;
  /** Top left, top right, bottom left, bottom right, horizontal, vertical. */
  readonly frame: string;
}

const BRAILLE_BLANK = 0x2800;
/** Unicode's bit for each dot of a braille character, row by row. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
/** A border and a space on each side. */
const FRAME_WIDTH = 4;
const LEFT_DOT = 1 << GLYPH_WIDTH - 1;

function brailleChar(bits: number): string {
  let codePoint = BRAILLE_BLANK;
  for (const [dot, bit] of BRAILLE_BITS.entries()) {
    if (bits >> dot & 1) codePoint |= bit;
  }
  return String.fromCharCode(codePoint);
}

export const TERMINAL_STYLES: Readonly<Record<TerminalStyle, Style>> = {
  blocks: { width: 1, height: 2, char: (bits) => " ▀▄█"[bits]!, frame: "┌┐└┘─│" },
  braille: { width: 2, height: 4, char: brailleChar, frame: "┌┐└┘─│" },
  ascii: { width: 1, height: 1, char: (bits) => ".#"[bits]!, frame: "++++-|" },
};

/** The characters across that `drawDots` takes for a display of so many columns. */
export function terminalWidth(columns: number, style: TerminalStyle): number {
  const inside = style === "braille" ? columns * 3 : columns * (GLYPH_WIDTH + 1) - 1;
  return inside + FRAME_WIDTH;
}

/** The character for the dots of a bitmap from `left` and `top` on. */
function charAt(rows: Bitmap, left: number, top: number, { width, height, char }: Style): string {
  let bits = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const lit = (rows[top + y] ?? 0) << left + x & LEFT_DOT;
      if (lit) bits |= 1 << y * width + x;
    }
  }
  return char(bits);
}

function drawCellLine(rows: Bitmap, top: number, style: Style): string {
  let text = "";
  for (let left = 0; left < GLYPH_WIDTH; left += style.width) {
    text += charAt(rows, left, top, style);
  }
  return text;
}

/** The lines of one row of cells. */
export function drawCells(cells: readonly Bitmap[], styleName: TerminalStyle): string[] {
  const style = TERMINAL_STYLES[styleName];
  // In braille, the unused sixth dot is the gap.
  const gap = style.width === 1 ? " " : "";
  const lines = [];
  for (let top = 0; top < cells[0]!.length; top += style.height) {
    lines.push(cells.map((rows) => drawCellLine(rows, top, style)).join(gap));
  }
  return lines;
}

/** Every dot of a display, in a frame. */
export function drawDots(dots: Dots, style: TerminalStyle): string {
  const lines = [];
  for (const [row, cells] of dots.entries()) {
    if (row > 0 && style !== "braille") lines.push("");
    lines.push(...drawCells(cells, style));
  }
  const width = terminalWidth(dots[0]!.length, style) - FRAME_WIDTH;
  return framed(lines, width, TERMINAL_STYLES[style].frame);
}

export function framed(
  lines: readonly string[],
  width: number,
  frame = TERMINAL_STYLES.blocks.frame,
): string {
  const [topLeft, topRight, bottomLeft, bottomRight, across, down] = frame;
  const rule = across!.repeat(width + 2);
  return [
    topLeft + rule + topRight,
    ...lines.map((line) => `${down} ${line}${" ".repeat(width - displayWidth(line))} ${down}`),
    bottomLeft + rule + bottomRight,
  ].join("\n");
}

const WIDE =
  /[\u1100-\u115F\u2E80-\u3098\u309B-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60\uFFE0-\uFFE6\p{Emoji_Presentation}]/u;

function charWidth(char: string): number {
  if (/\p{M}/u.test(char)) return 0;
  return WIDE.test(char) ? 2 : 1;
}

/** The columns that text takes in a terminal. */
export function displayWidth(text: string): number {
  return [...text].reduce((sum, char) => sum + charWidth(char), 0);
}

/** Replaces what a terminal would obey or hide, so that the user's text stays text. */
export function terminalSafe(text: string): string {
  return text.replace(/(?!\n)[\p{C}\u2028\u2029]/gu, (char) => char === "\t" ? "→" : "\uFFFD");
}
