import { heightOf, widthOf } from '../../geometry/box.js';
import { keepsAxes, maxScale, type Matrix } from '../../geometry/matrix.js';
import { CUBIC, MOVE, type Outline } from '../../geometry/outline.js';
import type { PathNode } from '../../scene/path-node.js';
import { isConvex } from './tessellate.js';

/** In pixels. Smaller paths come in numbers that no atlas holds, and have no detail to show. */
const SMALLEST_ICON = 8;
const LARGEST_ICON = 64;
/** Off the grid, a sprite has several texels to a pixel, and a screen full of larger ones would not fit the atlas. */
const LARGEST_OFF_GRID = 32;
/** A move and up to four segments make a connector or a tick, of which each is likely to be different. */
const MOST_PLAIN_VERBS = 5;

const intricate = new WeakMap<Outline, boolean>();

/**
 * Whether a path is small, curved and more than a plain figure. Like a glyph it has details finer than a
 * pixel's few samples, and like a glyph it is then drawn as a sprite.
 */
export function isIcon({ outline }: PathNode, m: Matrix): boolean {
  const { verbs, coords } = outline;
  if (!verbs) return false;
  let isIntricate = intricate.get(outline);
  if (isIntricate === undefined) {
    const hasParts = verbs.includes(MOVE, 1) || (verbs.length > MOST_PLAIN_VERBS && !isConvex(coords));
    intricate.set(outline, (isIntricate = hasParts && verbs.includes(CUBIC)));
  }
  if (!isIntricate) return false;
  const size = Math.fround(maxScale(m)) * Math.max(widthOf(outline), heightOf(outline));
  return size >= SMALLEST_ICON && size <= (meetsPixelGrid(m) ? LARGEST_ICON : LARGEST_OFF_GRID);
}

/** Whether artwork is upright and at the scale of some screen, so that its edges may lie on whole pixels. */
export function meetsPixelGrid(m: Matrix): boolean {
  return keepsAxes(m) && Number.isInteger(4 * (m.a + m.b));
}
