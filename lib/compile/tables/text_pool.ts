import { FIRST_ROM_CODE, SPACE } from "../../hardware/rom.ts";
import { END, LITERAL, SKIP } from "../../runtime/tables.ts";
import type { Cell } from "../../text/charset.ts";

/** Builds the `bitmaps` and `text` of the tables, storing equal things once. */
export class TextPool {
  readonly bitmaps: number[] = [];
  readonly text: number[] = [];
  /** Where each text of each list starts. */
  readonly lists: number[] = [];
  readonly notes = { bitmaps: [] as string[], text: new Map<number, string>() };
  /** The largest number that `index` was asked to write. */
  largestIndex = 0;
  readonly #indexBytes: number;
  readonly #bitmapIds = new Map<number, number>();
  readonly #starts = new Map<string, number>();
  readonly #entries = new Map<string, number>([["", 0]]);

  constructor(indexBytes: number) {
    this.#indexBytes = indexBytes;
  }

  index(value: number): number[] {
    this.largestIndex = Math.max(this.largestIndex, value);
    return [value & 0xff, value >> 8 & 0xff].slice(0, this.#indexBytes);
  }

  /** The tokens that draw `cells` over blanks. A field is drawn first where a cell is undefined. */
  tokens(cells: readonly (Cell | undefined)[], slotOf: (cell: Cell) => number): number[] {
    const tokens: number[] = [];
    let blanks = 0;
    let mustSkip = false;
    for (const cell of cells) {
      if (!cell || cell.code === SPACE) {
        mustSkip = ++blanks > 2 || mustSkip || !cell;
        continue;
      }
      tokens.push(...(mustSkip ? [SKIP, blanks] : Array<number>(blanks).fill(SPACE)));
      [blanks, mustSkip] = [0, false];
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

  /** Stores a list of texts, by their starts, and returns its first entry. */
  addList(starts: readonly number[]): number {
    const key = starts.join();
    if (!this.#entries.has(key)) this.#entries.set(key, this.lists.push(...starts) - starts.length);
    return this.#entries.get(key)!;
  }

  #bitmapId(cell: Cell): number {
    if (!this.#bitmapIds.has(cell.key)) {
      this.#bitmapIds.set(cell.key, this.notes.bitmaps.push(cell.label));
      this.bitmaps.push(...cell.rows);
    }
    return this.#bitmapIds.get(cell.key)!;
  }
}
