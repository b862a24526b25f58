import type { Shape, ShapeGroup } from '../index.js';

/**
 * Puts some of a group's children in the given order, in the places that they hold together. It moves as few as it
 * can, as each move is a repaint.
 */
export function restack(group: ShapeGroup, order: readonly Shape[]): void {
  const { children } = group;
  const ours = new Set(order);
  let next = 0;
  const wanted = children.map((child) => (ours.has(child) ? order[next++] : child));
  if (wanted.every((child, i) => child === children[i])) return;

  const places = new Map(children.map((child, i) => [child, i]));
  const staying = longestRise(wanted.map((child) => places.get(child) as number));
  const moving = [...wanted.keys()].filter((i) => !staying.has(i));
  // Out of the way first, so that every index below the next one is final.
  for (const i of moving) group.floatToTop(wanted[i]);
  for (const i of moving) group.insert(i, wanted[i]);
}

/** The indexes of a longest increasing subsequence, by patience sorting. */
function longestRise(values: readonly number[]): Set<number> {
  /** For each length, the index of the least value that ends a subsequence that long. */
  const ends: number[] = [];
  const previous = values.map((value, i) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = i;
    return low > 0 ? ends[low - 1] : -1;
  });
  const rise = new Set<number>();
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]) rise.add(i);
  return rise;
}
