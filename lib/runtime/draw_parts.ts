import { formatNumber } from "./number.ts";
import {
  type BarPart,
  type BlinkPart,
  type CursorPart,
  HASH,
  type LevelPart,
  type NumberPart,
  NUMERALS,
  type Part,
  type TextPart,
} from "./parts.ts";
import { evaluate, holds, isNone, type Reading } from "./reading.ts";
import { BLANK_CODE, type RowCells } from "./row_cells.ts";
import type { Frame } from "./state.ts";
import type { Tables } from "./tables.ts";
import { FIRST_LETTER } from "./variables.ts";

const DOTS_ACROSS = 5;
const DOTS_DOWN = 8;

/** Draws the parts of one frame into one row. */
export class PartDrawer {
  readonly #tables: Tables;
  readonly #frame: Frame;
  readonly #row: RowCells;

  constructor(tables: Tables, frame: Frame, row: RowCells) {
    this.#tables = tables;
    this.#frame = frame;
    this.#row = row;
  }

  /** Returns the cells that the part took. One that picks returns the number of its text. */
  draw(part: Part, list: number, column: number): number {
    switch (part.kind) {
      case "number":
        return this.#drawNumber(part, list, column);
      case "bar":
        return this.#drawBar(part, list, column);
      case "level":
        return this.#drawLevel(part, list, column);
      case "text":
        return this.#drawText(part, list, column);
      case "option":
        return this.#frame.values[part.variable] as number;
      case "range": {
        const value = this.#read(part.reading);
        return part.thresholds.filter((threshold) => threshold <= value).length;
      }
      case "empty":
        return isNone(this.#read(part.reading)) ? 1 : 0;
      case "condition":
        return holds(part.reading, this.#frame.values) ? 1 : 0;
      case "cursor":
        return this.#noteCursor(part, list, column);
      case "blink":
        return this.#blink(part, list, column);
    }
  }

  #read(reading: Reading, column = 0): number {
    return evaluate(reading, this.#frame.values, column);
  }

  #drawNumber(part: NumberPart, list: number, column: number): number {
    const { format, width, pitch } = part;
    const text = formatNumber(format, this.#read(part.reading));
    if (text === undefined) {
      this.#row.codes.fill(HASH, column, column + width);
      return width;
    }
    for (const char of text) {
      // Between big digits, the separator stands in the gap.
      const inGap = pitch > 1 && char === format.separator;
      const at = inGap ? column - 1 : column;
      if (pitch === 0) this.#row.codes[at] = char.charCodeAt(0);
      else if (char !== " ") this.#row.drawEntry(list + NUMERALS.indexOf(char), at);
      if (!inGap) column += pitch || 1;
    }
    return part.closesUp ? text.trim().length : width;
  }

  #drawBar({ reading, width }: BarPart, list: number, column: number): number {
    const steps = this.#read(reading);
    for (let cell = 0; cell < width; cell++) {
      const lit = Math.min(DOTS_ACROSS, steps - cell * DOTS_ACROSS);
      if (lit > 0) this.#row.drawEntry(list + lit - 1, column + cell);
    }
    return width;
  }

  #drawLevel({ reading, width, below }: LevelPart, list: number, column: number): number {
    for (let cell = 0; cell < width; cell++) {
      const lit = Math.min(DOTS_DOWN, this.#read(reading, cell) - below);
      if (lit > 0) this.#row.drawEntry(list + lit - 1, column + cell);
    }
    return width;
  }

  #drawText({ variable, freeSlots = 0 }: TextPart, list: number, column: number): number {
    const { codes } = this.#row;
    const symbols = this.#frame.values[variable] as readonly number[];
    symbols.forEach((symbol, cell) => {
      if (symbol >= FIRST_LETTER) codes[column + cell] = this.#letterCode(symbol, freeSlots);
      else if (symbol >= 0x10) codes[column + cell] = symbol;
      else if (symbol > 0) this.#row.drawEntry(list + symbol - 1, column + cell);
    });
    return symbols.length;
  }

  /** The free slot that holds the letter, or else the next one, or else its plain form. */
  #letterCode(symbol: number, freeSlots: number): number {
    const { needs } = this.#row;
    const letter = symbol - FIRST_LETTER;
    const bitmap = letter + 1;
    const slot = needs.findIndex((held, slot) =>
      (freeSlots >> slot & 1) === 1 && (held === 0 || held === bitmap)
    );
    if (slot < 0) return this.#tables.plainLetters[letter]!;
    needs[slot] = bitmap;
    return slot;
  }

  #noteCursor({ field }: CursorPart, width: number, column: number): number {
    const { cursor } = this.#frame;
    if (cursor?.field === field && width > 0) {
      this.#row.cursor = column + Math.min(cursor.cell, width - 1);
    }
    return 0;
  }

  #blink({ phase, when }: BlinkPart, width: number, column: number): number {
    const { values } = this.#frame;
    const isHidden = values[phase] === 1 && (!when || holds(when, values));
    if (isHidden) this.#row.codes.fill(BLANK_CODE, column, column + width);
    return 0;
  }
}
