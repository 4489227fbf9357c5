import { SLOT_COUNT } from "../../hardware/geometry.ts";

/**
 * Numbers the slots. Each group lists tenants that one controller holds at the same time, at most
 * eight. A tenant keeps one slot in as many of its groups as it can, and empty slots go before
 * shared ones, so that a change of screen reloads little.
 */
export function assignSlots<Tenant>(groups: readonly (readonly Tenant[])[]): Map<Tenant, number>[] {
  const groupsOf = new Map<Tenant, number[]>();
  groups.forEach((tenants, group) => {
    for (const tenant of tenants) {
      if (!groupsOf.has(tenant)) groupsOf.set(tenant, []);
      groupsOf.get(tenant)!.push(group);
    }
  });

  const slots = groups.map(() => new Map<Tenant, number>());
  const taken = groups.map(() => 0);
  const uses = Array<number>(SLOT_COUNT).fill(0);
  const isFree = (group: number, slot: number): boolean => !(taken[group]! >> slot & 1);

  for (let [tenant, waiting] of [...groupsOf].sort((a, b) => b[1].length - a[1].length)) {
    while (waiting.length > 0) {
      const reach = uses.map((_, slot) => waiting.filter((group) => isFree(group, slot)));
      const slot = [...uses.keys()]
        .sort((a, b) => reach[b]!.length - reach[a]!.length || uses[a]! - uses[b]!)[0]!;
      if (reach[slot]!.length === 0) throw new Error("A group has more tenants than slots");
      waiting = waiting.filter((group) => !isFree(group, slot));
      for (const group of reach[slot]!) {
        slots[group]!.set(tenant, slot);
        taken[group]! |= 1 << slot;
        uses[slot]!++;
      }
    }
  }
  return slots;
}
