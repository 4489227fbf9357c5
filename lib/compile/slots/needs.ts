import { groupBy } from "../../base/group_by.ts";
import { cached, indices } from "../../base/lists.ts";
import {
  allShapes,
  type Drawing,
  fixedCells,
  type Picker,
  type Shape,
  type SlotSharing,
} from "../../fields/common/shape.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import { type Cell, slotCells } from "../../text/charset.ts";
import type { Layout } from "../layout/layout.ts";

/** The glyphs that something must be able to show, over all values of its fields. */
export interface GlyphNeeds {
  /** All of them may show at once. */
  readonly together: readonly Cell[];
  readonly alternatives: readonly Alternatives[];
}

/** What a field needs in each of its cases. One case shows at a time, so they can share slots. */
export interface Alternatives {
  /** The field's name. */
  readonly name: string;
  readonly sharing: SlotSharing;
  readonly cases: readonly GlyphNeeds[];
  /** For messages: a value that leads to each case. */
  readonly values: readonly (string | undefined)[];
}

/** The needs of the rows that one controller drives. */
export interface ControllerNeeds extends GlyphNeeds {
  /** They show only if slots are to spare. */
  readonly optional: readonly Cell[];
  /** Some text takes all the slots that are left, for its letters. */
  readonly takesFreeSlots: boolean;
}

export function needsByController(layout: Layout, geometry: Geometry): ControllerNeeds[] {
  return indices(geometry.controllers).map((controller) => {
    const isHere = (row: number): boolean => geometry.rows[row]!.controller === controller;
    const rows = layout.cells.filter((_, row) => isHere(row)).map(fixedCells);
    const shapes = layout.placements.filter(({ row }) => isHere(row)).map(({ shape }) => shape);
    const drawings = allShapes(shapes).filter((shape) => shape.kind === "drawing");
    return {
      ...new NeedsFinder().needsOf([...rows, ...shapes]),
      optional: slotCells(drawings.flatMap(optionalCells)),
      takesFreeSlots: drawings.some(({ plainLetters }) => plainLetters),
    };
  });
}

/** These and all that stand in their cases, at any depth, each once. */
export function allAlternatives(outermost: readonly Alternatives[]): Alternatives[] {
  const found = new Set(outermost);
  for (const { cases } of found) {
    for (const inner of cases.flatMap(({ alternatives }) => alternatives)) found.add(inner);
  }
  return [...found];
}

/** The glyphs that stand in the cases themselves. */
export function ownGlyphs({ cases }: Alternatives): Cell[] {
  return cases.flatMap(({ together }) => together);
}

/** The glyphs that stand in the cases, at any depth. */
export function allGlyphs(outermost: readonly Alternatives[]): Cell[] {
  return allAlternatives(outermost).flatMap(ownGlyphs);
}

type Sharer = (Drawing | Picker) & { readonly sharing: SlotSharing };

/** Works out each field once, in however many options it stands. */
class NeedsFinder {
  readonly #numbers = new Map<Shape, number>();
  readonly #known = new Map<string, Alternatives>();

  needsOf(written: readonly Shape[]): GlyphNeeds {
    const shapes = withoutGroups(written);
    const together = slotCells(shapes.flatMap(unsharedCells));
    const inStep = groupBy(new Set(shapes.filter(sharesSlots)), ({ sharing }) => sharing.key);
    const alternatives = [...inStep.values()].map((sharers) => this.#alternativesOf(sharers));
    return { together, alternatives };
  }

  /** The shapes change in step, as the rows of a tall field do. */
  #alternativesOf(shapes: readonly Sharer[]): Alternatives {
    const numbers = shapes.map((shape) => cached(this.#numbers, shape, () => this.#numbers.size));
    return cached(this.#known, numbers.join(), () => {
      const { name, sharing } = shapes[0]!;
      const cases = indices(sharing.count).map((index) =>
        this.needsOf(shapes.flatMap((shape) => caseOf(shape, index)))
      );
      const values = shapes[0]!.kind === "pick" ? shapes[0]!.values : [];
      return { name, sharing, cases, values };
    });
  }
}

function withoutGroups(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape) => "shapes" in shape ? withoutGroups(shape.shapes) : shape);
}

function sharesSlots(shape: Shape): shape is Sharer {
  return "sharing" in shape && shape.sharing !== undefined;
}

function caseOf(shape: Sharer, index: number): readonly Shape[] {
  return shape.kind === "pick" ? shape.options[index]! : [fixedCells(shape.list[index]!)];
}

function unsharedCells(shape: Shape): readonly Cell[] {
  if (shape.kind === "cells") return shape.cells;
  if (shape.kind !== "drawing") return [];
  const unshared = shape.list.slice(shape.sharing?.count ?? 0).flat();
  return unshared.filter(({ key }) => !shape.standIns?.has(key));
}

function optionalCells(shape: Drawing): Cell[] {
  return shape.list.flat().filter(({ key }) => shape.standIns?.has(key));
}
