import type { Block } from "../../fields/common/block.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import { FIELD, type FieldSpec, type Tables } from "../../runtime/tables.ts";
import type { Cell } from "../../text/charset.ts";
import { rowInWords } from "../layout/layout.ts";
import { assignSlots } from "../slots/assign.ts";
import { type Budget, budgetLabels } from "../slots/budget.ts";
import type { Plan } from "../slots/plan.ts";
import { TextPool } from "./text_pool.ts";

/** A pinned glyph by its key, or one of a field's own slots. */
type Tenant = number | string;
type Slots = ReadonlyMap<Tenant, number>;

/** A screen as it is built. */
export interface View extends Plan {
  /** For each controller, what each slot in use holds, by its label. */
  readonly slots: readonly (readonly (string | undefined)[])[];
}

export interface Packed {
  readonly views: readonly View[];
  readonly notes: TextPool["notes"];
  readonly tables: Pick<
    Tables,
    "rows" | "fields" | "parts" | "indexBytes" | "bitmaps" | "text" | "starts" | "firstRow"
  >;
}

function tenantsOf({ pinned, own }: Budget): Tenant[] {
  return [
    ...pinned.keys(),
    ...own.flatMap(({ block, count }) =>
      Array.from({ length: count }, (_, n) => n + " " + block.name)
    ),
  ];
}

/** Assigns the slots and turns the plans into tables. */
export function pack(
  plans: readonly Plan[],
  fields: readonly FieldSpec[],
  geometry: Geometry,
): Packed {
  const { controllers } = geometry;
  const slots = assignSlots(plans.flatMap(({ budgets }) => budgets.map(tenantsOf)));
  const parts = fields.flatMap(({ height }, field) =>
    Array.from({ length: height }, (_, row) => ({ field, row }))
  );
  const firstParts = new Map(
    parts.flatMap(({ field, row }, part) => row === 0 ? [[fields[field]!.name, part]] : []),
  );
  // In address order, a row that goes on from the one before needs no Set Address.
  const rows = geometry.rows.map((address, row) => ({ ...address, row }))
    .sort((a, b) => a.controller - b.controller || a.address - b.address);

  const fill = (pool: TextPool): number[] => [
    ...rows.map(() => pool.add([], "")),
    ...plans.flatMap((plan, view) =>
      rows.map(({ row, controller }) => {
        const held = slots[view * controllers + controller]!;
        return packRow(plan, row, plan.budgets[controller]!, held, firstParts, pool);
      })
    ),
  ];
  let pool = new TextPool(1);
  let rowStarts = fill(pool);
  const indexBytes = pool.largestIndex > 0xff ? 2 : 1;
  if (indexBytes > 1) rowStarts = fill(pool = new TextPool(indexBytes));

  const views = plans.map((plan, view): View => ({
    ...plan,
    slots: plan.budgets.map((budget, controller) => {
      const labels = budgetLabels(budget);
      const bySlot: string[] = [];
      tenantsOf(budget).forEach((tenant, index) =>
        bySlot[slots[view * controllers + controller]!.get(tenant)!] = labels[index]!
      );
      return bySlot;
    }),
  }));
  const tables = {
    rows: rows.map(({ controller, address }) => ({ controller, address })),
    fields,
    parts,
    indexBytes,
    bitmaps: pool.bitmaps,
    text: pool.text,
    starts: [...pool.lists, ...rowStarts],
    firstRow: pool.lists.length,
  };
  return { views, tables, notes: pool.notes };
}

function packRow(
  plan: Plan,
  row: number,
  budget: Budget,
  slots: Slots,
  firstParts: ReadonlyMap<string, number>,
  pool: TextPool,
): number {
  const cells: (Cell | undefined)[] = [...plan.cells[row]!];
  const records = plan.fields.flatMap(({ block, row: top, column }) => {
    const list = block.lists[row - top];
    if (!list) return [];
    cells.fill(undefined, column, column + block.width);
    return [
      FIELD,
      column,
      ...pool.index(firstParts.get(block.name)! + row - top),
      ...pool.index(packList(block, list, budget, slots, pool)),
    ];
  });
  const tokens = pool.tokens(cells, (cell) => slots.get(cell.key)!);
  return pool.add([...records, ...tokens], rowInWords(plan, row));
}

function packList(
  block: Block,
  list: readonly (readonly Cell[])[],
  { pinned, own }: Budget,
  slots: Slots,
  pool: TextPool,
): number {
  const sets = own.find((field) => field.block === block)?.sets;
  return pool.addList(list.map((text, index) => {
    const cells = text.map((cell) =>
      pinned.has(cell.key) ? cell : block.standIns?.get(cell.key) ?? cell
    );
    const inTurn = sets?.[index]?.map(({ key }) => key).filter((key) => !pinned.has(key)) ?? [];
    const slotOf = ({ key }: Cell): number =>
      slots.get(pinned.has(key) ? key : inTurn.indexOf(key) + " " + block.name)!;
    return pool.add(pool.tokens(cells, slotOf), cells.map((cell) => cell.label).join("").trimEnd());
  }));
}
