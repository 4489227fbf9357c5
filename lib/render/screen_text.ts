import type { Program } from "../compile/program.ts";
import type { View } from "../compile/tables/pack.ts";
import type { Glass } from "../emulator/controller/glass.ts";
import { SLOT_MARKS } from "../emulator/expect.ts";
import { WIDENING_CELLS } from "../fields/bar.ts";
import { RISING_CELLS } from "../fields/common/scale.ts";
import { allShapes } from "../fields/common/shape.ts";
import { bitmapKey, GLYPH_HEIGHT } from "../glyph/bitmap.ts";
import type { Cell } from "../text/charset.ts";
import { decodeCells } from "../text/decode.ts";

/** For a code of the ROM that Unicode has no character for. */
const NO_CHARACTER = "▯";

/** Reads the glass of a program's display as text, with one character for each cell. */
export class ScreenText {
  /** By the key of each bitmap that a character can stand for. */
  readonly #characters = new Map<number, string>();

  /** A code of the ROM may stand for several characters, such as µ and μ. The project's is taken. */
  readonly #written = new Map<number, string>();

  constructor({ tables, notes, views }: Program) {
    for (const { code, label } of views.flatMap(fixedCellsOf)) {
      const isSpelling = code !== undefined && [...label].length === 1 && label > "\x7F";
      // One no-break space must not stand for every blank.
      if (isSpelling && label.trim() !== "") this.#written.set(code, label);
    }
    notes.bitmaps.forEach((label, index) => {
      const rows = tables.bitmaps.slice(index * GLYPH_HEIGHT, (index + 1) * GLYPH_HEIGHT);
      if ([...label].length === 1) this.#characters.set(bitmapKey(rows), label);
    });
    RISING_CELLS.forEach((rows, step) => this.#characters.set(bitmapKey(rows), "▁▂▃▄▅▆▇█"[step]!));
    WIDENING_CELLS.forEach((rows, step) => this.#characters.set(bitmapKey(rows), "▎▍▋▊█"[step]!));
  }

  /** A glyph that is no letter and no part of a bar reads as the number of its slot. */
  rows(glass: Glass): string[] {
    const dots = glass.allDots();
    return glass.allCodes().map((codes, row) => {
      const cells = decodeCells(codes, glass.rom).map((text, column) => {
        const code = codes[column]!;
        const written = this.#written.get(code);
        if (written?.normalize("NFKC") === text.normalize("NFKC")) return written;
        if (glass.rom.dots[code]) return glass.rom.chars[code] ? text : NO_CHARACTER;
        return this.#characters.get(bitmapKey(dots[row]![column]!)) ?? SLOT_MARKS[code & 7]!;
      });
      return cells.join("");
    });
  }
}

/** Those of its rows, and of all texts that its fields pick from. */
export function fixedCellsOf({ cells, placements }: View): Cell[] {
  const shapes = allShapes(placements.map(({ shape }) => shape));
  return [...cells.flat(), ...shapes.flatMap((shape) => shape.kind === "cells" ? shape.cells : [])];
}
