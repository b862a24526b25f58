import { V } from '../geometry/vector.js';
import { blendNumbers, mix, type Blend } from '../properties/kinds.js';
import type { Kind } from '../properties/property.js';
import { parseColor, solid, type Color } from './color.js';
import { resolvePaint, type ResolvedPaint } from './resolved-paint.js';
import { toShadow, type CastShadow, type Shadow } from './shadow.js';

/** With premultiplied alpha, so that a fade from `transparent`, or from no paint, does not pass through grey. */
export function blendColors(from: unknown, to: unknown): Blend<string> | null {
  const [start, end] = [from, to].map((color) => parseColor((color ?? 'transparent') as Color));
  if (!start || !end) return null;
  return (overshooting) => {
    const progress = Math.min(Math.max(overshooting, 0), 1);
    const alpha = mix(start.alpha, end.alpha, progress);
    const share = alpha && (end.alpha * progress) / alpha;
    const channel = (shift: number) =>
      Math.round(mix((start.rgb >> shift) & 255, (end.rgb >> shift) & 255, share));
    return `rgba(${[16, 8, 0].map(channel)},${alpha.toFixed(3)})`;
  };
}

export const color: Kind<Color> = {
  name: 'color',
  check: (name, value) => solid(name, value).source,
  blend: blendColors,
};

export const paint: Kind<ResolvedPaint | null> = { name: 'paint', check: resolvePaint, blend: blendColors };

export const shadow: Kind<CastShadow | null> = {
  name: 'shadow',
  check: (_name, value) => toShadow(value),
  blend(from: Shadow | null, to: Shadow | null) {
    const none = { color: 'transparent', blur: 0, offset: V(0, 0) };
    const [start, end] = [from, to].map((value) => toShadow(value ?? none)?.source as Required<Shadow>);
    const colorAt = blendColors(start.color, end.color);
    const offsetAt = blendNumbers(start.offset, end.offset);
    return (progress) => ({
      color: colorAt?.(progress),
      blur: Math.max(0, mix(start.blur, end.blur, progress)),
      offset: offsetAt?.(progress),
    });
  },
};
