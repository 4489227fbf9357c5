import type { Rom } from "../hardware/rom.ts";
import type { Cell } from "./charset.ts";

/** A bitmap to load into CGRAM. */
export interface SlotGlyph {
  /** 0 to 7. */
  readonly slot: number;
  /** The character that it draws, or a glyph's `{name}`. */
  readonly char: string;
  /** The eight CGRAM bytes. */
  readonly rows: number[];
}

/** A C string can show slot 0 only by its mirror, 0x08. */
export function slotsForStrings({ mirrored, slots }: Rom): number {
  return mirrored ? slots : slots - 1;
}

/** Puts glyphs into slots, from `first` on and round to 0. */
export function fillSlots(
  cells: readonly Cell[],
  first: number,
  rom: Rom,
): { glyphs: SlotGlyph[]; codeOf: (cell: Cell) => number } {
  const slots = new Map(cells.map(({ key }, index) => [key, (first + index) % rom.slots]));
  return {
    glyphs: cells.map(({ key, label, rows }) => ({
      slot: slots.get(key)!,
      char: label,
      rows: [...rows],
    })),
    codeOf: ({ code, key }) => code ?? slots.get(key)!,
  };
}
