import type { Matrix } from '../../geometry/matrix.js';
import type { PictureLeaf } from '../../scene/leaves.js';
import type { DrawTarget } from './draw-target.js';

export function drawPicture({ context }: DrawTarget, node: PictureLeaf, m: Matrix, opacity: number): void {
  node.draw(context, m, opacity);
}
