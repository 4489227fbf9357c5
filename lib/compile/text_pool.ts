import { FIRST_ROM_CODE, SPACE } from "../hardware/rom.ts";
import { END, LITERAL, SKIP } from "../runtime/tables.ts";
import type { Cell } from "../text/typesetter.ts";

/** Builds the `bitmaps` and `text` of the tables, storing equal things once. */
export class TextPool {
  readonly bitmaps: number[] = [];
  readonly text: number[] = [];
  readonly notes = { bitmaps: [] as string[], text: new Map<number, string>() };
  readonly #indexBytes: number;
  readonly #bitmapIds = new Map<number, number>();
  readonly #starts = new Map<string, number>();

  constructor(indexBytes: number) {
    this.#indexBytes = indexBytes;
  }

  index(value: number): number[] {
    return [value & 0xff, value >> 8].slice(0, this.#indexBytes);
  }

  /** The tokens that draw `cells` over blanks. */
  tokens(cells: readonly Cell[], slotOf: (cell: Cell) => number): number[] {
    const tokens: number[] = [];
    let blanks = 0;
    for (const cell of cells) {
      if (cell.code === SPACE) {
        blanks++;
        continue;
      }
      tokens.push(...(blanks > 2 ? [SKIP, blanks] : Array<number>(blanks).fill(SPACE)));
      blanks = 0;
      if (cell.code === undefined) tokens.push(slotOf(cell), ...this.index(this.#bitmapId(cell)));
      else if (cell.code < FIRST_ROM_CODE) tokens.push(LITERAL, cell.code);
      else tokens.push(cell.code);
    }
    return tokens;
  }

  /** Stores a text and returns where it starts. */
  add(tokens: readonly number[], note: string): number {
    const key = String.fromCharCode(...tokens);
    if (!this.#starts.has(key)) {
      this.#starts.set(key, this.text.length);
      this.notes.text.set(this.text.length, note);
      this.text.push(...tokens, END);
    }
    return this.#starts.get(key)!;
  }

  #bitmapId(cell: Cell): number {
    if (!this.#bitmapIds.has(cell.key)) {
      this.#bitmapIds.set(cell.key, this.notes.bitmaps.push(cell.label));
      this.bitmaps.push(...cell.rows);
    }
    return this.#bitmapIds.get(cell.key)!;
  }
}
