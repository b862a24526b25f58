import { box, type Box } from '../../geometry/box.js';
import { invert, matrix, multiply, type Matrix } from '../../geometry/matrix.js';
import { V, type Vector } from '../../geometry/vector.js';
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
  if (paint.type === 'texture' || paint.stops.some(({ color }) => color.alpha < 1)) return false;
  const drift = Math.hypot(paint.to.x - paint.from.x, paint.to.y - paint.from.y);
  // A gradient between two circles paints only a cone, unless one lies inside the other.
  if (paint.type === 'radial') return drift < Math.abs(paint.toRadius - paint.fromRadius);
  return paint.type === 'conic' || drift > 0;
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

const SPREADS = { pad: 0, repeat: Kind.Repeated, reflect: Kind.Reflected };

function useGradient(
  { batch, stops }: Resources,
  paint: ResolvedGradient,
  m: Matrix,
  opacity: number,
): boolean {
  const { kind, axis, params } = unitGradient(paint);
  const fromUnit = matrix(axis.x, axis.y, -axis.y, axis.x, paint.from.x, paint.from.y);
  const toUnit = invert(multiply(multiply(m, paint.matrix), fromUnit));
  if (!toUnit) return false;
  // After many repeats, 32-bit floats could not tell where in one a pixel is.
  if (kind === Kind.Linear && paint.spread !== 'pad') toUnit.e %= 2;
  const withStops = box(params[0], params[1], stops.firstOf(paint), paint.stops.length);
  batch.usePaint(kind + SPREADS[paint.spread], stops.texture, toUnit, withStops, opacity);
  return true;
}

/** The shader's gradients start at the origin and run along x. `axis` is its (1, 0) in the gradient's coordinates. */
function unitGradient(paint: ResolvedGradient): { kind: number; axis: Vector; params: [number, number] } {
  const { type, from, to, fromRadius, toRadius, startAngle, sweep } = paint;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const polar = (length: number, angle: number) => V(length * Math.cos(angle), length * Math.sin(angle));
  if (type === 'linear') return { kind: Kind.Linear, axis: V(dx, dy), params: [0, 0] };
  if (type === 'conic')
    return { kind: Kind.Conic, axis: polar(1, startAngle), params: [(2 * Math.PI) / sweep, 0] };
  const unit = fromRadius + toRadius;
  const axis = polar(unit, Math.atan2(dy, dx));
  return { kind: Kind.Radial, axis, params: [Math.hypot(dx, dy) / unit, fromRadius / unit] };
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
