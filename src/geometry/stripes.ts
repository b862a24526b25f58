import { V, type Vector } from './vector.js';

/**
 * Where a linear gradient from `first` must end for its stripes to run along `stripe`, the last one through `last`.
 * A canvas draws them at right angles to the gradient's line, which they no longer are after a skew.
 */
export function acrossStripes(first: Vector, last: Vector, stripe: Vector): Vector {
  const length = Math.hypot(stripe.x, stripe.y) || 1;
  const [normalX, normalY] = [stripe.y / length, -stripe.x / length];
  const distance = (last.x - first.x) * normalX + (last.y - first.y) * normalY;
  return V(first.x + normalX * distance, first.y + normalY * distance);
}
