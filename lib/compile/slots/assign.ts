import { cached, indices, minBy, repeated } from "../../base/lists.ts";
import { type Budget, budgetLabels, type SlotOwner } from "./budget.ts";

/** What a slot is for: a pinned glyph, by its key, or one of a field's own slots, by a name. */
type SlotUse = number | string;

/** The slot numbers of a budget. */
export interface Assignment {
  readonly budget: Budget;
  /** By the key of each pinned glyph. */
  readonly pinned: ReadonlyMap<number, number>;
  /** By `SlotSharing.key`. */
  readonly owned: ReadonlyMap<string, readonly number[]>;
  /** What each slot holds, for people. */
  readonly labels: readonly (string | undefined)[];
  readonly free: readonly number[];
}

/**
 * Numbers the slots of each budget. A glyph keeps one slot in as many budgets as it can, and empty
 * slots go before shared ones, so that a change of screen reloads little.
 */
export function assignSlots(budgets: readonly Budget[], slots: number): Assignment[] {
  const budgetsOfUse = new Map<SlotUse, number[]>();
  budgets.forEach((budget, index) => {
    for (const use of usesOf(budget)) cached(budgetsOfUse, use, () => []).push(index);
  });
  const commonestFirst = [...budgetsOfUse].sort(([, a], [, b]) => b.length - a.length);

  const table = new SlotTable(budgets.length, slots);
  for (const [use, wanting] of commonestFirst) table.place(use, wanting);
  return budgets.map((budget, index) => assignmentOf(budget, table.contents[index]!));
}

/** What each slot is used for, in each budget. */
class SlotTable {
  readonly contents: (SlotUse | undefined)[][];
  /** In how many budgets each slot is taken. */
  readonly #loads: number[];

  constructor(budgets: number, slots: number) {
    this.#loads = repeated(0, slots);
    this.contents = indices(budgets).map(() => repeated(undefined, slots));
  }

  place(use: SlotUse, budgets: readonly number[]): void {
    let waiting = budgets;
    while (waiting.length > 0) {
      const slot = this.#bestSlot(waiting);
      const free = waiting.filter((budget) => this.#isFree(budget, slot));
      if (free.length === 0) throw new Error("A budget has more uses than there are slots");
      waiting = waiting.filter((budget) => !this.#isFree(budget, slot));
      for (const budget of free) this.contents[budget]![slot] = use;
      this.#loads[slot]! += free.length;
    }
  }

  /** Of the slots that are free in the most of these budgets, the one that is least used. */
  #bestSlot(budgets: readonly number[]): number {
    const slots = indices(this.#loads.length);
    const free = slots.map((slot) => budgets.filter((budget) => this.#isFree(budget, slot)).length);
    const freest = slots.filter((slot) => free[slot] === Math.max(...free));
    return minBy(freest, (slot) => this.#loads[slot]!)!;
  }

  #isFree(budget: number, slot: number): boolean {
    return this.contents[budget]![slot] === undefined;
  }
}

/** In the order of `budgetLabels`. */
function usesOf({ pinned, owners }: Budget): SlotUse[] {
  return [...pinned.keys(), ...owners.flatMap(ownUses)];
}

function ownUses({ alternatives, count }: SlotOwner): string[] {
  return indices(count).map((number) => `${number} ${alternatives.sharing.key}`);
}

function assignmentOf(budget: Budget, contents: readonly (SlotUse | undefined)[]): Assignment {
  const slotOf = (use: SlotUse): number => contents.indexOf(use);
  const pinned = new Map([...budget.pinned.keys()].map((key) => [key, slotOf(key)]));
  const owned = new Map(
    budget.owners.map((owner) => [owner.alternatives.sharing.key, ownUses(owner).map(slotOf)]),
  );
  const labels: string[] = [];
  const uses = usesOf(budget);
  budgetLabels(budget).forEach((label, index) => labels[slotOf(uses[index]!)] = label);
  const free = indices(contents.length).filter((slot) => contents[slot] === undefined);
  return { budget, pinned, owned, labels, free };
}
