import { cached } from "../../base/lists.ts";
import type { SlotSharing } from "../../fields/common/shape.ts";
import type { Cell } from "../../text/charset.ts";
import type { Assignment } from "./assign.ts";
import type { Alternatives } from "./needs.ts";
import type { SlotCounter } from "./slot_counter.ts";

/** The slot of each glyph at one place: in the rows themselves, or in one case of a field. */
export class SlotMap {
  readonly #shared: Shared;
  readonly #glyphs: ReadonlyMap<number, number>;
  readonly #fields: ReadonlyMap<string, FieldSlots>;

  static ofRows({ budget, pinned, owned }: Assignment): SlotMap {
    const fields = budget.owners.map(({ alternatives }) => {
      const { key } = alternatives.sharing;
      return [key, { alternatives, slots: owned.get(key)! }] as const;
    });
    const shared = { pinned, counter: budget.counter, fieldSlots: new Map() };
    return new SlotMap(shared, new Map(), new Map(fields));
  }

  private constructor(
    shared: Shared,
    glyphs: ReadonlyMap<number, number>,
    fields: ReadonlyMap<string, FieldSlots>,
  ) {
    this.#shared = shared;
    this.#glyphs = glyphs;
    this.#fields = fields;
  }

  isPinned({ key }: Cell): boolean {
    return this.#shared.pinned.has(key);
  }

  slotOf({ key }: Cell): number {
    return this.#shared.pinned.get(key) ?? this.#glyphs.get(key)!;
  }

  /** The same object wherever a field has the same slots; undefined if it needs none. */
  slotsOf({ key }: SlotSharing): FieldSlots | undefined {
    return this.#fields.get(key);
  }

  /** A case hands its field's slots out: first to its own glyphs, then to the fields inside it. */
  inCase(sharing: SlotSharing, index: number): SlotMap {
    const own = this.slotsOf(sharing);
    if (!own) return new SlotMap(this.#shared, new Map(), new Map());
    const { counter } = this.#shared;
    const needs = own.alternatives.cases[index]!;
    const taken = sharing.window ? counter.ofItems(own.alternatives)[index]! : own.slots.keys();
    const free = [...taken].map((slot) => own.slots[slot]!);
    const glyphs = new Map(counter.unpinned(needs).map(({ key }) => [key, free.shift()!]));
    const fields = new Map<string, FieldSlots>();
    for (const alternatives of needs.alternatives) {
      const slots = free.splice(0, counter.ofField(alternatives));
      if (slots.length > 0) fields.set(alternatives.sharing.key, this.#intern(alternatives, slots));
    }
    return new SlotMap(this.#shared, glyphs, fields);
  }

  #intern(alternatives: Alternatives, slots: readonly number[]): FieldSlots {
    const bySlots = cached(this.#shared.fieldSlots, alternatives, () => new Map());
    return cached(bySlots, slots.join(), () => ({ alternatives, slots }));
  }
}

/** The slots that a field has to itself. */
export interface FieldSlots {
  readonly alternatives: Alternatives;
  readonly slots: readonly number[];
}

interface Shared {
  readonly pinned: ReadonlyMap<number, number>;
  readonly counter: SlotCounter;
  readonly fieldSlots: Map<Alternatives, Map<string, FieldSlots>>;
}
