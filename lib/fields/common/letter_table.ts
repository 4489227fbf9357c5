import { cached } from "../../base/lists.ts";
import type { Cell } from "../../text/charset.ts";

export interface Letter {
  readonly cell: Cell;
  /** What shows when no slot is left. */
  readonly plain: Cell;
}

/** The letters that take free slots at run time. All text fields of a project share the numbers. */
export class LetterTable {
  readonly letters: Letter[] = [];
  readonly #numbers = new Map<number, number>();

  /** From 0. Letters with the same dots are one. */
  numberOf(letter: Letter): number {
    return cached(this.#numbers, letter.cell.key, () => this.letters.push(letter) - 1);
  }
}
