import { heightOf, padded, widthOf, type Box } from '../../geometry/box.js';
import { invert, matrix, maxScale, multiply, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { CanvasStyle, ResolvedPaint } from '../../paint/resolved-paint.js';
import { transformed } from './draw-target.js';

/** A paint as a fill or stroke style, for a shape whose box is `bounds` and which `m` takes to the context's units. */
export function styleOf(
  context: Context2D,
  paint: ResolvedPaint,
  bounds: Box,
  m: Matrix = UNMOVED,
): CanvasStyle {
  return paint.type === 'solid' ? paint.css : paint.canvasStyle(context, bounds, m);
}

/**
 * Runs `draw` with the context turned and squashed as by `m`, which shapes a pen and a paint. The move and the scale
 * stay out of the context, whose 32-bit floats blur what lies far from the origin. `draw` gets the way back from
 * pixels to the context's units.
 */
export function withShapeOf(context: Context2D, m: Matrix, draw: (back: Matrix) => void): void {
  const scale = maxScale(m);
  const shape = matrix(m.a / scale, m.b / scale, m.c / scale, m.d / scale);
  const back = invert(shape);
  if (back) transformed(context, shape, () => draw(back));
}

/** Fills what `trace` adds to the path. It is given `m`, to take the points to the context's pixels. */
export function fillWith(
  context: Context2D,
  paint: ResolvedPaint,
  bounds: Box,
  m: Matrix,
  rule: CanvasFillRule,
  trace: (m: Matrix) => void,
): void {
  context.beginPath();
  trace(m);
  const fill = (toContext: Matrix) => {
    context.fillStyle = styleOf(context, paint, bounds, toContext);
    context.fill(rule);
  };
  if (paint.type !== 'radial' && paint.type !== 'conic') return fill(m);
  // Chromium judges a path convex before or after its transform, by what was drawn earlier, and anti-aliases
  // the two differently. With a second, empty subpath it is never convex.
  context.moveTo(0, 0);
  context.lineTo(0, 0);
  context.closePath();
  withShapeOf(context, multiply(m, paint.matrix), (back) => fill(multiply(back, m)));
}

/** Covers all of the pixels in `area` with a paint, and maybe more. */
export function flood(context: Context2D, paint: ResolvedPaint, bounds: Box, m: Matrix, area: Box): void {
  const covered = paint.type === 'solid' ? area : padded(area, 1);
  context.fillStyle = styleOf(context, paint, bounds, m);
  context.fillRect(covered.minX, covered.minY, widthOf(covered), heightOf(covered));
}
