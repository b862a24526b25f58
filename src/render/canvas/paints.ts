import { box, heightOf, padded, widthOf, type Box } from '../../geometry/box.js';
import { invert, moved, multiply, transformBox, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { ResolvedGradient, ResolvedPaint, ResolvedTexture } from '../../paint/resolved-paint.js';
import { transformed } from './draw-target.js';

type Style = string | CanvasGradient | CanvasPattern;

/** A paint as a fill or stroke style in the coordinates of a shape whose box is `bounds`. */
export function styleOf(context: Context2D, paint: ResolvedPaint, bounds: Box): Style {
  if (paint.type === 'solid') return paint.css;
  return paint.type === 'texture' ? patternOf(context, paint, bounds) : gradientOf(context, paint);
}

function patternOf(context: Context2D, paint: ResolvedTexture, bounds: Box): Style {
  const { repeat, smooth, clamps } = paint;
  const { bitmap, toShape } = paint.sample(bounds, context.getTransform());
  if (!bitmap.source) return 'transparent';
  const source = clamps ? bitmap.bordered(box(0, 0, bitmap.width, bitmap.height)) : bitmap.source;
  const pattern = context.createPattern(source, repeat ? 'repeat' : 'no-repeat');
  pattern?.setTransform(clamps ? multiply(toShape, moved(UNMOVED, -1, -1)) : toShape);
  context.imageSmoothingEnabled = smooth;
  return pattern ?? 'transparent';
}

function gradientOf(
  context: Context2D,
  { type, from, to, fromRadius, toRadius, stops }: ResolvedGradient,
): Style {
  const gradient =
    type === 'linear'
      ? context.createLinearGradient(from.x, from.y, to.x, to.y)
      : context.createRadialGradient(from.x, from.y, fromRadius, to.x, to.y, toRadius);
  for (const { offset, color } of stops) gradient.addColorStop(offset, color.css);
  return gradient;
}

/** Fills what `trace` adds to the path. A gradient or a texture has the canvas transform the points with it. */
export function fillWith(
  context: Context2D,
  paint: ResolvedPaint,
  bounds: Box,
  m: Matrix,
  rule: CanvasFillRule,
  trace: (m: Matrix) => void,
): void {
  context.beginPath();
  if (paint.type === 'solid') {
    context.fillStyle = paint.css;
    trace(m);
    return context.fill(rule);
  }
  transformed(context, m, () => {
    context.fillStyle = styleOf(context, paint, bounds);
    trace(UNMOVED);
    // Chromium judges a path convex before or after its transform, by what was drawn earlier, and anti-aliases
    // the two differently. With a second, empty subpath it is never convex.
    context.moveTo(bounds.minX, bounds.minY);
    context.lineTo(bounds.minX, bounds.minY);
    context.closePath();
    context.fill(rule);
  });
}

/** Covers all of the pixels in `area` with a paint, and maybe more. */
export function flood(context: Context2D, paint: ResolvedPaint, bounds: Box, m: Matrix, area: Box): void {
  const fill = (b: Box) => {
    context.fillStyle = styleOf(context, paint, bounds);
    context.fillRect(b.minX, b.minY, widthOf(b), heightOf(b));
  };
  if (paint.type === 'solid') return fill(area);
  const toLocal = invert(m);
  if (toLocal) transformed(context, m, () => fill(transformBox(toLocal, padded(area, 1))));
}
