import { box, type Box } from '../../geometry/box.js';
import { invert, matrix, multiply, type Matrix } from '../../geometry/matrix.js';
import type { ResolvedGradient, ResolvedPaint, ResolvedTexture } from '../../paint/resolved-paint.js';
import { packed } from './colors.js';
import type { Resources } from './draw-context.js';
import { Kind } from './paint-shader.js';

/** Whether the GPU can paint with a paint. */
export function canUse({ bitmaps }: Resources, paint: ResolvedPaint | null, bounds: Box, m: Matrix): boolean {
  return paint?.type !== 'texture' || bitmaps.fits(paint.sample(bounds, m).bitmap);
}

export function isOpaque(paint: ResolvedPaint): boolean {
  if (paint.type === 'solid') return paint.alpha === 1;
  return paint.type === 'linear' && paint.stops.every(({ color }) => color.alpha === 1);
}

/** Has the next polygons painted with a paint, for a shape whose box is `bounds`. False if it paints nothing. */
export function usePaint(
  resources: Resources,
  paint: ResolvedPaint,
  bounds: Box,
  m: Matrix,
  opacity: number,
): boolean {
  if (paint.type === 'texture') return useTexture(resources, paint, bounds, m, opacity);
  if (paint.type !== 'solid') return useGradient(resources, paint, m, opacity);
  resources.batch.useColor(packed(paint, opacity));
  return true;
}

/** The shader's gradients start at the origin. A linear one ends at x = 1, and a radial one has a radius of 1. */
function useGradient(
  { batch, stops }: Resources,
  paint: ResolvedGradient,
  m: Matrix,
  opacity: number,
): boolean {
  const { from, to, toRadius } = paint;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const linear = paint.type === 'linear';
  const [a, b] = linear ? [dx, dy] : [toRadius, 0];
  const toUnit = invert(multiply(m, matrix(a, b, -b, a, from.x, from.y)));
  if (!toUnit) return false;
  const [x, y] = linear ? [0, 0] : [dx / toRadius, dy / toRadius];
  const params = box(x, y, stops.firstOf(paint), paint.stops.length);
  batch.usePaint(linear ? Kind.Linear : Kind.Radial, stops.texture, toUnit, params, opacity);
  return true;
}

function useTexture(
  { batch, bitmaps }: Resources,
  paint: ResolvedTexture,
  bounds: Box,
  m: Matrix,
  opacity: number,
): boolean {
  const { bitmap, toShape } = paint.sample(bounds, m);
  const texture = bitmaps.textureOf(bitmap);
  const toTexels = texture && invert(multiply(m, toShape));
  if (!texture || !toTexels) return false;
  const { width, height } = texture;
  if (paint.repeat) {
    // Far from the origin, 32-bit floats could not tell one texel from the next.
    toTexels.e %= width;
    toTexels.f %= height;
  }
  const outside = paint.repeat ? Kind.Repeated : paint.clamps ? 0 : Kind.Bordered;
  const kind = (paint.smooth ? Kind.Smooth : Kind.Texel) + outside;
  batch.usePaint(kind, texture, toTexels, box(0, 0, width, height), opacity);
  return true;
}
