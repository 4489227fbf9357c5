import { findGlyphs } from "../../mod.ts";

export const bits = (row, width = 5) => row.toString(2).padStart(width, "0");
export const hex = (row) => row.toString(16).padStart(2, "0");
export const spell = (rows, how = String, between = ", ") =>
  rows.map((row, y) => how(row, y)).join(between);
export const inHex = (rows) => spell(rows, (row) => `0x${hex(row)}`);
export const inBinary = (rows) => spell(rows, (row) => `0b${bits(row)}`);

/** A byte for each character, as Windows-1252 has it. */
export const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

export const byName = ({ glyphs }) =>
  Object.fromEntries(glyphs.map(({ name, rows }) => [name, rows]));

export const rowsIn = (content, options) =>
  findGlyphs(content, options).glyphs.map(({ rows }) => rows);

/** A BDF font. Each letter is its code, its rows and its bounding box. */
export function bdfOf(head, letters) {
  const blocks = letters.map(([code, rows, box = "5 8 0 -1"]) => {
    const bitmap = spell(rows, (row) => hex(row << 3), "\n");
    return `STARTCHAR c${code}\nENCODING ${code}\nBBX ${box}\nBITMAP\n${bitmap}\nENDCHAR\n`;
  });
  return `STARTFONT 2.1\n${head}\n${blocks.join("")}ENDFONT\n`;
}
