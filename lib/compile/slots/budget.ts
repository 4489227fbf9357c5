// Decides how a screen's glyphs use the slots, and so how many a bar or a choice gets.
import { groupBy } from "../../base/group_by.ts";
import { cached, minBy, repeated, sum } from "../../base/lists.ts";
import { MOST_SLOTS } from "../../hardware/rom.ts";
import { type Cell, slotCells } from "../../text/charset.ts";
import {
  allAlternatives,
  allGlyphs,
  type Alternatives,
  type ControllerNeeds,
  type GlyphNeeds,
  ownGlyphs,
} from "./needs.ts";
import { SlotCounter } from "./slot_counter.ts";

/**
 * A glyph is pinned to a slot, or takes turns in slots that one field has to itself. No field can
 * then take another's slot, so the count holds for every mix of values.
 */
export interface Budget {
  /** By their keys. */
  readonly pinned: ReadonlyMap<number, Cell>;
  /** The fields that have slots to themselves. */
  readonly owners: readonly SlotOwner[];
  readonly counter: SlotCounter;
  readonly count: number;
}

export interface SlotOwner {
  readonly alternatives: Alternatives;
  readonly count: number;
}

/** Bounds the search for glyphs to pin, however many options the fields have. */
const MOST_TRIED = 200;

/**
 * Finds the fewest slots that will do, and then spends the spare ones: first on optional glyphs,
 * then on pinning the glyphs of bars and choices, which then change with no reload. Letters that
 * take free slots at run time come before those.
 */
export function chooseBudget(needs: ControllerNeeds, slots: number): Budget {
  const optional = needs.optional.map((cell) => [cell]);
  const worthPinning = needs.alternatives
    .filter(({ sharing }) => sharing.pinRank !== undefined)
    .sort((a, b) => a.sharing.pinRank! - b.sharing.pinRank!)
    .map((alternatives) => allGlyphs([alternatives]));
  let budget = leastBudget(needs);
  // A field that stands in two others is counted in both, which may be more than all its glyphs.
  if (budget.count > slots) {
    budget = minBy([budget, pin(budget, allGlyphs(needs.alternatives))], ({ count }) => count)!;
  }
  for (const cells of needs.takesFreeSlots ? optional : [...optional, ...worthPinning]) {
    const larger = pin(budget, cells);
    if (larger.count <= slots) budget = larger;
  }
  return budget;
}

/** What takes each slot, such as `{bell} ż {level}`. */
export function budgetLabels({ pinned, owners }: Budget): string[] {
  const ofGlyphs = [...pinned.values()].map((cell) => cell.label);
  const ofFields = owners.flatMap(({ alternatives, count }) =>
    repeated(`{${alternatives.name}}`, count)
  );
  return [...ofGlyphs, ...ofFields];
}

/** Pins glyphs that several fields show, for as long as that saves a slot. */
function leastBudget({ together, alternatives }: GlyphNeeds): Budget {
  let best = budgetWith(together, alternatives);
  const candidates = sharedGlyphSets(
    allAlternatives(best.owners.map((owner) => owner.alternatives)),
  );
  for (;;) {
    const trials = candidates.map((cells) => pin(best, cells));
    const next = minBy(trials, (trial) => trial.count);
    if (!next || next.count >= best.count) return best;
    best = next;
  }
}

interface SharedGlyph {
  readonly cell: Cell;
  /** The numbers of the fields that show it. */
  readonly fields: Set<number>;
}

/** Sets of glyphs that are worth pinning together. One glyph alone often saves nothing. */
function sharedGlyphSets(fields: readonly Alternatives[]): Cell[][] {
  const shared = sharedGlyphs(fields);
  const bySameFields = groupBy(shared, (glyph) => [...glyph.fields].join()).values();
  const byField = fields.map((_, field) => shared.filter((glyph) => glyph.fields.has(field)));
  const singles = shared.map((glyph) => [glyph]);
  return [shared, ...bySameFields, ...byField, ...singles]
    .filter(({ length }) => length > 0 && length <= MOST_SLOTS)
    .slice(0, MOST_TRIED)
    .map((glyphs) => glyphs.map(({ cell }) => cell));
}

function sharedGlyphs(fields: readonly Alternatives[]): SharedGlyph[] {
  const glyphs = new Map<number, SharedGlyph>();
  fields.forEach((alternatives, field) => {
    for (const cell of ownGlyphs(alternatives)) {
      const glyph = cached(glyphs, cell.key, () => ({ cell, fields: new Set<number>() }));
      glyph.fields.add(field);
    }
  });
  return [...glyphs.values()].filter((glyph) => glyph.fields.size > 1);
}

function pin({ pinned, owners }: Budget, cells: readonly Cell[]): Budget {
  return budgetWith([...pinned.values(), ...cells], owners.map((owner) => owner.alternatives));
}

function budgetWith(cells: readonly Cell[], fields: readonly Alternatives[]): Budget {
  const pinned = new Map(slotCells(cells).map((cell) => [cell.key, cell]));
  const counter = new SlotCounter(pinned);
  const owners = fields
    .map((alternatives) => ({ alternatives, count: counter.ofField(alternatives) }))
    .filter(({ count }) => count > 0);
  return { pinned, owners, counter, count: pinned.size + sum(owners.map(({ count }) => count)) };
}
