import { padded } from '../../geometry/box.js';
import { multiply, transformBox, type Matrix } from '../../geometry/matrix.js';
import { BLACK } from '../../paint/color.js';
import type { PathNode } from '../../scene/path-node.js';
import { drawBody, fillOutline } from './draw-path.js';
import { drawShadow } from './draw-shadow.js';
import { asOne, composited, type Drawing, type DrawTarget } from './draw-target.js';
import { flood } from './paints.js';

/** Draws a path whose stroke has arrowheads, lies to one side or does not scale, and its shadow. */
export function drawParts(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void {
  const parts = path.partsAt(m);
  const { fill, stroke, toPath, side, separable } = parts;
  const { outline, style, strokePaint, blend } = path;
  const apart = (on: DrawTarget, placed: Matrix, alpha: number, drawing: Drawing) =>
    asOne(on, placed, padded(transformBox(placed, parts.bounds), 1), alpha, drawing);

  const drawStroke: Drawing = (on, placed) => {
    const { context } = on;
    for (const part of stroke) drawBody(on, part, multiply(placed, toPath), 1);
    if (side) {
      const keep = side === 'inside' ? 'destination-in' : 'destination-out';
      composited(context, keep, () => fillOutline(context, outline, BLACK, placed, style.fillRule));
    }
    if (separable || blend || !strokePaint) return;
    composited(context, 'source-in', () => flood(context, strokePaint, parts.bounds, placed, on.frame));
  };
  const drawAll: Drawing = (on, placed) => {
    if (fill) drawBody(on, fill, placed, 1);
    if (separable) drawStroke(on, placed);
    else apart(on, placed, 1, drawStroke);
  };

  if (style.shadow) {
    target.context.globalAlpha = opacity;
    drawShadow(target, style.shadow, parts.bounds, m, drawAll);
    target.context.globalAlpha = 1;
  }
  if (opacity < 1) apart(target, m, opacity, drawAll);
  else drawAll(target, m);
}
