import { groupBy } from "../../base/group_by.ts";
import { SLOT_COUNT } from "../../hardware/geometry.ts";
import type { Cell } from "../../text/charset.ts";
import type { Demand, Turns } from "./needs.ts";

/**
 * How a demand is met. A glyph is pinned to a slot, or takes turns in slots that one field has to
 * itself. No field can then take another's slot, so the count holds for every mix of values.
 */
export interface Budget {
  readonly pinned: ReadonlyMap<number, Cell>;
  /** The fields that have slots to themselves, and how many. */
  readonly own: readonly (Turns & { readonly count: number })[];
  readonly count: number;
}

/** Bounds the search for glyphs to pin, however many options the fields have. */
const MOST_TRIED = 200;

function budgetWith(cells: Iterable<Cell>, turns: readonly Turns[]): Budget {
  const pinned = new Map<number, Cell>();
  for (const cell of cells) if (!pinned.has(cell.key)) pinned.set(cell.key, cell);
  const own = turns.map((field) => ({
    ...field,
    count: Math.max(0, ...field.sets.map((set) => set.filter((c) => !pinned.has(c.key)).length)),
  })).filter(({ count }) => count > 0);
  return { pinned, own, count: own.reduce((sum, { count }) => sum + count, pinned.size) };
}

function pin(budget: Budget, cells: readonly Cell[]): Budget {
  return budgetWith([...budget.pinned.values(), ...cells], budget.own);
}

/** The fewest slots that it finds: glyphs that several fields show are pinned where that saves. */
function leastBudget({ fixed, turns }: Demand): Budget {
  let best = budgetWith(fixed, turns);
  if (best.own.length < 2) return best;
  const users = new Map<number, { cell: Cell; fields: Set<number> }>();
  best.own.forEach(({ sets }, field) => {
    for (const cell of sets.flat()) {
      users.set(cell.key, { cell, fields: (users.get(cell.key)?.fields ?? new Set()).add(field) });
    }
  });
  const shared = [...users.values()].filter(({ fields }) => fields.size > 1);
  const bundles = [
    shared,
    ...groupBy(shared, ({ fields }) => [...fields].join()).values(),
    ...best.own.map((_, field) => shared.filter(({ fields }) => fields.has(field))),
    ...shared.map((user) => [user]),
  ].filter(({ length }) => length > 0 && length <= SLOT_COUNT).slice(0, MOST_TRIED)
    .map((bundle) => bundle.map(({ cell }) => cell));
  for (;;) {
    const [next] = bundles.map((cells) => pin(best, cells)).sort((a, b) => a.count - b.count);
    if (!next || next.count >= best.count) return best;
    best = next;
  }
}

/**
 * Spends spare slots: first on optional glyphs, then on pinning the glyphs of bars and choices,
 * whose changes then cost two bytes in place of nine. A vertical bar's step is one row either way.
 */
export function fullBudget(demand: Demand): Budget {
  const specs = demand.turns.map(({ block, sets }) => ({ spec: block.spec!, cells: sets.flat() }));
  const wishes = [
    ...demand.optional.map((cell) => [cell]),
    ...specs.filter(({ spec }) => spec.kind === "bar" && !spec.vertical).map(({ cells }) => cells),
    ...specs.filter(({ spec }) => spec.kind === "choice" && !spec.animated).map((s) => s.cells),
  ];
  return wishes.reduce((budget, cells) => {
    const more = pin(budget, cells);
    return more.count <= SLOT_COUNT ? more : budget;
  }, leastBudget(demand));
}

/** What takes each slot, such as `{bell} ż {level}`. */
export function budgetLabels({ pinned, own }: Budget): string[] {
  return [
    ...[...pinned.values()].map((cell) => cell.label),
    ...own.flatMap(({ block, count }) => Array<string>(count).fill(`{${block.name}}`)),
  ];
}
