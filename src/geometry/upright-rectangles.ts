// Files spell many rectangles as path data. These find them, so that they can be drawn as rectangles.
import { CUBIC, coordCount, MOVE, polygon, type Outline } from './outline.js';

/** Whether the first four points are exactly the corners of an upright rectangle, starting across. */
export function isUprightQuad(c: ArrayLike<number>): boolean {
  return c[1] === c[3] && c[2] === c[4] && c[5] === c[7] && c[6] === c[0];
}

/** Whether an outline goes once round its box, from corner to corner. */
export function tracesItsBox({ verbs, coords }: Outline): boolean {
  if (coords.length > 10 || verbs?.includes(CUBIC) || verbs?.includes(MOVE, 1)) return false;
  const [x0, y0, x1, y1, x2, y2, x3, y3, x4 = x0, y4 = y0] = coords;
  // Relative commands come back to a coordinate only to within rounding.
  const noise = 1e-9 * Math.min(Math.abs(x2 - x0), Math.abs(y2 - y0));
  const same = (a: number, b: number) => Math.abs(a - b) < noise;
  const startsAcross = same(y0, y1) && same(x1, x2) && same(y2, y3) && same(x3, x0);
  const startsDown = same(x0, x1) && same(y1, y2) && same(x2, x3) && same(y3, y0);
  return (startsAcross || startsDown) && same(x4, x0) && same(y4, y0);
}

/** The subpaths of path data, if each traces its box. */
export function rectanglesIn({ verbs, coords }: Outline): Outline[] | null {
  if (!verbs || verbs.includes(CUBIC)) return null;
  const starts: number[] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === MOVE) starts.push(at);
    at += coordCount(verb);
  }
  const subpaths = starts.map((start, i) => polygon(coords.slice(start, starts[i + 1])));
  return subpaths.every(tracesItsBox) ? subpaths : null;
}
