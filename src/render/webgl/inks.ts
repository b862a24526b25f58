import { box, type Box } from '../../geometry/box.js';
import { invert, matrix, multiply, type Matrix } from '../../geometry/matrix.js';
import type { GradientInk, Ink, TextureInk } from '../../shapes/paint/ink.js';
import { packed } from './batch.js';
import type { Kit } from './easel.js';
import { Kind } from './shaders.js';

/** Whether the GPU can paint with an ink. */
export function canUse({ bitmaps }: Kit, ink: Ink | null, bounds: Box, m: Matrix): boolean {
  return ink?.type !== 'texture' || bitmaps.fits(ink.sample(bounds, m).bitmap);
}

export function isOpaque(ink: Ink): boolean {
  if (ink.type === 'solid') return ink.alpha === 1;
  return ink.type === 'linear' && ink.stops.every(({ color }) => color.alpha === 1);
}

/** Has the next polygons painted with an ink, for a shape whose box is `bounds`. False if it paints nothing. */
export function useInk(kit: Kit, ink: Ink, bounds: Box, m: Matrix, opacity: number): boolean {
  if (ink.type === 'texture') return useTexture(kit, ink, bounds, m, opacity);
  if (ink.type !== 'solid') return useGradient(kit, ink, m, opacity);
  kit.batch.useColor(packed(ink, opacity));
  return true;
}

/** The shader's gradients start at the origin. A linear one ends at x = 1, and a radial one has a radius of 1. */
function useGradient({ batch, stops }: Kit, ink: GradientInk, m: Matrix, opacity: number): boolean {
  const { from, to, toRadius } = ink;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const linear = ink.type === 'linear';
  const [a, b] = linear ? [dx, dy] : [toRadius, 0];
  const toUnit = invert(multiply(m, matrix(a, b, -b, a, from.x, from.y)));
  if (!toUnit) return false;
  const [x, y] = linear ? [0, 0] : [dx / toRadius, dy / toRadius];
  const params = box(x, y, stops.firstOf(ink), ink.stops.length);
  batch.usePaint(linear ? Kind.Linear : Kind.Radial, stops.texture, toUnit, params, opacity);
  return true;
}

function useTexture(
  { batch, bitmaps }: Kit,
  ink: TextureInk,
  bounds: Box,
  m: Matrix,
  opacity: number,
): boolean {
  const { bitmap, toShape } = ink.sample(bounds, m);
  const texture = bitmaps.textureOf(bitmap);
  const toTexels = texture && invert(multiply(m, toShape));
  if (!texture || !toTexels) return false;
  const { width, height } = texture;
  if (ink.repeat) {
    // Far from the origin, 32-bit floats could not tell one texel from the next.
    toTexels.e %= width;
    toTexels.f %= height;
  }
  const outside = ink.repeat ? Kind.Repeated : ink.clamps ? 0 : Kind.Bordered;
  const kind = (ink.smooth ? Kind.Smooth : Kind.Texel) + outside;
  batch.usePaint(kind, texture, toTexels, box(0, 0, width, height), opacity);
  return true;
}
