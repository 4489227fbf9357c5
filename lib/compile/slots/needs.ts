import { groupBy } from "../../base/group_by.ts";
import { indices } from "../../base/lists.ts";
import {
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
}

/** The needs of the rows that one controller drives. */
export interface ControllerNeeds extends GlyphNeeds {
  /** They show only if slots are to spare. */
  readonly optional: readonly Cell[];
}

export function needsByController(layout: Layout, geometry: Geometry): ControllerNeeds[] {
  return indices(geometry.controllers).map((controller) => {
    const isHere = (row: number): boolean => geometry.rows[row]!.controller === controller;
    const rows = layout.cells.filter((_, row) => isHere(row)).map(fixedCells);
    const shapes = layout.placements.filter(({ row }) => isHere(row)).map(({ shape }) => shape);
    const optional = slotCells(shapes.flatMap(optionalCells));
    return { ...needsOf([...rows, ...shapes]), optional };
  });
}

/** The glyphs that stand in the cases themselves. */
export function glyphsIn({ cases }: Alternatives): Cell[] {
  return cases.flatMap(({ together }) => together);
}

function needsOf(shapes: readonly Shape[]): GlyphNeeds {
  const together = slotCells(shapes.flatMap(unsharedCells));
  const sharers = shapes.filter(sharesSlots);
  const groups = groupBy(sharers, ({ sharing }) => sharing.key);
  return { together, alternatives: [...groups.values()].map(alternativesOf) };
}

type Sharer = (Drawing | Picker) & { readonly sharing: SlotSharing };

function sharesSlots(shape: Shape): shape is Sharer {
  return shape.kind !== "cells" && shape.sharing !== undefined;
}

/** The shapes change in step, as the rows of a tall field do. */
function alternativesOf(shapes: readonly Sharer[]): Alternatives {
  const { name, sharing } = shapes[0]!;
  const cases = indices(sharing.count).map((index) =>
    needsOf(shapes.flatMap((shape) => caseOf(shape, index)))
  );
  return { name, sharing, cases };
}

function caseOf(shape: Sharer, index: number): readonly Shape[] {
  return shape.kind === "pick" ? shape.options[index]! : [fixedCells(shape.list[index]!)];
}

function unsharedCells(shape: Shape): readonly Cell[] {
  if (shape.kind === "cells") return shape.cells;
  if (shape.kind === "pick") return [];
  const unshared = shape.list.slice(shape.sharing?.count ?? 0).flat();
  return unshared.filter(({ key }) => !shape.standIns?.has(key));
}

function optionalCells(shape: Shape): Cell[] {
  if (shape.kind !== "drawing") return [];
  return shape.list.flat().filter(({ key }) => shape.standIns?.has(key));
}
