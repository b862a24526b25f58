import type { Matrix } from '../geometry/matrix.js';
import { V, type Vector } from '../geometry/vector.js';
import type { GroupNode } from '../scene/group-node.js';
import { onGrid } from './placement.js';

/**
 * The pixel for the origin of a viewport's scene, which truly lies at (x, y). It is the distance from the middle of the
 * view that is rounded, so that what a camera follows stays on one pixel.
 */
export function snapCamera(scene: GroupNode, { a, b, c, d, e, f }: Matrix, x: number, y: number): Vector {
  const { maxX: width = 0, maxY: height = 0 } = scene.parent?.panel ?? {};
  const middleX = e + onGrid((a * width + c * height) / 2);
  const middleY = f + onGrid((b * width + d * height) / 2);
  return V(Math.round(middleX) - Math.round(middleX - x), Math.round(middleY) - Math.round(middleY - y));
}
