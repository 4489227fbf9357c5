import { cached, sum } from "../../base/lists.ts";
import type { Cell } from "../../text/charset.ts";
import type { Alternatives, GlyphNeeds } from "./needs.ts";

/** Counts the slots that fields need beside some pinned glyphs. */
export class SlotCounter {
  readonly #pinned: ReadonlyMap<number, Cell>;
  readonly #known = new Map<Alternatives, number>();

  constructor(pinned: ReadonlyMap<number, Cell>) {
    this.#pinned = pinned;
  }

  /** Its cases exclude each other, so it needs what the neediest does. */
  ofField(alternatives: Alternatives): number {
    return cached(this.#known, alternatives, () => {
      return Math.max(0, ...alternatives.cases.map((needs) => this.ofCase(needs)));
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
