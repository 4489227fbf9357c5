import { hexByte } from "../base/wording.ts";
import { type Bitmap, bitmapKey } from "../glyph/bitmap.ts";
import { builtInLetter } from "../glyph/letters.ts";
import { type Rom, SPACE } from "../hardware/rom.ts";
import { isVoicedMark, respell } from "./spelling.ts";

/** What one place on the glass shows. */
export interface Cell {
  readonly rows: Bitmap;
  /** `bitmapKey` of the rows. */
  readonly key: number;
  /** The ROM code that shows it; undefined if it takes a slot. */
  readonly code?: number;
  /** The character, or `{name}`, for messages. */
  readonly label: string;
  /** A voiced mark, which must stay with the kana before it. */
  readonly joined?: boolean;
}

/** Turns text into cells: from the project's drawings, else the ROM, its fonts or our letters. */
export class Charset {
  readonly rom: Rom;
  readonly blank: Cell;
  readonly #drawn: ReadonlyMap<string, Bitmap>;
  readonly #fonts: ReadonlyMap<string, Bitmap>;
  readonly #known = new Map<string, readonly Cell[] | undefined>();

  constructor(
    rom: Rom,
    drawn: ReadonlyMap<string, Bitmap> = new Map(),
    fonts: ReadonlyMap<string, Bitmap> = new Map(),
  ) {
    this.#fonts = fonts;
    this.rom = rom;
    this.#drawn = drawn;
    this.blank = this.code(SPACE, " ")!;
  }

  withRom(rom: Rom): Charset {
    return new Charset(rom, this.#drawn, this.#fonts);
  }

  /** A drawing, which needs no slot if the ROM has the same dots. */
  glyph(rows: Bitmap, label: string): Cell {
    const key = bitmapKey(rows);
    return { rows, key, code: this.rom.codeOfDots.get(key), label };
  }

  /** The cell of a ROM code; undefined for a code that shows a slot. */
  code(code: number, label = `{${hexByte(code)}}`): Cell | undefined {
    const rows = this.rom.dots[code];
    return rows && { rows, key: bitmapKey(rows), code, label };
  }

  /** The cells of one character; undefined if nothing draws it. */
  char(char: string): readonly Cell[] | undefined {
    if (!this.#known.has(char)) this.#known.set(char, this.#find(char));
    return this.#known.get(char);
  }

  #find(char: string): readonly Cell[] | undefined {
    const drawn = this.#drawn.get(char);
    if (drawn) return [this.glyph(drawn, char)];
    const code = this.rom.codeOfChar.get(char);
    if (code !== undefined) return [this.code(code, char)!];
    const spelling = respell(char);
    if (spelling) {
      const parts = spelling.map((part, i) =>
        i > 0 && isVoicedMark(part)
          ? this.char(part)?.map((cell) => ({ ...cell, joined: true }))
          : this.char(part)
      );
      if (parts.every((part) => part !== undefined)) return parts.flat();
    }
    const letter = this.#fonts.get(char) ?? builtInLetter(char, this.rom.lowered);
    return letter && [this.glyph(letter, char)];
  }
}

export function isInRom({ code }: Cell): boolean {
  return code !== undefined;
}

/** The cells that take a slot, each bitmap once. */
export function slotCells(cells: Iterable<Cell>): Cell[] {
  const distinct = new Map<number, Cell>();
  for (const cell of cells) {
    if (cell.code === undefined && !distinct.has(cell.key)) distinct.set(cell.key, cell);
  }
  return [...distinct.values()];
}
