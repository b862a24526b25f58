import type { Box } from './box.js';
import { flatten } from './flatten.js';
import type { Matrix } from './matrix.js';
import type { Outline } from './outline.js';

/** Which parts of an outline that crosses itself or has several subpaths are inside, as in Canvas 2D. */
export type FillRule = 'nonzero' | 'evenodd';

/** The polygons of a fill. A plain list of points is its own polygon. */
export function fillPolygons(outline: Outline, tolerance: number, near?: Box): number[][] {
  return outline.verbs
    ? flatten(outline, tolerance, true, near).map((line) => line.coords)
    : [outline.coords];
}

/** How often a polygon winds around a point. Top and left edges are inside, as with pixels. */
export function winding(polygon: readonly number[], x: number, y: number): number {
  let turns = 0;
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const fromY = polygon[j + 1];
    const toY = polygon[i + 1];
    if (fromY <= y === toY <= y) continue;
    const crossing = polygon[j] + ((y - fromY) / (toY - fromY)) * (polygon[i] - polygon[j]);
    if (crossing > x) turns += toY > fromY ? 1 : -1;
  }
  return turns;
}

export function isInFill(polygons: readonly number[][], rule: FillRule, x: number, y: number): boolean {
  let turns = 0;
  for (const polygon of polygons) turns += winding(polygon, x, y);
  return rule === 'evenodd' ? turns % 2 !== 0 : turns !== 0;
}

/** True when an edge of the polygon is within `distance` of the point, as measured after `metric`. */
export function isNearEdge(
  polygon: readonly number[],
  x: number,
  y: number,
  distance: number,
  { a, b, c, d }: Matrix,
): boolean {
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const [px, py] = [x - polygon[j], y - polygon[j + 1]];
    const [qx, qy] = [polygon[i] - polygon[j], polygon[i + 1] - polygon[j + 1]];
    const [pointX, pointY, edgeX, edgeY] = [
      a * px + c * py,
      b * px + d * py,
      a * qx + c * qy,
      b * qx + d * qy,
    ];
    const along = (pointX * edgeX + pointY * edgeY) / (edgeX * edgeX + edgeY * edgeY) || 0;
    const t = Math.max(0, Math.min(1, along));
    if (Math.hypot(pointX - t * edgeX, pointY - t * edgeY) <= distance) return true;
  }
  return false;
}

/** Whether an edge of the polygon has a point in the box. */
export function crossesBox(polygon: readonly number[], { minX, minY, maxX, maxY }: Box): boolean {
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const [x0, y0, x1, y1] = [polygon[j], polygon[j + 1], polygon[i], polygon[i + 1]];
    if (Math.max(x0, x1) < minX || Math.min(x0, x1) > maxX) continue;
    if (Math.max(y0, y1) < minY || Math.min(y0, y1) > maxY) continue;
    // The edge's box overlaps, so it misses only if all four corners lie on one side of it.
    const side = (x: number, y: number) => Math.sign((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
    if (Math.abs(side(minX, minY) + side(maxX, minY) + side(minX, maxY) + side(maxX, maxY)) < 4) return true;
  }
  return false;
}
