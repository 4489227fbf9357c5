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
const FRAME = { colour: "#15171c", caption: "#e6e8ee", overflow: "#ff6b5e" } as const;

/** In pixels. */
interface Vector {
  readonly x: number;
  readonly y: number;
}

/** The size of a dot, and the steps from one dot and one cell to the next. */
interface Grid {
  readonly dot: Vector;
  readonly dotPitch: Vector;
  readonly cellPitch: Vector;
}

/** A panel, and the top left corner of its glass. */
interface PlacedPanel extends Panel, Vector {}

const CAPTION_GRID: Grid = {
  dot: { x: CAPTION_DOT, y: CAPTION_DOT },
  dotPitch: { x: CAPTION_DOT, y: CAPTION_DOT },
  cellPitch: { x: (GLYPH_WIDTH + 1) * CAPTION_DOT, y: CAPTION_HEIGHT },
};

function gridOf({ dotMm, dotPitchMm, cellPitchMm }: Look): Grid {
  const inPixels = ([x, y]: readonly [number, number]): Vector => ({
    x: Math.round(x * PIXELS_PER_MM),
    y: Math.round(y * PIXELS_PER_MM),
  });
  return { dot: inPixels(dotMm), dotPitch: inPixels(dotPitchMm), cellPitch: inPixels(cellPitchMm) };
}

function glassSize(dots: Dots, { dot, dotPitch, cellPitch }: Grid): Vector {
  const rows = dots.length;
  const columns = dots[0]!.length;
  const dotRows = dots[0]![0]!.length;
  const cellWidth = (GLYPH_WIDTH - 1) * dotPitch.x + dot.x;
  const cellHeight = (dotRows - 1) * dotPitch.y + dot.y;
  return {
    x: 2 * MARGIN + (columns - 1) * cellPitch.x + cellWidth,
    y: 2 * MARGIN + (rows - 1) * cellPitch.y + cellHeight,
  };
}

/** The dots of one cell that are lit, or those that are not. */
function* cellBoxes(bitmap: Bitmap, lit: boolean, corner: Vector, grid: Grid): Generator<Box> {
  const { dot, dotPitch } = grid;
  for (const [y, row] of bitmap.entries()) {
    for (let x = 0; x < GLYPH_WIDTH; x++) {
      const isLit = (row << x & 0x10) !== 0;
      if (isLit === lit) yield [corner.x + x * dotPitch.x, corner.y + y * dotPitch.y, dot.x, dot.y];
    }
  }
}

function* gridBoxes(dots: Dots, lit: boolean, corner: Vector, grid: Grid): Generator<Box> {
  for (const [row, cells] of dots.entries()) {
    for (const [column, bitmap] of cells.entries()) {
      const x = corner.x + column * grid.cellPitch.x;
      const y = corner.y + row * grid.cellPitch.y;
      yield* cellBoxes(bitmap, lit, { x, y }, grid);
    }
  }
}

function* displayBoxes(panels: readonly PlacedPanel[], lit: boolean, grid: Grid): Generator<Box> {
  for (const { dots, x, y } of panels) {
    yield* gridBoxes(dots, lit, { x: x + MARGIN, y: y + MARGIN }, grid);
  }
}

function* captionBoxes(panels: readonly PlacedPanel[], glassWidth: number): Generator<Box> {
  const mostLetters = Math.floor(glassWidth / CAPTION_GRID.cellPitch.x);
  for (const { caption = "", x, y } of panels) {
    const letters = [...caption].slice(0, mostLetters).map((char) => builtInLetter(char) ?? []);
    const corner = { x, y: y - CAPTION_HEIGHT + 2 * CAPTION_DOT };
    yield* gridBoxes([letters], true, corner, CAPTION_GRID);
  }
}

export function layOutSheet(panels: readonly Panel[], across: number, look: Look): Sheet {
  const grid = gridOf(look);
  const glass = glassSize(panels[0]!.dots, grid);
  const captioned = panels.length > 1;
  const captionHeight = captioned ? CAPTION_HEIGHT : 0;
  const step = { x: glass.x + BEZEL, y: glass.y + BEZEL + captionHeight };
  const placed = panels.map((panel, index) => ({
    ...panel,
    x: BEZEL + index % across * step.x,
    y: BEZEL + captionHeight + Math.floor(index / across) * step.y,
  }));
  const width = BEZEL + Math.min(across, panels.length) * step.x;
  const height = BEZEL + Math.ceil(panels.length / across) * step.y;
  return {
    width,
    height,
    title: panels.flatMap(({ caption }) => caption ?? []).join(", ") || "A character display",
    layers: [
      { colour: FRAME.colour, boxes: () => [[0, 0, width, height]] },
      { colour: look.glass, boxes: () => placed.map(({ x, y }) => [x, y, glass.x, glass.y]) },
      { colour: look.off, boxes: () => displayBoxes(placed, false, grid) },
      { colour: look.on, boxes: () => displayBoxes(placed, true, grid) },
      { colour: FRAME.caption, boxes: () => captioned ? captionBoxes(placed, glass.x) : [] },
    ],
  };
}

/** One display, and beside its rows the cells that do not fit them. */
export function layOutWithOverflow(dots: Dots, overflow: Dots, look: Look): Sheet {
  const sheet = layOutSheet([{ dots }], 1, look);
  const cells = Math.max(0, ...overflow.map(({ length }) => length));
  if (cells === 0) return sheet;
  const grid = gridOf(look);
  const corner = { x: sheet.width, y: BEZEL + MARGIN };
  const width = sheet.width + cells * grid.cellPitch.x + BEZEL;
  const [, ...onFrame] = sheet.layers;
  return {
    ...sheet,
    width,
    layers: [
      { colour: FRAME.colour, boxes: () => [[0, 0, width, sheet.height]] },
      ...onFrame,
      { colour: FRAME.overflow, boxes: () => gridBoxes(overflow, true, corner, grid) },
    ],
  };
}
