// Lays displays out on a page, as rectangles that every image format can draw.
import { type Bitmap, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import { builtInLetter } from "../../glyph/letters.ts";
import type { Dots } from "../terminal.ts";
import type { Look } from "./look.ts";

export interface Panel {
  readonly dots: Dots;
  readonly caption?: string;
}

export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** In the order in which they are painted. */
  readonly layers: readonly { readonly colour: string; readonly boxes: () => Iterable<Box> }[];
  readonly title: string;
}

export type Box = readonly [x: number, y: number, width: number, height: number];

/** Every datasheet figure is then a whole number of pixels. */
const PIXELS_PER_MM = 20;
const MARGIN = 40;
const BEZEL = 16;
const CAPTION_DOT = 4;
const CAPTION_HEIGHT = (GLYPH_HEIGHT + 4) * CAPTION_DOT;
const FRAME = { colour: "#15171c", caption: "#e6e8ee" } as const;

function* dotBoxes(
  rows: Bitmap,
  lit: boolean,
  [left, top, width, height]: Box,
  [dx, dy]: readonly number[],
): Generator<Box> {
  for (const [y, row] of rows.entries()) {
    for (let x = 0; x < GLYPH_WIDTH; x++) {
      if ((row << x & 0x10) > 0 === lit) yield [left + x * dx!, top + y * dy!, width, height];
    }
  }
}

export function layOutSheet(panels: readonly Panel[], across: number, look: Look): Sheet {
  const [dot, pitch, cell] = [look.dotMm, look.dotPitchMm, look.cellPitchMm]
    .map((sizes) => sizes.map((mm) => Math.round(mm * PIXELS_PER_MM)) as [number, number]) as [
      [number, number],
      [number, number],
      [number, number],
    ];
  const first = panels[0]!.dots;
  const glassWidth = 2 * MARGIN + (first[0]!.length - 1) * cell[0] + (GLYPH_WIDTH - 1) * pitch[0] +
    dot[0];
  const glassHeight = 2 * MARGIN + (first.length - 1) * cell[1] +
    (first[0]![0]!.length - 1) * pitch[1] + dot[1];
  const above = panels.length > 1 ? CAPTION_HEIGHT : 0;
  const [stepX, stepY] = [glassWidth + BEZEL, glassHeight + BEZEL + above];
  const placed = panels.map((panel, i) => ({
    ...panel,
    left: BEZEL + i % across * stepX,
    top: BEZEL + above + Math.floor(i / across) * stepY,
  }));
  const width = BEZEL + Math.min(across, panels.length) * stepX;
  const height = BEZEL + Math.ceil(panels.length / across) * stepY;

  function* cells(lit: boolean): Generator<Box> {
    for (const { dots, left, top } of placed) {
      for (const [y, row] of dots.entries()) {
        for (const [x, rows] of row.entries()) {
          yield* dotBoxes(rows, lit, [
            left + MARGIN + x * cell[0],
            top + MARGIN + y * cell[1],
            ...dot,
          ], pitch);
        }
      }
    }
  }
  function* captions(): Generator<Box> {
    const advance = (GLYPH_WIDTH + 1) * CAPTION_DOT;
    for (const { caption = "", left, top } of above > 0 ? placed : []) {
      for (const [x, char] of [...caption].slice(0, glassWidth / advance).entries()) {
        const first: Box = [
          left + x * advance,
          top - above + 2 * CAPTION_DOT,
          CAPTION_DOT,
          CAPTION_DOT,
        ];
        yield* dotBoxes(builtInLetter(char) ?? [], true, first, [CAPTION_DOT, CAPTION_DOT]);
      }
    }
  }
  return {
    width,
    height,
    title: panels.flatMap(({ caption }) => caption ?? []).join(", ") || "A character display",
    layers: [
      { colour: FRAME.colour, boxes: () => [[0, 0, width, height]] },
      {
        colour: look.glass,
        boxes: () => placed.map(({ left, top }) => [left, top, glassWidth, glassHeight]),
      },
      { colour: look.off, boxes: () => cells(false) },
      { colour: look.on, boxes: () => cells(true) },
      { colour: FRAME.caption, boxes: captions },
    ],
  };
}
