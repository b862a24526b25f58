import type { Box } from '../../geometry/box.js';

/** x, y, and any further values, which are blended along the edges. */
type Vertex = readonly number[];

/** The part of a convex polygon that lies in a box, by Sutherland and Hodgman's method. */
export function cutToBox(polygon: readonly Vertex[], { minX, minY, maxX, maxY }: Box): readonly Vertex[] {
  return cutAt(cutAt(cutAt(cutAt(polygon, 0, minX, 1), 0, maxX, -1), 1, minY, 1), 1, maxY, -1);
}

function cutAt(polygon: readonly Vertex[], axis: number, limit: number, side: number): readonly Vertex[] {
  const kept: Vertex[] = [];
  const isInside = (vertex: Vertex) => (vertex[axis] - limit) * side >= 0;
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    if (isInside(from) !== isInside(to)) {
      // Always from the inner end, so that two polygons which share the edge get the very same point.
      const [inner, outer] = isInside(to) ? [to, from] : [from, to];
      const share = (limit - inner[axis]) / (outer[axis] - inner[axis]);
      kept.push(inner.map((value, k) => (k === axis ? limit : value + (outer[k] - value) * share)));
    }
    if (isInside(to)) kept.push(to);
    from = to;
  }
  return kept;
}
