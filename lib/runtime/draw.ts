import { END, LITERAL, SKIP, type Tables } from "./tables.ts";

/** What a display should show. */
export interface Frame {
  /** From 1; 0 is a blank screen. */
  readonly screen: number;
}

/** One row of a frame: its codes, and the bitmap that each slot must hold for it (0 for any). */
export class Canvas {
  readonly cells: number[];
  readonly needs: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  readonly #tables: Tables;
  #next = 0;

  constructor(tables: Tables, frame: Frame, row: number) {
    this.#tables = tables;
    this.cells = Array<number>(tables.columns).fill(0x20);
    this.#drawText(frame.screen * tables.rows.length + row, 0);
  }

  #drawText(entry: number, column: number): void {
    const { text, starts } = this.#tables;
    this.#next = starts[entry]!;
    for (let token = text[this.#next++]!; token !== END; token = text[this.#next++]!) {
      if (token === SKIP) column += text[this.#next++]!;
      else this.cells[column++] = token === LITERAL ? text[this.#next++]! : token;
      if (token < 8) this.needs[token] = this.#readIndex();
    }
  }

  #readIndex(): number {
    const { text, indexBytes } = this.#tables;
    return text[this.#next++]! | (indexBytes > 1 ? text[this.#next++]! << 8 : 0);
  }
}
