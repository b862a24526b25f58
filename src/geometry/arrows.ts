import { splitCurve } from './flatten.js';
import { placement } from './matrix.js';
import { verbsOf } from './measure.js';
import { CLOSE, coordCount, cubicAt, MOVE, type Outline } from './outline.js';
import { parsePathData } from './path-data.js';
import { transformOutline } from './pen.js';

/** What a line ends in. */
export type Arrow = 'open' | 'triangle' | 'circle' | 'diamond' | 'bar';

/** In thicknesses, with the tip at the origin and pointing right: the head, and how far before its tip the line ends. */
const HEADS: Record<Arrow, readonly [data: string, inset: number]> = {
  open: ['M0 0-4.8 3-5.33 2.15-1.88 0-5.33-2.15-4.8-3z', 1.4],
  triangle: ['M0 0-5 2.25V-2.25z', 4.4],
  circle: ['M0 0A2 2 0 0 1-4 0 2 2 0 0 1 0 0z', 2],
  diamond: ['M0 0-3 2-6 0-3-2z', 3],
  bar: ['M0-2.5V2.5H-1V-2.5z', 0.5],
};

const parsedHeads: Partial<Record<Arrow, Outline>> = {};

/** No head reaches further from its tip, in thicknesses. */
export const ARROW_REACH = 6;

/**
 * Shortens one end of a line, in place, and returns the head whose tip is where that end was. Null if the subpath at
 * that end is closed or has no length. Points that are cut off fall onto the new end, so they keep their indexes.
 */
export function cutArrow(
  outline: Outline,
  end: 'start' | 'end',
  arrow: Arrow,
  thickness: number,
): Outline | null {
  const { coords } = outline;
  const all = verbsOf(outline, false);
  const nextMove = all.indexOf(MOVE, 1);
  const subpath =
    end === 'end'
      ? all.slice(all.lastIndexOf(MOVE) + 1).reverse()
      : all.slice(1, nextMove < 0 ? undefined : nextMove);
  if (subpath.length === 0 || subpath.includes(CLOSE)) return null;

  /** Where the coordinate that is `k` numbers from the tip is kept. */
  const index = (k: number) => (end === 'start' ? k : coords.length - 2 - k + 2 * (k % 2));
  const [tipX, tipY] = [coords[index(0)], coords[index(1)]];
  const [data, inset] = HEADS[arrow];
  const isPastHead = (x: number, y: number) => Math.hypot(x - tipX, y - tipY) > inset * thickness;
  let skipped = 0;
  let segment: number[] = [];
  for (const verb of subpath) {
    skipped += Math.max(0, segment.length - 2);
    segment = Array.from({ length: coordCount(verb) + 2 }, (_, k) => coords[index(skipped + k)]);
    if (isPastHead(segment[segment.length - 2], segment[segment.length - 1])) break;
  }
  let [low, high] = [0, 1];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (isPastHead(coordAt(segment, 0, middle), coordAt(segment, 1, middle))) high = middle;
    else low = middle;
  }
  const kept = splitCurve(segment, high)[1];
  if (kept[0] === tipX && kept[1] === tipY) return null;
  for (let k = 0; k < skipped + kept.length; k++)
    coords[index(k)] = k < skipped ? kept[k % 2] : kept[k - skipped];
  const heading = Math.atan2(tipY - kept[1], tipX - kept[0]);
  const head = (parsedHeads[arrow] ??= parsePathData(data));
  return transformOutline(head, placement(tipX, tipY, heading, thickness, thickness));
}

/** The x of a line or a cubic at `t` for an `axis` of 0, and its y for 1. */
function coordAt(segment: readonly number[], axis: number, t: number): number {
  if (segment.length === 4) return segment[axis] * (1 - t) + segment[axis + 2] * t;
  return cubicAt(segment[axis], segment[axis + 2], segment[axis + 4], segment[axis + 6], t);
}
