/** A glyph's rows, top first, with the left dot in bit 4: the bytes that CGRAM takes. */
export type Bitmap = readonly number[];

export const GLYPH_WIDTH = 5;
export const GLYPH_HEIGHT = 8;
export const FULL_ROW = 0b11111;
export const BLANK: Bitmap = [0, 0, 0, 0, 0, 0, 0, 0];

/** The 40 dots of a cell as one number, so that equal bitmaps meet in a map. */
export function bitmapKey(rows: Bitmap): number {
  // In two halves, since bit operations have 32 bits.
  const top = rows[0]! << 15 | rows[1]! << 10 | rows[2]! << 5 | rows[3]!;
  const bottom = rows[4]! << 15 | rows[5]! << 10 | rows[6]! << 5 | rows[7]!;
  return top * 0x100000 + bottom;
}

export function rowArt(row: number): string {
  let art = "";
  for (let bit = GLYPH_WIDTH - 1; bit >= 0; bit--) art += row >> bit & 1 ? "#" : ".";
  return art;
}

/**
 * Draws CGRAM bytes as dot art, a line for each row.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(glyphArt([0x04, 0x0a]), "..#..\n.#.#.");
 * ```
 */
export function glyphArt(rows: readonly number[]): string {
  return rows.map(rowArt).join("\n");
}
