import type { Block } from "../../fields/common/block.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import { type Cell, slotCells } from "../../text/charset.ts";
import type { Layout } from "../layout/layout.ts";

/** A field that shows one set of glyphs at a time, so that the sets can take turns in its slots. */
export interface Turns {
  readonly block: Block;
  readonly sets: readonly (readonly Cell[])[];
}

/** The glyphs that one controller must hold for a screen, over all values of its fields. */
export interface Demand {
  /** All of them may show at once. */
  readonly fixed: readonly Cell[];
  readonly turns: readonly Turns[];
  /** They show only if slots are to spare. */
  readonly optional: readonly Cell[];
}

export function demandsOf({ cells, fields }: Layout, geometry: Geometry): Demand[] {
  return Array.from({ length: geometry.controllers }, (_, controller) => {
    const isHere = (row: number): boolean => geometry.rows[row]!.controller === controller;
    const fixed = cells.filter((_, row) => isHere(row)).flat();
    const optional: Cell[] = [];
    const turns = new Map<Block, Cell[][]>();
    for (const { block, row } of fields) {
      for (const list of block.lists.filter((_, y) => isHere(row + y))) {
        const { kind } = block.spec!;
        list.forEach((text, index) => {
          if (kind === "choice" || kind === "bar" && index < list.length - 1) {
            if (!turns.has(block)) turns.set(block, []);
            (turns.get(block)![index] ??= []).push(...text);
          } else (text[0] && block.standIns?.has(text[0].key) ? optional : fixed).push(...text);
        });
      }
    }
    return {
      fixed: slotCells(fixed),
      turns: [...turns].map(([block, sets]) => ({ block, sets: sets.map(slotCells) })),
      optional: slotCells(optional),
    };
  });
}
