import { cached, repeated } from "../../base/lists.ts";
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { FIRST_ROM_CODE, SPACE } from "../../hardware/rom.ts";
import type { Part } from "../../runtime/parts.ts";
import { END, LITERAL, SKIP } from "../../runtime/tables.ts";
import type { Cell } from "../../text/charset.ts";

/** More blanks than this take fewer bytes as a SKIP. */
const MOST_WRITTEN_BLANKS = 2;

/** Builds the `bitmaps`, `text` and `parts` of the tables, storing equal things once. */
export class TextPool {
  readonly indexBytes: number;
  readonly bitmaps: number[] = [];
  readonly text: number[] = [];
  readonly parts: Part[] = [];
  /** Where each text of each list starts. */
  readonly lists: number[] = [];
  /** A comment for each bitmap, and for each text by where it starts. */
  readonly notes = { bitmaps: [] as string[], text: new Map<number, string>() };
  /** The largest number that `index` was asked to write. */
  largestIndex = 0;
  /** Some slot was asked for more than one bitmap. */
  reloads: boolean;
  readonly #firstBitmaps = new Map<number, number>();
  readonly #bitmapNumbers = new Map<number, number>();
  readonly #partNumbers = new Map<string, number>();
  readonly #starts = new Map<string, number>();
  readonly #entries = new Map<string, number>([["", 0]]);

  /** The bitmaps of the letters that take free slots come first. */
  constructor(indexBytes: number, letters: readonly Cell[]) {
    this.indexBytes = indexBytes;
    for (const letter of letters) this.index(this.#addBitmap(letter));
    this.reloads = letters.length > 0;
  }

  /** The bytes of the number of a bitmap, a part or a list. */
  index(value: number): number[] {
    this.largestIndex = Math.max(this.largestIndex, value);
    return [value & 0xff, value >> 8 & 0xff].slice(0, this.indexBytes);
  }

  /**
   * The tokens that draw `cells` over blanks. A field is drawn first where a cell is undefined. Blanks
   * at the end are left out, unless something follows.
   */
  tokens(
    cells: readonly (Cell | undefined)[],
    slotOf: (cell: Cell) => number,
    isFollowed: boolean,
  ): number[] {
    const tokens: number[] = [];
    let gap: (Cell | undefined)[] = [];
    for (const cell of cells) {
      if (!cell || cell.code === SPACE) gap.push(cell);
      else {
        tokens.push(...gapTokens(gap), ...this.#cellTokens(cell, slotOf));
        gap = [];
      }
    }
    return isFollowed ? [...tokens, ...gapTokens(gap)] : tokens;
  }

  /** Stores a text and returns where it starts. */
  add(tokens: readonly number[], note: string): number {
    return cached(this.#starts, String.fromCharCode(...tokens), () => {
      const start = this.text.length;
      this.notes.text.set(start, note);
      this.text.push(...tokens, END);
      return start;
    });
  }

  /** Stores a list of texts, by their starts, and returns its first entry. */
  addList(starts: readonly number[]): number {
    return cached(this.#entries, starts.join(), () => {
      const first = this.lists.length;
      this.lists.push(...starts);
      return first;
    });
  }

  /** Stores a part and returns its number. */
  addPart(part: Part): number {
    return cached(this.#partNumbers, JSON.stringify(part), () => this.parts.push(part) - 1);
  }

  #cellTokens(cell: Cell, slotOf: (cell: Cell) => number): number[] {
    if (cell.code === undefined) return this.#slotTokens(slotOf(cell), this.#addBitmap(cell));
    return cell.code < FIRST_ROM_CODE ? [LITERAL, cell.code] : [cell.code];
  }

  #slotTokens(slot: number, bitmap: number): number[] {
    if (cached(this.#firstBitmaps, slot, () => bitmap) !== bitmap) this.reloads = true;
    return [slot, ...this.index(bitmap)];
  }

  /** Returns its number, from 1. */
  #addBitmap(cell: Cell): number {
    return cached(this.#bitmapNumbers, cell.key, () => {
      // A letter from a low code of the ROM may have rows below the cell.
      this.bitmaps.push(...cell.rows.slice(0, GLYPH_HEIGHT));
      return this.notes.bitmaps.push(cell.label);
    });
  }
}

function gapTokens(gap: readonly (Cell | undefined)[]): number[] {
  const mustSkip = gap.includes(undefined) || gap.length > MOST_WRITTEN_BLANKS;
  return mustSkip ? [SKIP, gap.length] : repeated(SPACE, gap.length);
}
