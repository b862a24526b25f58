import { includeBox, padded, shifted, type Box } from '../geometry/box.js';
import { V, type Vector } from '../geometry/vector.js';
import { fail, nonNegative, vector } from '../properties/checks.js';
import { solid, type Color, type Solid } from './color.js';

/** A drop shadow. It scales and turns with its shape, and is neither hit nor part of `bounds`. */
export interface Shadow {
  /** Half-transparent black by default. */
  readonly color?: Color;
  /** As Canvas 2D's `shadowBlur`. 0 by default. */
  readonly blur?: number;
  /** None by default. */
  readonly offset?: Vector;
}

export interface CastShadow {
  readonly source: Shadow;
  readonly color: Solid;
  readonly blur: number;
  readonly offset: Vector;
}

/** A blur is two standard deviations, and has faded to nothing after three. */
export const REACH_PER_BLUR = 1.5;

export function toShadow(shadow: Shadow | null | undefined): CastShadow | null {
  if (shadow === null || shadow === undefined) return null;
  if (typeof shadow !== 'object') fail('shadow', shadow, 'an object or null');
  const { color: css = '#00000080', blur: width = 0, offset: shift = V(0, 0), ...others } = shadow;
  for (const key in others) fail('A property of shadow', key, 'color, blur or offset');
  const color = solid('shadow.color', css);
  const blur = nonNegative('shadow.blur', width);
  const offset = Object.freeze(vector('shadow.offset', shift));
  return { source: Object.freeze({ color: css, blur, offset }), color, blur, offset };
}

export function sameShadow(a: CastShadow | null, b: CastShadow | null): boolean {
  return (
    a?.color.source === b?.color.source &&
    a?.blur === b?.blur &&
    a?.offset.x === b?.offset.x &&
    a?.offset.y === b?.offset.y
  );
}

export function withShadow(shape: Box, shadow: CastShadow | null): Box {
  if (!shadow) return shape;
  const { offset, blur } = shadow;
  return includeBox(padded(shifted(shape, offset.x, offset.y), blur * REACH_PER_BLUR), shape);
}
