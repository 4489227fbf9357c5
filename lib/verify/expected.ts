// What a screen should show, worked out from its layout and with none of the runtime's code.
import type { View } from "../compile/tables/pack.ts";
import type { Block } from "../fields/common/block.ts";
import { NUMERALS } from "../fields/number.ts";
import type { Display } from "../hardware/display.ts";
import type { NumberSpec, TextSpec } from "../runtime/tables.ts";
import { type Cell, Charset } from "../text/charset.ts";
import { clusters } from "../text/spelling.ts";

export type Value = number | string;
/** Undefined is a blank. */
type Cells = readonly (Cell | undefined)[];

export function expectedCells(
  view: View,
  { rom, geometry }: Display,
  valueOf: (block: Block) => Value,
): Cell[][] {
  const charset = new Charset(rom);
  const cells = view.cells.map((row) => [...row]);
  for (const { block, row, column } of view.fields) {
    block.lists.forEach((_, y) => {
      const { pinned } = view.budgets[geometry.rows[row + y]!.controller]!;
      fieldRow(block, y, valueOf(block), charset).forEach((cell, x) => {
        if (!cell) return;
        const standIn = pinned.has(cell.key) ? undefined : block.standIns?.get(cell.key);
        cells[row + y]![column + x] = standIn ?? cell;
      });
    });
  }
  return cells;
}

function fieldRow(block: Block, y: number, value: Value, charset: Charset): Cells {
  const spec = block.spec!;
  const list = block.lists[y]!;
  const number = Number(value);
  if (spec.kind === "text") return textRow(block, spec, String(value), charset);
  if (spec.kind === "choice") return list[number] ?? list.at(spec.animated ? 0 : -1)!;
  if (spec.kind === "number") {
    const text = numberText(spec, number);
    if (text === undefined) return Array(spec.width).fill(charset.code(0x23));
    return [...text].flatMap((char, index): Cells => {
      if (spec.pitch === 0) return [charset.code(char.charCodeAt(0))];
      const cells = list[NUMERALS.indexOf(char)] ??
        Array(Math.max(1, spec.pitch - 1)).fill(undefined);
      const touches = spec.pitch === 1 || [char, text[index + 1]].includes(spec.separator);
      return touches ? cells : [...cells, undefined];
    });
  }
  const lit = Math.floor(Math.min(Math.max(number / spec.max, 0), 1) * spec.steps + 1e-9);
  return Array.from({ length: spec.width }, (_, x) => {
    const below = (spec.vertical ? spec.height - 1 - y : x) * list.length;
    return list[Math.min(lit - below, list.length) - 1]?.[0];
  });
}

function numberText(spec: NumberSpec, value: number): string | undefined {
  const sign = value < 0 ? "-" : spec.plus ? "+" : "";
  let text = (Math.abs(value) / 10 ** spec.decimals).toFixed(spec.decimals);
  while (spec.zeros && (sign + text).length < spec.characters) text = `0${text}`;
  const shown = [...sign, ...text.replace(".", spec.separator)];
  return shown.length > spec.characters
    ? undefined
    : aligned(shown, spec.characters, spec, " ").join("");
}

function textRow({ alphabet }: Block, spec: TextSpec, text: string, charset: Charset): Cells {
  const all = clusters(text).flatMap(({ char }) => alphabet!.get(char) ?? charset.code(0x3f)!);
  const cut = (cells: Cell[], most: number): Cell[] =>
    cells.slice(0, cells[most]?.joined ? most - 1 : most);
  const kept = cut(all, spec.room);
  return kept.length > spec.width
    ? cut(kept, spec.width)
    : aligned(kept, spec.width, spec, undefined);
}

function aligned<T>(items: T[], width: number, { align }: NumberSpec | TextSpec, blank: T): T[] {
  const share = { left: 0, center: 0.5, right: 1 }[align];
  return [...Array<T>(Math.floor((width - items.length) * share)).fill(blank), ...items];
}
