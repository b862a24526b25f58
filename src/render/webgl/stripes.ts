import { SHARP_RECTANGLE } from '../../geometry/figures.js';
import type { Outline } from '../../geometry/outline.js';
import { rectanglesIn } from '../../geometry/upright-rectangles.js';

/** Each is compared with every other. More than these are better kept as one mesh. */
const MOST_STRIPES = 16;
/** A move, three or four lines, and a close. */
const MOST_VERBS = 6 * MOST_STRIPES;

interface Stripes {
  readonly rectangles: readonly Outline[];
  /** The least distance between two of them. */
  readonly gap: number;
}

const known = new WeakMap<Outline, Stripes | null>();

/** The rectangles that path data consists of, if no two share a pixel at this scale. Those that do would show a seam. */
export function stripesOf(outline: Outline, scale: number): readonly Outline[] | undefined {
  if (!outline.verbs || outline.verbs.length > MOST_VERBS) return;
  let stripes = known.get(outline);
  if (stripes === undefined) known.set(outline, (stripes = findStripes(outline)));
  return stripes && stripes.gap * scale >= 1 ? stripes.rectangles : undefined;
}

function findStripes(outline: Outline): Stripes | null {
  const rectangles = rectanglesIn(outline);
  if (!rectangles || rectangles.length < 2 || rectangles.length > MOST_STRIPES) return null;
  let gap = Infinity;
  rectangles.forEach((a, i) => {
    a.figure = SHARP_RECTANGLE;
    for (const b of rectangles.slice(0, i)) {
      gap = Math.min(gap, Math.max(a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY));
    }
  });
  return { rectangles, gap };
}
