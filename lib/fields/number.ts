import { GLYPH_HEIGHT } from "../glyph/bitmap.ts";
import { builtInFont } from "../glyph/built_in.ts";
import type { NumberSpec } from "../runtime/tables.ts";
import type { Cell, Charset } from "../text/charset.ts";
import type { Block } from "./common/block.ts";
import type { Field } from "./kinds.ts";

/** The characters of a number's list, in the order of ASCII. */
export const NUMERALS = "+,-./0123456789:";
/** Three cells and a gap. */
const BIG_PITCH = 4;

function specOf(field: Field, characters: number): NumberSpec {
  return {
    kind: "number",
    name: field.name,
    width: characters,
    height: 1,
    cursor: field.cursor ?? false,
    characters,
    decimals: field.decimals ?? 0,
    separator: field.separator ?? ".",
    plus: field.sign ?? false,
    zeros: field.pad === "zero",
    align: field.align ?? "right",
    pitch: 0,
  };
}

function listOf(spec: NumberSpec, cellsOf: (char: string) => readonly Cell[]): (readonly Cell[])[] {
  const shown = `-0123456789${spec.plus ? "+" : ""}${spec.decimals > 0 ? spec.separator : ""}`;
  return [...NUMERALS].map((char) => shown.includes(char) ? cellsOf(char) : []);
}

/** It needs a list only if the project draws one of its characters, such as a slashed zero. */
export function numberBlock(field: Field, charset: Charset): Block {
  const spec = specOf(field, field.width!);
  const list = listOf(spec, (char) => charset.char(char) ?? []);
  const plain = list.every(([cell], i) => !cell || cell.code === NUMERALS.charCodeAt(i));
  const { name, width } = spec;
  return { name, width, lists: [plain ? [] : list], spec: { ...spec, pitch: plain ? 0 : 1 } };
}

export function bigBlock(field: Field, charset: Charset): Block {
  const { name, height = 2, decimals = 0 } = field;
  const width = field.digits! * BIG_PITCH - 1;
  const characters = field.digits! + Number(decimals > 0);
  const spec = { ...specOf(field, characters), width, height, pitch: BIG_PITCH };
  const font = new Map(builtInFont(`big-${height}`).map(({ labels, rows }) => [labels[0], rows]));
  const lists = Array.from({ length: height }, (_, row) =>
    listOf(spec, (char) => {
      const dots = font.get(char)!;
      const columns = dots.length / GLYPH_HEIGHT / height;
      return Array.from({ length: columns }, (_, column) => {
        const start = (row * columns + column) * GLYPH_HEIGHT;
        return charset.glyph(dots.slice(start, start + GLYPH_HEIGHT), `{${name}}`);
      });
    }));
  return { name, width, lists, spec };
}
