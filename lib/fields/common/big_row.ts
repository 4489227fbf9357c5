import { indices, repeated } from "../../base/lists.ts";
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { builtInFont } from "../../glyph/built_in.ts";
import type { NumberFormat } from "../../runtime/number.ts";
import type { Reading } from "../../runtime/reading.ts";
import type { Cell, Charset } from "../../text/charset.ts";
import { digitsOf, numeralList } from "./number_style.ts";
import { type Drawing, fixedCells, type Shape } from "./shape.ts";

/** Three cells and a gap. */
export const PITCH = 4;

/** One row of cells of the big font. */
export class BigRow {
  readonly #name: string;
  readonly #height: number;
  readonly #row: number;
  readonly #charset: Charset;

  constructor(name: string, height: number, row: number, charset: Charset) {
    this.#name = name;
    this.#height = height;
    this.#row = row;
    this.#charset = charset;
  }

  number(reading: Reading, format: NumberFormat): Drawing {
    const width = digitsOf(format) * PITCH - 1;
    const part = { kind: "number", reading, width, format, pitch: PITCH, closesUp: false } as const;
    const list = numeralList(format, (char) => this.cellsOf(char));
    return { kind: "drawing", name: this.#name, part, list };
  }

  text(text: string): Shape {
    const blanks = (count: number): Cell[] => repeated(this.#charset.blank, count);
    const cells = [...text.matchAll(/([-\d ])([.,:]?)/g)].flatMap(([, digit, separator]) => [
      ...digit === " " ? blanks(PITCH - 1) : this.cellsOf(digit!),
      ...separator ? this.cellsOf(separator) : blanks(1),
    ]);
    return fixedCells(cells.slice(0, -1));
  }

  cellsOf(char: string): Cell[] {
    const dots = builtInFont(`big-${this.#height}`).find(({ labels }) => labels[0] === char)!.rows;
    const columns = dots.length / GLYPH_HEIGHT / this.#height;
    return indices(columns).map((column) => {
      const start = (this.#row * columns + column) * GLYPH_HEIGHT;
      return this.#charset.glyph(dots.slice(start, start + GLYPH_HEIGHT), `{${this.#name}}`);
    });
  }
}
