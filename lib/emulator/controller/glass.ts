import { repeated } from "../../base/lists.ts";
import type { Bitmap } from "../../glyph/bitmap.ts";
import type { Display } from "../../hardware/display.ts";
import type { Rom } from "../../hardware/rom.ts";
import { Controller } from "./controller.ts";
import { DIALECTS } from "./dialects.ts";

/** Which controller, line and segment drivers one cell of the glass is wired to. */
export interface Wire {
  readonly controller: Controller;
  readonly line: number;
  readonly position: number;
}

const COMMONS_PER_LINE = 8;
const TALL_FONT_ROWS = 11;
const CELLS_PER_CONTROLLER = 80;
const FULL_ROW = 0x1f;
const SPACE = 0x20;

/**
 * The glass and its controllers. The wiring is worked out from the size alone, and not from the
 * compiler's table of row addresses, so that one mistake cannot pass in both.
 */
export class Glass {
  readonly controllers: readonly Controller[];
  readonly wires: readonly (readonly Wire[])[];
  readonly rom: Rom;
  /** How many lines the controllers must drive to light all of it. */
  readonly lines: number;

  constructor(size: string, { rom, family }: Pick<Display, "rom" | "family">) {
    const [columns, rows] = size.match(/\d+/g)!.map(Number) as [number, number];
    const split = size.endsWith("-split");
    const controllerCount = Math.ceil(columns * rows / CELLS_PER_CONTROLLER);
    const rowsPerController = rows / controllerCount;
    this.rom = rom;
    this.lines = split || rows > 1 ? 2 : 1;
    this.controllers = Array.from(
      { length: controllerCount },
      () => new Controller(DIALECTS[family.name]),
    );

    const wireAt = (row: number, column: number): Wire => {
      const controller = this.controllers[Math.floor(row / rowsPerController)]!;
      if (split) return { controller, line: column >> 3, position: column & 7 };
      // A four-row glass is two long lines, each folded once.
      const folded = row % rowsPerController >= 2;
      return { controller, line: row & 1, position: folded ? columns + column : column };
    };
    const wiresOf = (row: number): Wire[] =>
      Array.from({ length: columns }, (_, column) => wireAt(row, column));
    this.wires = Array.from({ length: rows }, (_, row) => wiresOf(row));
  }

  /** The code behind a cell, even while the display is off. */
  code({ controller, line, position }: Wire): number {
    if (line > 0 && !controller.twoLine) return SPACE;
    return controller.ddram[cellIndex(controller, line, position)]!;
  }

  /** The lit dots of a cell. `blinkLit` is the half of the blink in which the cell is all on. */
  dots(wire: Wire, blinkLit = false): Bitmap {
    const { controller, line, position } = wire;
    const fontRows = controller.tallFont ? TALL_FONT_ROWS : COMMONS_PER_LINE;
    const height = this.lines === 1 ? fontRows : COMMONS_PER_LINE;
    if (!controller.display) return repeated(0, height);
    // In one-line mode a second line of glass shows only what the 5x10 font has below row 8.
    const top = controller.twoLine ? 0 : line * COMMONS_PER_LINE;
    const index = cellIndex(controller, controller.twoLine ? line : 0, position);
    const code = controller.ddram[index]!;
    const romDots = this.rom.dots[code];
    const cgramStart = controller.glyphAddress(code);
    const atCursor = !controller.inCgram && controller.position === index;
    const allLit = atCursor && controller.blink && blinkLit;
    const underlineRow = atCursor && controller.cursor ? fontRows - 1 : -1;
    const isAsInRom = top === 0 && !allLit && underlineRow < 0 && romDots?.length === height;
    if (isAsInRom) return romDots;
    const rows = repeated(0, height);
    const end = Math.min(fontRows, top + height);
    for (let y = top; y < end; y++) {
      if (allLit || y === underlineRow) rows[y - top] = FULL_ROW;
      else if (romDots) rows[y - top] = romDots[y] ?? 0;
      else rows[y - top] = controller.cgram[cgramStart + y]! & FULL_ROW;
    }
    return rows;
  }

  /** Whether a byte of a controller's DDRAM is on the glass just now. */
  shows(controller: Controller, index: number): boolean {
    const showsIt = (wire: Wire): boolean => {
      const driven = wire.controller === controller && (wire.line === 0 || controller.twoLine);
      return driven && cellIndex(controller, wire.line, wire.position) === index;
    };
    return controller.display && this.wires.some((row) => row.some(showsIt));
  }

  allCodes(): number[][] {
    return this.wires.map((row) => row.map((wire) => this.code(wire)));
  }

  allDots(blinkLit = false): Bitmap[][] {
    // Copies, since a caller must not get the ROM's own rows.
    return this.wires.map((row) => row.map((wire) => [...this.dots(wire, blinkLit)]));
  }
}

function cellIndex(
  { lineLength, displayShift }: Controller,
  line: number,
  position: number,
): number {
  const shifted = position + displayShift;
  return line * lineLength + (shifted < lineLength ? shifted : shifted % lineLength);
}
