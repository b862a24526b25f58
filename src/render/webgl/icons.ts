import { heightOf, widthOf } from '../../geometry/box.js';
import { maxScale, type Matrix } from '../../geometry/matrix.js';
import { CUBIC, MOVE, type Outline } from '../../geometry/outline.js';
import type { PathNode } from '../../scene/path-node.js';
import { isConvex } from './tessellate.js';

/** In pixels. Smaller paths come in numbers that no atlas holds, and have no detail to show. */
const SMALLEST_ICON = 8;
const LARGEST_ICON = 64;

const intricate = new WeakMap<Outline, boolean>();

/**
 * Whether a path is small, curved and more than a plain figure. Like a glyph it has details finer than a
 * pixel's few samples, and like a glyph it is then drawn as a sprite.
 */
export function isIcon({ outline }: PathNode, m: Matrix): boolean {
  const { verbs, coords } = outline;
  if (!verbs) return false;
  const size = maxScale(m) * Math.max(widthOf(outline), heightOf(outline));
  if (size < SMALLEST_ICON || size > LARGEST_ICON) return false;
  if (!intricate.has(outline)) {
    intricate.set(outline, verbs.includes(CUBIC) && (verbs.includes(MOVE, 1) || !isConvex(coords)));
  }
  return intricate.get(outline) as boolean;
}
