import type { Matrix } from '../../geometry/matrix.js';
import type { TextLeaf } from '../../scene/leaves.js';
import { drawShadow } from './draw-shadow.js';
import { asOne, type DrawTarget } from './draw-target.js';
import { flood, styleOf } from './paints.js';

const TOOLS = { styleOf, flood, asOne, drawShadow };

export function drawText(target: DrawTarget, text: TextLeaf, m: Matrix, opacity: number): void {
  text.draw(target, m, opacity, TOOLS);
}
