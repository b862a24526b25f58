import { apply, type Matrix } from '../geometry/matrix.js';
import { compose, type LinearParts } from '../geometry/placement.js';
import { V, type Vector } from '../geometry/vector.js';
import type { Effects } from './effects.js';

/** What most shapes never set, so that they can share one. */
export interface Pose extends LinearParts {
  opacity: number;
  /** The scale, the skew and the rotation, or null when there is none. */
  linear: Matrix | null;
  /** Null while the pivot is the origin. */
  pivot: Pivot | null;
  effects: Effects | null;
}

/** With a pivot, a node's own `x` and `y` are where its origin ends up, and `position` is what was assigned. */
export interface Pivot {
  readonly point: Vector;
  position: Vector;
}

export const REST: Readonly<Pose> = {
  rotation: 0,
  scaleX: 1,
  scaleY: 1,
  skewX: 0,
  skewY: 0,
  opacity: 1,
  linear: null,
  pivot: null,
  effects: null,
};

export function linearOf(parts: LinearParts): Matrix | null {
  const { rotation, scaleX, scaleY, skewX, skewY } = parts;
  return rotation || skewX || skewY || scaleX !== 1 || scaleY !== 1 ? compose(parts) : null;
}

/** How far the origin must move for the pivot to stay put. */
export function pivotShift({ linear, pivot }: Pose): Vector {
  if (!linear || !pivot) return V(0, 0);
  const { x, y } = pivot.point;
  const turned = apply(linear, x, y);
  return Number.isFinite(turned.x + turned.y) ? V(x - turned.x, y - turned.y) : V(0, 0);
}
