/** Convex polygons, one after another. Never changed once it has been drawn. */
export interface Mesh {
  readonly coords: number[];
  /** For each polygon, where in `coords` it ends. */
  readonly ends: number[];
  /** A premultiplied colour for each vertex, if they have their own. */
  readonly colors?: (readonly number[])[];
  /** Only in a stroke that can be drawn narrower: for each polygon, whether it is a segment, and no join or cap. */
  readonly segments?: boolean[];
}

/**
 * The index in `coords` of the point on a stroke's centre line towards which a vertex moves as the stroke narrows.
 * `start` and `index` are those of its polygon and of itself.
 */
export function centerOf(start: number, index: number, isSegment: boolean): number {
  const isAtFarEnd = isSegment && index >= start + 4 && index <= start + 8;
  return isAtFarEnd ? start + 6 : start;
}
