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

const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

export const TERMINAL_STYLES: Readonly<Record<TerminalStyle, Style>> = {
  blocks: { width: 1, height: 2, char: (bits) => " ▀▄█"[bits]!, frame: "┌┐└┘─│" },
  braille: {
    width: 2,
    height: 4,
    char: (bits) =>
      String.fromCharCode(BRAILLE_BITS.reduce((c, bit, i) => c | (bits >> i & 1) * bit, 0x2800)),
    frame: "┌┐└┘─│",
  },
  ascii: { width: 1, height: 1, char: (bits) => ".#"[bits]!, frame: "++++-|" },
};

/** The characters across that `drawDots` takes for a display of so many columns. */
export function terminalWidth(columns: number, style: TerminalStyle): number {
  return 4 + (style === "braille" ? columns * 3 : columns * (GLYPH_WIDTH + 1) - 1);
}

/** The lines of one row of cells. */
export function drawCells(cells: readonly Bitmap[], styleName: TerminalStyle): string[] {
  const { width, height, char } = TERMINAL_STYLES[styleName];
  return Array.from(
    { length: Math.ceil(cells[0]!.length / height) },
    (_, line) =>
      cells.map((rows) => {
        let text = "";
        for (let x = 0; x < GLYPH_WIDTH; x += width) {
          let bits = 0;
          for (let i = 0; i < width * height; i++) {
            const row = rows[line * height + Math.floor(i / width)] ?? 0;
            bits |= (row << x + i % width >> GLYPH_WIDTH - 1 & 1) << i;
          }
          text += char(bits);
        }
        return text;
      }).join(width === 1 ? " " : ""),
  );
}

/** Every dot of a display, in a frame. */
export function drawDots(dots: Dots, style: TerminalStyle): string {
  const gap = style === "braille" ? [] : [""];
  const lines = dots.flatMap((cells, row) => [...(row > 0 ? gap : []), ...drawCells(cells, style)]);
  return framed(lines, terminalWidth(dots[0]!.length, style) - 4, TERMINAL_STYLES[style].frame);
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

/** The columns that text takes in a terminal. */
export function displayWidth(text: string): number {
  return [...text].reduce(
    (sum, char) => sum + (/\p{M}/u.test(char) ? 0 : WIDE.test(char) ? 2 : 1),
    0,
  );
}

/** Replaces what a terminal would obey or hide, so that the user's text stays text. */
export function terminalSafe(text: string): string {
  return text.replace(/(?!\n)[\p{C}\u2028\u2029]/gu, (char) => char === "\t" ? "→" : "\uFFFD");
}
