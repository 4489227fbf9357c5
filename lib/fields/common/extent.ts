/**
 * Bounds on shapes, over all values of their fields. Each is worked out from those of the shapes
 * inside, with options counted one at a time, so the proof takes time in proportion to the project.
 */
export interface Extent {
  /** In cells. */
  readonly least: number;
  readonly most: number;
  /** The most fills that it leaves to the group around it. */
  readonly fills: number;
  /** The most fills that the runtime must remember at once. */
  readonly heldFills: number;
  /** The levels that the runtime must go down. */
  readonly depth: number;
  /** The most parts and fills that the runtime meets in drawing it. */
  readonly steps: number;
}

export const NOTHING: Extent = { least: 0, most: 0, fills: 0, heldFills: 0, depth: 0, steps: 0 };

export function sideBySide(extents: readonly Extent[]): Extent {
  return extents.reduce((left, right) => ({
    least: left.least + right.least,
    most: left.most + right.most,
    fills: left.fills + right.fills,
    heldFills: Math.max(left.heldFills, left.fills + right.heldFills),
    depth: Math.max(left.depth, right.depth),
    steps: left.steps + right.steps,
  }), NOTHING);
}

export function oneOfExtents(extents: readonly Extent[]): Extent {
  return extents.reduce((a, b) => ({
    least: Math.min(a.least, b.least),
    most: Math.max(a.most, b.most),
    fills: Math.max(a.fills, b.fills),
    heldFills: Math.max(a.heldFills, b.heldFills),
    depth: Math.max(a.depth, b.depth),
    steps: Math.max(a.steps, b.steps),
  }), extents[0] ?? NOTHING);
}

/** One level further down. */
export function nested(inner: Extent): Extent {
  return { ...inner, depth: inner.depth + 1, steps: inner.steps + 1 };
}
