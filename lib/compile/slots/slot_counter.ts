import { cached, indices, sum } from "../../base/lists.ts";
import type { Cell } from "../../text/charset.ts";
import type { Alternatives, GlyphNeeds } from "./needs.ts";
import { windowSlots } from "./window_slots.ts";

/** Counts the slots that fields need beside some pinned glyphs. */
export class SlotCounter {
  readonly #pinned: ReadonlyMap<number, Cell>;
  readonly #known = new Map<Alternatives, number>();
  readonly #items = new Map<Alternatives, number[][]>();

  constructor(pinned: ReadonlyMap<number, Cell>) {
    this.#pinned = pinned;
  }

  /** Unless they are a menu's, its cases exclude each other, so it needs what the neediest does. */
  ofField(alternatives: Alternatives): number {
    return cached(this.#known, alternatives, () => {
      if (alternatives.sharing.window) return new Set(this.ofItems(alternatives).flat()).size;
      return Math.max(0, ...alternatives.cases.map((needs) => this.ofCase(needs)));
    });
  }

  /** For each item of a menu, which of the menu's slots it takes: its glyphs, then its fields. */
  ofItems(menu: Alternatives): number[][] {
    return cached(this.#items, menu, () => {
      const needs = menu.cases.map((own, item) => [
        ...this.unpinned(own).map(({ key }) => key),
        ...indices(this.ofCase(own) - this.unpinned(own).length).map((slot) => `${item} ${slot}`),
      ]);
      return windowSlots(needs, menu.sharing.window!);
    });
  }

  ofCase(needs: GlyphNeeds): number {
    const ofFields = needs.alternatives.map((alternatives) => this.ofField(alternatives));
    return this.unpinned(needs).length + sum(ofFields);
  }

  unpinned({ together }: GlyphNeeds): Cell[] {
    return together.filter(({ key }) => !this.#pinned.has(key));
  }
}
