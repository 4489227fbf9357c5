import type { Glass, Wire } from "../emulator/controller/glass.ts";
import { type Bitmap, bitmapKey, BLANK, GLYPH_HEIGHT, glyphArt } from "../glyph/bitmap.ts";
import { FIRST_ROM_CODE } from "../hardware/rom.ts";

/** What a cell should show. */
export interface WantedCell {
  readonly rows: Bitmap;
  readonly key: number;
}

export type WantedScreen = readonly (readonly WantedCell[])[];

const BLANK_KEY = bitmapKey(BLANK);

interface WatchedCell {
  readonly row: number;
  readonly column: number;
  readonly wire: Wire;
  readonly oldCode: number;
  readonly oldKey: number;
  readonly newKey: number;
  /** The code that it had when its dots were last looked at. */
  code: number;
  /** What it showed while its slot was being redrawn. */
  partWay?: Bitmap;
}

/**
 * Watches the glass on its way from one frame to the next. A cell may show its old dots, its new dots
 * or a blank. Only a slot that is redrawn for the same cell of the same view may be part-way.
 */
export class Transition {
  readonly #glass: Glass;
  readonly #sameView: boolean;
  readonly #cells: WatchedCell[] = [];
  #fault?: string;

  constructor(glass: Glass, wanted: WantedScreen, sameView: boolean) {
    this.#glass = glass;
    this.#sameView = sameView;
    glass.wires.forEach((wires, row) => {
      wires.forEach((wire, column) => {
        const code = glass.code(wire);
        const oldKey = bitmapKey(glass.dots(wire));
        const newKey = wanted[row]![column]!.key;
        this.#cells.push({ row, column, wire, oldCode: code, oldKey, newKey, code });
      });
    });
  }

  /** Call it after every byte. */
  look(): void {
    const glass = this.#glass;
    for (const cell of this.#cells) {
      const code = glass.code(cell.wire);
      const mayBeRedrawn = code < FIRST_ROM_CODE && cell.wire.controller.inCgram;
      if (code === cell.code && !mayBeRedrawn) continue;
      cell.code = code;
      const dots = glass.dots(cell.wire);
      if ([cell.oldKey, cell.newKey, BLANK_KEY].includes(bitmapKey(dots))) continue;
      if (this.#sameView && code === cell.oldCode) cell.partWay = dots;
      else this.#fault ??= describe(cell, dots);
    }
  }

  /** Once the new frame is there: the first wrong thing that a cell showed on the way. */
  fault(): string | undefined {
    const moved = this.#cells.find(({ partWay, wire, oldCode }) =>
      partWay && this.#glass.code(wire) !== oldCode
    );
    return this.#fault ?? (moved && describe(moved, moved.partWay!));
  }
}

export function dotsInWords(dots: Bitmap): string {
  return glyphArt(dots.slice(0, GLYPH_HEIGHT)).replaceAll("\n", " ");
}

function describe({ row, column }: WatchedCell, dots: Bitmap): string {
  return `row ${row + 1}, column ${column + 1} shows ${dotsInWords(dots)} between two frames`;
}
