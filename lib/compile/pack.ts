import type { Geometry } from "../hardware/geometry.ts";
import { slotCells } from "../text/typesetter.ts";
import { glyphsByController } from "./budget.ts";
import type { Layout } from "./layout.ts";
import type { Program, View } from "./program.ts";
import { assignSlots } from "./slots.ts";
import { TextPool } from "./text_pool.ts";

/** Assigns the slots and turns the layouts into tables. */
export function pack(
  layouts: readonly Layout[],
  geometry: Geometry,
): Pick<Program, "views" | "tables" | "notes"> {
  const { columns, splitColumn, controllers } = geometry;
  const glyphs = layouts.flatMap((layout) => glyphsByController(layout, geometry));
  const slots = assignSlots(glyphs.map((cells) => cells.map((cell) => cell.key)));
  const indexBytes = slotCells(glyphs.flat()).length > 0xff ? 2 : 1;
  const pool = new TextPool(indexBytes);

  // In address order, a row that goes on from the one before needs no Set Address.
  const rows = geometry.rows.map((address, row) => ({ ...address, row }))
    .sort((a, b) => a.controller - b.controller || a.address - b.address);
  const starts = rows.map(() => pool.add([], ""));
  const views = layouts.map((layout, view): View => {
    for (const { row, controller } of rows) {
      const cells = layout.cells[row]!;
      const tokens = pool.tokens(
        cells,
        (cell) => slots[view * controllers + controller]!.get(cell.key)!,
      );
      starts.push(pool.add(tokens, cells.map((cell) => cell.label).join("").trimEnd()));
    }
    const labels = Array.from({ length: controllers }, (_, controller) => {
      const group = view * controllers + controller;
      const bySlot: string[] = [];
      for (const { key, label } of glyphs[group]!) bySlot[slots[group]!.get(key)!] = label;
      return bySlot;
    });
    return { ...layout, slots: labels };
  });

  const tables = {
    columns,
    splitColumn,
    rows: rows.map(({ controller, address }) => ({ controller, address })),
    twoLine: geometry.twoLine,
    dataLines: 8 as const,
    screenCount: layouts.length,
    indexBytes,
    bitmaps: pool.bitmaps,
    text: pool.text,
    starts,
  };
  return { views, tables, notes: pool.notes };
}
