// Hits and true outlines of compound strokes, from those of their parts.
import { apply, invert, multiply, transformCoords, type Matrix } from '../geometry/matrix.js';
import { isInFill } from '../geometry/point-tests.js';
import { strokeLines } from '../geometry/stroke.js';
import type { Vector } from '../geometry/vector.js';
import type { Area } from './extras.js';
import { areasOf } from './outlines.js';
import { pathCovers } from './path-hit.js';
import type { PathNode } from './path-node.js';
import { partsOf } from './path-parts.js';

/** Whether a local point is on the stroke. `inside` gives the polygons of the fill, and `isNear` tests the hit margin. */
export function partsCover(
  path: PathNode,
  { x, y }: Vector,
  toWindow: Matrix,
  inside: () => number[][],
  isNear: (polygon: number[]) => boolean,
): boolean {
  const { stroke, toPath, side } = partsOf(path, toWindow);
  const polygons = side ? inside() : [];
  if (side && isInFill(polygons, path.style.fillRule, x, y) !== (side === 'inside'))
    return polygons.some(isNear);
  const toParts = invert(toPath);
  const inParts = toParts && apply(toParts, x, y);
  return !!inParts && stroke.some((part) => pathCovers(part, inParts, multiply(toWindow, toPath)));
}

export function areasOfParts(path: PathNode, m: Matrix, tolerance: number): Area[] {
  const { outline, style } = path;
  const { stroke, toPath, side } = partsOf(path, path.windowMatrix());
  if (side !== 'inside' && style.strokeScales)
    return stroke.flatMap((part) => areasOf(part, multiply(m, toPath), false));
  // As in `bounds`, such a stroke counts as the outline alone: there and back, so that it encloses nothing.
  return strokeLines(outline, { ...style, dash: [] }, tolerance).map(({ coords, closed }) => {
    const line = closed ? [...coords, coords[0], coords[1]] : coords;
    const back = line.map((_, i) => line[line.length - 2 - i + 2 * (i % 2)]);
    return { polygons: [transformCoords([...line, ...back], m)], rule: 'nonzero' };
  });
}
