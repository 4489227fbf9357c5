import { indices, repeated } from "../../base/lists.ts";
import type { Align } from "../../runtime/variables.ts";
import type { Cell } from "../../text/charset.ts";
import { oneOf } from "../../yaml/settings.ts";
import { extentOf, FILL, fixedCells, group, isRigid, type Shape } from "./shape.ts";

export type Pad = "space" | "none";

export interface Padding {
  readonly align?: Align;
  readonly pad?: Pad | "zero";
}

export const PAD = oneOf(["space", "none"], 'With "none" it takes only the cells that it needs.');

/** With `pad: none` the shapes stay as they are, and leave their fills to the text around them. */
export function padded(
  shapes: readonly Shape[],
  width: number,
  { align = "left", pad }: Padding,
  blank: Cell,
): readonly Shape[] {
  if (pad === "none") return shapes;
  // A fill in the text overrides the alignment.
  const aligned = extentOf(shapes).fills > 0 ? shapes : withFills(shapes, align);
  const others = aligned.filter((shape) => shape.kind !== "fill");
  if (!isRigid(others)) return [group(aligned, width)];
  const blanks = (count: number): Shape => fixedCells(repeated(blank, count));
  const spare = Math.max(0, width - extentOf(others).most);
  const shares = shareOut(spare, aligned.length - others.length);
  const settled = aligned.map((shape) => shape.kind === "fill" ? blanks(shares.shift()!) : shape);
  return [...settled, blanks(width - extentOf(settled).most)];
}

/** Spare cells are shared evenly among fills, the odd ones to the last. */
export function shareOut(spare: number, fills: number): number[] {
  const even = Math.floor(spare / fills);
  const odd = spare - even * fills;
  return indices(fills).map((fill) => fill < fills - odd ? even : even + 1);
}

function withFills(shapes: readonly Shape[], align: Align): readonly Shape[] {
  return { left: shapes, center: [FILL, ...shapes, FILL], right: [FILL, ...shapes] }[align];
}
