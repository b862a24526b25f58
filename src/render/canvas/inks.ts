import { box, heightOf, padded, widthOf, type Box } from '../../geometry/box.js';
import { invert, moved, multiply, transformBox, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../shapes/canvas-factory.js';
import type { GradientInk, Ink, TextureInk } from '../../shapes/paint/ink.js';
import { transformed } from './sheet.js';

type Style = string | CanvasGradient | CanvasPattern;

/** An ink as a fill or stroke style in the coordinates of a shape whose box is `bounds`. */
export function styleOf(context: Context2D, ink: Ink, bounds: Box): Style {
  if (ink.type === 'solid') return ink.css;
  return ink.type === 'texture' ? patternOf(context, ink, bounds) : gradientOf(context, ink);
}

function patternOf(context: Context2D, ink: TextureInk, bounds: Box): Style {
  const { repeat, smooth, clamps } = ink;
  const { bitmap, toShape } = ink.sample(bounds, context.getTransform());
  if (!bitmap.source) return 'transparent';
  const source = clamps ? bitmap.bordered(box(0, 0, bitmap.width, bitmap.height)) : bitmap.source;
  const pattern = context.createPattern(source, repeat ? 'repeat' : 'no-repeat');
  pattern?.setTransform(clamps ? multiply(toShape, moved(UNMOVED, -1, -1)) : toShape);
  context.imageSmoothingEnabled = smooth;
  return pattern ?? 'transparent';
}

function gradientOf(context: Context2D, { type, from, to, fromRadius, toRadius, stops }: GradientInk): Style {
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
  ink: Ink,
  bounds: Box,
  m: Matrix,
  rule: CanvasFillRule,
  trace: (m: Matrix) => void,
): void {
  context.beginPath();
  if (ink.type === 'solid') {
    context.fillStyle = ink.css;
    trace(m);
    return context.fill(rule);
  }
  transformed(context, m, () => {
    context.fillStyle = styleOf(context, ink, bounds);
    trace(UNMOVED);
    // Chromium judges a path convex before or after its transform, by what was drawn earlier, and anti-aliases
    // the two differently. With a second, empty subpath it is never convex.
    context.moveTo(bounds.minX, bounds.minY);
    context.lineTo(bounds.minX, bounds.minY);
    context.closePath();
    context.fill(rule);
  });
}

/** Covers all of the pixels in `area` with an ink, and maybe more. */
export function flood(context: Context2D, ink: Ink, bounds: Box, m: Matrix, area: Box): void {
  const fill = (b: Box) => {
    context.fillStyle = styleOf(context, ink, bounds);
    context.fillRect(b.minX, b.minY, widthOf(b), heightOf(b));
  };
  if (ink.type === 'solid') return fill(area);
  const toLocal = invert(m);
  if (toLocal) transformed(context, m, () => fill(transformBox(toLocal, padded(area, 1))));
}
