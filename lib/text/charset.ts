import { hexByte } from "../base/wording.ts";
import { type Bitmap, bitmapKey } from "../glyph/bitmap.ts";
import { builtInCharacters, builtInLetter } from "../glyph/letters.ts";
import { type Rom, SPACE } from "../hardware/rom.ts";
import { SAME_SHAPE } from "./same_shape.ts";
import {
  type Cluster,
  clusters,
  composed,
  isVoicedMark,
  respell,
  respellable,
} from "./spelling.ts";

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

/** Finds a character's cells: in the project's glyphs, the ROM, its letter files or our letters. */
export class Charset {
  readonly rom: Rom;
  readonly blank: Cell;
  readonly #drawn: ReadonlyMap<string, Bitmap>;
  readonly #letterFiles: ReadonlyMap<string, Bitmap>;
  readonly #known = new Map<string, readonly Cell[] | undefined>();

  constructor(
    rom: Rom,
    drawn: ReadonlyMap<string, Bitmap> = new Map(),
    letterFiles: ReadonlyMap<string, Bitmap> = new Map(),
  ) {
    this.rom = rom;
    this.#drawn = byComposedChar(drawn);
    this.#letterFiles = letterFiles;
    this.blank = this.code(SPACE, " ")!;
  }

  withRom(rom: Rom): Charset {
    return new Charset(rom, this.#drawn, this.#letterFiles);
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

  /** Splits text into the characters that `char` takes. */
  split(text: string): Cluster[] {
    return this.joinPairs(clusters(text));
  }

  /** Makes one character of two that share a cell of the ROM, as "⁻¹" do on A00. */
  joinPairs(characters: readonly Cluster[]): Cluster[] {
    const joined: Cluster[] = [];
    for (let i = 0; i < characters.length; i++) {
      const first = characters[i]!;
      const second = characters[i + 1];
      if (first.char > "\x7F" && second && this.rom.codeOfChar.has(first.char + second.char)) {
        joined.push({ char: first.char + second.char, index: first.index });
        i++;
      } else joined.push(first);
    }
    return joined;
  }

  /** The cells of one character; undefined if nothing draws it. */
  char(char: string): readonly Cell[] | undefined {
    if (!this.#known.has(char)) this.#known.set(char, this.#find(char));
    return this.#known.get(char);
  }

  /** Every character that has cells. It asks the same sources as `#find`. */
  characters(): string[] {
    const named = [
      ...this.#drawn.keys(),
      ...this.rom.codeOfChar.keys(),
      ...respellable(),
      ...this.#letterFiles.keys(),
      ...builtInCharacters(),
      ...SAME_SHAPE.keys(),
    ];
    return [...new Set(named.map(composed))].filter((char) => this.char(char));
  }

  #find(char: string): readonly Cell[] | undefined {
    const drawn = this.#drawn.get(char);
    if (drawn) return [this.glyph(drawn, char)];
    const code = this.rom.codeOfChar.get(char);
    if (code !== undefined) return [this.code(code, char)!];
    return this.#respelled(char) ?? this.#letter(char) ?? this.#sameShape(char);
  }

  #respelled(char: string): Cell[] | undefined {
    const parts = respell(char);
    if (!parts) return undefined;
    const cells: Cell[] = [];
    for (const part of parts) {
      const found = this.char(part);
      if (!found) return undefined;
      const joined = cells.length > 0 && isVoicedMark(part);
      for (const cell of found) cells.push(joined ? { ...cell, joined } : cell);
    }
    return cells;
  }

  #letter(char: string): Cell[] | undefined {
    const rows = this.#letterFiles.get(char) ?? builtInLetter(char, this.rom.lowered);
    return rows && [this.glyph(rows, char)];
  }

  #sameShape(char: string): Cell[] | undefined {
    const usual = SAME_SHAPE.get(char);
    return usual === undefined
      ? undefined
      : this.char(usual)?.map((cell) => ({ ...cell, label: char }));
  }
}

/** Text loses its variation selectors, so a glyph's key must too. A key without one comes first. */
function byComposedChar(drawn: ReadonlyMap<string, Bitmap>): Map<string, Bitmap> {
  const withoutSelectors = [...drawn].map(([char, rows]) => [composed(char), rows] as const);
  return new Map([...withoutSelectors, ...drawn]);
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
