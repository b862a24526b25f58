import type { Bounds, Vector } from '../index.js';

/** `[a, b, c, d, e, f]`, as in SVG's `matrix()`. */
export type Matrix = readonly [number, number, number, number, number, number];

/** A rectangle as SVG gives one. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Matrix {
  return x === 0 && y === 0 ? IDENTITY : [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return radians === 0 ? IDENTITY : [cos, sin, -sin, cos, 0, 0];
}

/** The product in the order of a transform list: the last is applied to a point first. */
export function multiply(...matrices: Matrix[]): Matrix {
  let product = IDENTITY;
  for (const next of matrices) {
    if (next === IDENTITY) continue;
    const [a, b, c, d] = product;
    const { x, y } = transformPoint(product, next[4], next[5]);
    product = [
      a * next[0] + c * next[1],
      b * next[0] + d * next[1],
      a * next[2] + c * next[3],
      b * next[2] + d * next[3],
      x,
      y,
    ];
  }
  return product;
}

export function invert(matrix: Matrix): Matrix | null {
  if (matrix === IDENTITY) return matrix;
  const [a, b, c, d, e, f] = matrix;
  const area = a * d - b * c;
  const inverse: Matrix = [
    d / area,
    -b / area,
    -c / area,
    a / area,
    (c * f - d * e) / area,
    (b * e - a * f) / area,
  ];
  return inverse.every(Number.isFinite) ? inverse : null;
}

export function isIdentity(matrix: Matrix): boolean {
  return matrix === IDENTITY || matrix.every((value, i) => value === IDENTITY[i]);
}

/** How much a matrix stretches, along the axis that it stretches most. */
export function largestScale([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** Maps the unit square onto a rectangle. */
export function unitSquareTo({ x, y, width, height }: Rect): Matrix {
  return [width, 0, 0, height, x, y];
}

export function transformPoint(matrix: Matrix, x: number, y: number): Vector {
  return { x: matrix[0] * x + matrix[2] * y + matrix[4], y: matrix[1] * x + matrix[3] * y + matrix[5] };
}

/** The upright rectangle around a transformed one. */
export function transformRect(matrix: Matrix, { x, y, width, height }: Rect): Rect {
  const [a, b, c, d] = matrix;
  const center = transformPoint(matrix, x + width / 2, y + height / 2);
  const across = Math.abs(a) * width + Math.abs(c) * height;
  const down = Math.abs(b) * width + Math.abs(d) * height;
  return { x: center.x - across / 2, y: center.y - down / 2, width: across, height: down };
}

export function toRect({ min, max }: Bounds): Rect {
  return { x: min.x, y: min.y, width: max.x - min.x, height: max.y - min.y };
}

export function union(first: Rect | null, second: Rect | null): Rect | null {
  if (!first || !second) return first ?? second;
  const [x, y] = [Math.min(first.x, second.x), Math.min(first.y, second.y)];
  const right = Math.max(first.x + first.width, second.x + second.width);
  const bottom = Math.max(first.y + first.height, second.y + second.height);
  return { x, y, width: right - x, height: bottom - y };
}

export function intersection(first: Rect, second: Rect): Rect {
  const [x, y] = [Math.max(first.x, second.x), Math.max(first.y, second.y)];
  const right = Math.min(first.x + first.width, second.x + second.width);
  const bottom = Math.min(first.y + first.height, second.y + second.height);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

export function inflate({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** Whether `outer` holds all of `inner`, rounding errors aside. */
export function encloses(outer: Rect, inner: Rect): boolean {
  const { x, y, width, height } = inflate(outer, 1e-6 * Math.min(outer.width, outer.height));
  return (
    inner.x >= x && inner.y >= y && inner.x + inner.width <= x + width && inner.y + inner.height <= y + height
  );
}

export function hasArea(rect: Rect | null): rect is Rect {
  return !!rect && rect.width > 0 && rect.height > 0;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
