import type { LineCap } from '../geometry/outline.js';
import type { Vector } from '../geometry/vector.js';
import type { Color } from '../paint/color.js';

/** A point of a path. */
export interface Point extends Vector {
  /** Blends into the colours of its neighbours. Without one, the point has the path's `fill` or `stroke`. */
  readonly color?: Color;
  /** How a stroke ends or turns here. Without one, `lineCap` and `lineJoin` rule. */
  readonly cap?: LineCap;
}

/** Makes a {@link Point}. */
export function P(x: number, y: number, color?: Color, cap?: LineCap): Point {
  if (cap === undefined) return color === undefined ? { x, y } : { x, y, color };
  return color === undefined ? { x, y, cap } : { x, y, color, cap };
}
