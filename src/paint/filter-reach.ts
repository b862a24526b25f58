import { includeBox, padded, shifted, type Box } from '../geometry/box.js';
import { maxScale, UNMOVED, type Matrix } from '../geometry/matrix.js';
import { V, type Vector } from '../geometry/vector.js';
import type { FilterFunction } from './filter.js';

/** A blur has faded to nothing after this many standard deviations. */
export const REACH_PER_DEVIATION = 3;

/** Whether a function mixes a pixel with its neighbours, and does not merely change its colour. */
export function spreads({ name, color }: FilterFunction): boolean {
  return name === 'blur' || !!color;
}

/** How far a shadow is moved, where `m` takes local coordinates. */
export function offsetOf({ x, y }: FilterFunction, m: Matrix): Vector {
  return V(m.a * x + m.c * y, m.b * x + m.d * y);
}

/** The box that filtering spreads `area` to. `m` leads from local coordinates to those of the area. */
export function withFilter(area: Box, functions: readonly FilterFunction[] = [], m: Matrix = UNMOVED): Box {
  for (const part of functions.filter(spreads)) {
    const { x, y } = offsetOf(part, m);
    area = includeBox(padded(shifted(area, x, y), REACH_PER_DEVIATION * part.amount * maxScale(m)), area);
  }
  return area;
}
