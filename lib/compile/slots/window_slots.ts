// Gives the items of a menu their slots, so that no two which can be in one window clash.
import { indices } from "../../base/lists.ts";
import type { ItemWindow } from "../../fields/common/shape.ts";

/** What an item needs a slot for: a glyph by its key, or a field's own slot by a name. */
export type ItemNeed = number | string;

/**
 * For each item, a number from 0 for each of its needs. An item's neighbours above are all each
 * other's neighbours, so taking the lowest free number needs no more than the fullest window does.
 * Items that can be hidden count as if all of them could be in it.
 */
export function windowSlots(
  needs: readonly (readonly ItemNeed[])[],
  window: ItemWindow,
): number[][] {
  const slots: number[][] = [];
  needs.forEach((own, item) => {
    const taken = new Map<ItemNeed, number>();
    for (const other of neighboursAbove(item, window)) {
      needs[other]!.forEach((need, index) => taken.set(need, slots[other]![index]!));
    }
    for (const need of own) {
      if (!taken.has(need)) taken.set(need, lowestFree([...taken.values()]));
    }
    slots.push(own.map((need) => taken.get(need)!));
  });
  return slots;
}

/** The items before one that can be in a window with it, the first first. */
export function neighboursAbove(item: number, { rows, isFixed }: ItemWindow): number[] {
  const neighbours: number[] = [];
  let rowsLeft = rows - 1;
  for (let other = item - 1; other >= 0 && rowsLeft > 0; other--) {
    neighbours.unshift(other);
    if (isFixed[other]) rowsLeft--;
  }
  return neighbours;
}

function lowestFree(taken: readonly number[]): number {
  const used = new Set(taken);
  return indices(used.size + 1).find((slot) => !used.has(slot))!;
}
