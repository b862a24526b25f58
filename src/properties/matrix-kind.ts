import { matrix, type Matrix } from '../geometry/matrix.js';
import { compose, decompose, type LinearParts } from '../geometry/placement.js';
import { fail } from './checks.js';
import { blendNumbers, finite, listOf } from './kinds.js';
import type { Kind } from './property.js';

/** An affine transform as in Canvas 2D and SVG: x' = a x + c y + e, and y' = b x + d y + f. */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export function toTransform({ a, b, c, d, e, f }: Matrix): Transform {
  // Adding 0 turns -0 into 0.
  return Object.freeze([a + 0, b + 0, c + 0, d + 0, e + 0, f + 0] as const);
}

const numbers = listOf(finite);

export const transform: Kind<Matrix> = {
  name: 'transform',
  check(name, value: Transform) {
    const entries = numbers.check(name, value as never);
    return entries.length === 6 ? matrix(...entries) : fail(name, value, 'six numbers');
  },
  // By parts, as the entries of a half turn would pass through nothing.
  blend(from: Transform, to: Transform) {
    const [start, end] = [from, to].map((m) => ({ ...decompose(matrix(...m)), e: m[4], f: m[5] }));
    end.rotation -= 2 * Math.PI * Math.round((end.rotation - start.rotation) / (2 * Math.PI));
    const partsAt = blendNumbers(start, end);
    return (progress) => {
      const parts = partsAt?.(progress) as LinearParts & Pick<Matrix, 'e' | 'f'>;
      return toTransform({ ...compose(parts), e: parts.e, f: parts.f });
    };
  },
};
