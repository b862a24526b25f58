import { V, type Bounds, type Shape, type Transform, type Vector } from '../index.js';

/** The transform that applies the last one first. */
export function multiply(...transforms: Transform[]): Transform {
  return transforms.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);
}

/** Of a transform that flattens the plane, one that takes every point to the origin. */
export function invert([a, b, c, d, e, f]: Transform): Transform {
  const det = a * d - b * c || Infinity;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function apply([a, b, c, d, e, f]: Transform, { x, y }: Vector): Vector {
  return V(a * x + c * y + e, b * x + d * y + f);
}

export const translation = ({ x, y }: Vector): Transform => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number): Transform => [x, 0, 0, y, 0, 0];

export function rotation(angle: number): Transform {
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
}

/** From a shape's coordinates to the window's. */
export function toWindowOf(shape: Shape): Transform {
  const [origin, right, down] = [V(0, 0), V(1, 0), V(0, 1)].map((point) => shape.toWindow(point));
  return [right.x - origin.x, right.y - origin.y, down.x - origin.x, down.y - origin.y, origin.x, origin.y];
}

/** How many of a shape's units make a pixel of the window, on average. */
export function pixelIn(shape: Shape): number {
  const [a, b, c, d] = toWindowOf(shape);
  return 1 / Math.sqrt(Math.abs(a * d - b * c));
}

export const add = (a: Vector, b: Vector): Vector => V(a.x + b.x, a.y + b.y);
export const subtract = (a: Vector, b: Vector): Vector => V(a.x - b.x, a.y - b.y);
export const distance = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y);
export const between = (a: Vector, b: Vector, t = 0.5): Vector =>
  V(a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t);
export const middleOf = ({ min, max }: Bounds): Vector => between(min, max);

/** Clockwise from the top left. */
export function cornersOf({ min, max }: Bounds): Vector[] {
  return [min, V(max.x, min.y), max, V(min.x, max.y)];
}

export function boundsAround(points: readonly Vector[]): Bounds {
  let { x: minX, y: minY } = points[0] ?? V(0, 0);
  let [maxX, maxY] = [minX, minY];
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { min: V(minX, minY), max: V(maxX, maxY) };
}

/** Path data for straight lines through points. */
export function lineData(points: readonly Vector[], closed = false): string {
  return points.map(({ x, y }, i) => `${i ? 'L' : 'M'}${x} ${y}`).join('') + (closed ? 'Z' : '');
}
