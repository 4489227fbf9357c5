import type { Letter } from "../../fields/common/letter_table.ts";
import type { Display } from "../../hardware/display.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import type { Part } from "../../runtime/parts.ts";
import type { Tables } from "../../runtime/tables.ts";
import { type Assignment, assignSlots } from "../slots/assign.ts";
import type { Plan } from "../slots/plan.ts";
import { isFlat, RowPacker } from "./row_packer.ts";
import { TextPool } from "./text_pool.ts";

/** A screen in a language, as it is built. */
export interface View extends Plan {
  /** For each controller, what each slot in use holds, by its label. */
  readonly slots: readonly (readonly (string | undefined)[])[];
}

export interface Packed {
  readonly views: readonly View[];
  readonly notes: TextPool["notes"];
  readonly tables: Pick<
    Tables,
    | "rows"
    | "nested"
    | "plainLetters"
    | "parts"
    | "indexBytes"
    | "bitmaps"
    | "reloads"
    | "text"
    | "starts"
    | "firstRow"
  >;
}

/** Assigns the slots and turns the plans into tables. */
export function pack(
  plans: readonly Plan[],
  letters: readonly Letter[],
  conditions: readonly Part[],
  { geometry, rom }: Display,
): Packed {
  const { controllers } = geometry;
  const assignments = assignSlots(plans.flatMap(({ budgets }) => budgets), rom.slots);
  const assignmentsOf = (view: number): Assignment[] =>
    assignments.slice(view * controllers, (view + 1) * controllers);
  const rows = rowsInAddressOrder(geometry);
  const nested = plans.some(({ screen, placements }) =>
    screen.menu || placements.some(({ shape }) => !isFlat(shape))
  );

  const packWith = (indexBytes: number): { pool: TextPool; rowStarts: number[] } => {
    const pool = new TextPool(indexBytes, letters.map(({ cell }) => cell));
    // In C, an item has the number of its condition from 1.
    for (const condition of conditions) pool.index(pool.parts.push(condition));
    const blankView = rows.map(() => pool.add([], ""));
    const otherViews = plans.flatMap((plan, view) => {
      const packers = assignmentsOf(view).map((slots) => new RowPacker(pool, slots, nested));
      return rows.map(({ row, controller }) => packers[controller]!.pack(plan, row));
    });
    return { pool, rowStarts: [...blankView, ...otherViews] };
  };
  const narrow = packWith(1);
  const { pool, rowStarts } = narrow.pool.largestIndex > 0xff ? packWith(2) : narrow;

  return {
    views: plans.map((plan, view) => {
      const slots = assignmentsOf(view).map(({ labels }) => labels);
      return { ...plan, slots };
    }),
    notes: pool.notes,
    tables: {
      rows,
      nested,
      plainLetters: letters.map(({ plain }) => plain.code!),
      parts: pool.parts,
      indexBytes: pool.indexBytes,
      bitmaps: pool.bitmaps,
      reloads: pool.reloads,
      text: pool.text,
      starts: [...pool.lists, ...rowStarts],
      firstRow: pool.lists.length,
    },
  };
}

/** In this order, a row that goes on from the one before needs no Set Address. */
function rowsInAddressOrder(
  geometry: Geometry,
): Tables["rows"] {
  const rows = geometry.rows.map((start, row) => ({ ...start, row }));
  return rows.sort((a, b) => a.controller - b.controller || a.address - b.address);
}
