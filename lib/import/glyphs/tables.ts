// Sums up each table of lists, since a row that could be a glyph is none if its fellows are none.
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { isFiveDotsWide } from "./cut_list.ts";
import { CLOSER, OPENER } from "./lists.ts";
import { isSign, isWord, type Token, type ValueToken } from "./tokens.ts";

/** It counts only the rows that are long enough for a glyph. */
export interface Table {
  rows: number;
  wideRows: number;
  hasSignsOrFractions: boolean;
  largest: number;
}

interface OpenBracket {
  readonly values: ValueToken[];
  /** Of the lists inside it. */
  readonly table: Table;
  fractions: number;
  hasNegative: boolean;
}

/** YAML puts a space after the dash of an item, and no comma before it. */
export function isNegative(code: readonly Token[], at: number): boolean {
  if (code[at]!.kind !== "value" || !isSign(code[at - 1], /-/)) return false;
  return code[at - 1]!.offset + 1 === code[at]!.offset || isSign(code[at - 2], /[,[({]/);
}

function addRow(table: Table, { values, fractions, hasNegative }: OpenBracket): void {
  if (values.length + fractions < GLYPH_HEIGHT - 1) return;
  table.rows++;
  if (!isFiveDotsWide(values)) table.wideRows++;
  if (hasNegative || fractions > 0) table.hasSignsOrFractions = true;
  for (const { frames } of values) table.largest = Math.max(table.largest, frames[0]!);
}

/** For each list in two pairs of brackets, by its first value, the table that the outer pair is. */
export function tablesOf(code: readonly Token[]): Map<Token, Table> {
  const tables = new Map<Token, Table>();
  const open: OpenBracket[] = [];
  for (const [at, token] of code.entries()) {
    const row = open.at(-1);
    const table = open.at(-2)?.table;
    if (isSign(token, OPENER)) {
      const empty = { rows: 0, wideRows: 0, hasSignsOrFractions: false, largest: 0 };
      open.push({ values: [], table: empty, fractions: 0, hasNegative: false });
    } else if (isSign(token, CLOSER)) {
      open.pop();
      if (row && table) addRow(table, row);
    } else if (row && token.kind === "value") {
      if (table && row.values.length === 0) tables.set(token, table);
      row.values.push(token);
      row.hasNegative ||= isNegative(code, at);
    } else if (row && isWord(token, /^\d+\.\d/)) row.fractions++;
  }
  return tables;
}
