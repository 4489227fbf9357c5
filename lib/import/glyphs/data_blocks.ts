// Makes lists of an assembler's data, without the terminators and commands that stand among glyphs.
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { type DataBlock, NEGATIVE } from "./assembler.ts";
import { isFiveDotsWide, isWholeGlyphs } from "./cut_list.ts";
import { type List, numbersOf } from "./lists.ts";
import { splitAtGaps, splitAtLines, splitBefore, type ValueToken } from "./tokens.ts";

type Part = readonly ValueToken[];

function isGlyphs(part: Part): boolean {
  return isWholeGlyphs(part) && isFiveDotsWide(part);
}

function isEights(part: Part): boolean {
  return part.length % GLYPH_HEIGHT === 0 && isFiveDotsWide(part);
}

/** A blank line or a comment sets off other data, if that is short or spelled another way. */
function glyphsBetweenGaps(values: Part): Part[] | undefined {
  const parts = splitAtGaps(values);
  const glyphs = parts.filter(isGlyphs);
  if (glyphs.length === 0) return;
  const isOtherData = (part: Part): boolean =>
    part.length < GLYPH_HEIGHT / 2 || part[0]!.spelling !== glyphs[0]![0]!.spelling;
  if (parts.every((part) => isGlyphs(part) || isOtherData(part))) return glyphs;
}

/** With no gap, a lone byte must stand out by its line, its size or its spelling. */
function glyphsBetweenLoneBytes(values: Part): Part[] | undefined {
  const divisions = [
    splitAtLines(values),
    splitBefore(values, (value, before) => isFiveDotsWide([value]) !== isFiveDotsWide([before])),
    splitBefore(values, (value, before) => value.spelling !== before.spelling),
  ];
  const isClear = (parts: Part[]): boolean =>
    parts.some(isEights) && parts.every((part) => isEights(part) || part.length === 1);
  return divisions.find(isClear)?.filter(isEights);
}

function listOf(name: string | undefined, values: Part): List {
  return {
    name,
    values,
    lead: "",
    branches: new Set(),
    isPiece: numbersOf(values).some((number) => number < 0),
    isCall: false,
    isBracketed: false,
    isEightRows: false,
  };
}

export function listsOfBlock({ label, values }: DataBlock): List[] {
  const numbers = numbersOf(values);
  const isMostlyText = numbers.filter((number) => number < 0).length * 2 >= numbers.length;
  if (isMostlyText) return [];
  if (isGlyphs(values) || numbers.includes(NEGATIVE)) return [listOf(label, values)];
  const glyphs = glyphsBetweenGaps(values) ?? glyphsBetweenLoneBytes(values);
  if (!glyphs) return [listOf(label, values)];
  const rows = new Set(glyphs.flat());
  const others = splitAtGaps(values.filter((value) => !rows.has(value)));
  return [listOf(label, [...rows]), ...others.map((part) => listOf(undefined, part))];
}
