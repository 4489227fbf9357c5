import type { Report } from "../diagnostic.ts";
import { type Bitmap, bitmapKey } from "../glyph/bitmap.ts";
import { builtInFont } from "../glyph/built_in.ts";
import type { Rom } from "../hardware/rom.ts";
import type { SourceText } from "../source.ts";
import { describeChar, hexByte, isUnseen, quote } from "../wording.ts";
import { clusters, isVoicedMark, respell } from "./spelling.ts";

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

/** Characters that people type for one that the ROM has. */
const LOOK_ALIKES: Readonly<Record<string, string>> = { "º": "°", "˚": "°", "ß": "β", "—": "-" };

let letters: ReadonlyMap<string, Bitmap> | undefined;

/** Turns text into cells: from the project's drawings, else the ROM, else the built-in letters. */
export class Typesetter {
  readonly rom: Rom;
  readonly #drawn: ReadonlyMap<string, Bitmap>;
  readonly #known = new Map<string, readonly Cell[] | undefined>();

  constructor(rom: Rom, drawn: ReadonlyMap<string, Bitmap> = new Map()) {
    this.rom = rom;
    this.#drawn = drawn;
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

  /** Reports each character that nothing draws, and leaves one blank cell in its place. */
  text(text: SourceText, report: Report): Cell[] {
    const cells: Cell[] = [];
    const found = clusters(text.value);
    for (let i = 0; i < found.length; i++) {
      const { char, index } = found[i]!;
      // A ROM may have two characters in one cell, as A00 has "⁻¹".
      const pair = char + (found[i + 1]?.char ?? "");
      const paired = pair !== char && this.rom.codeOfChar.has(pair);
      const shown = this.char(paired ? pair : char);
      if (paired) i++;
      if (!shown) {
        const message = `Cannot show ${describeChar(char)}: ROM ${this.rom.name} does not have it`;
        report.error("missing-character", text.placeAt(index), message, this.#remedy(char));
      }
      cells.push(...(shown ?? this.char(" ")!));
    }
    return cells;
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
    letters ??= new Map(
      builtInFont("letters").flatMap(({ labels, rows }) => labels.map((label) => [label, rows])),
    );
    const letter = letters.get(char);
    return letter && [this.glyph(letter, char)];
  }

  #remedy(char: string): string {
    if (/[\r\n]/.test(char)) return "A display has no line breaks: give each row by itself.";
    if (isUnseen(char)) return "Remove it, or type an ordinary space.";
    const draw = `Draw it under "glyphs:", with ${quote(char)} as its key`;
    const near = [LOOK_ALIKES[char], char.normalize("NFKD").replace(/\p{M}/gu, "")]
      .find((other) => other && [...other].every((part) => this.char(part)));
    return near ? `${draw}, or write ${quote(near)}.` : `${draw}.`;
  }
}

/** The cells that take a slot, each bitmap once. */
export function slotCells(cells: Iterable<Cell>): Cell[] {
  const distinct = new Map<number, Cell>();
  for (const cell of cells) {
    if (cell.code === undefined && !distinct.has(cell.key)) distinct.set(cell.key, cell);
  }
  return [...distinct.values()];
}
