import { box, copyBox, emptyBox, isEmpty, type Box } from './box.js';
import { V, type Vector } from './vector.js';

/** An affine transform, laid out as in Canvas 2D: x' = a x + c y + e, y' = b x + d y + f. */
export interface Matrix {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;
}

/** Boxes are clamped to this, so that their areas stay finite in the R-tree and their pixels countable. */
export const FARTHEST = 1e15;

export function matrix(a = 1, b = 0, c = 0, d = 1, e = 0, f = 0): Matrix {
  return { a, b, c, d, e, f };
}

export const UNMOVED: Readonly<Matrix> = /* @__PURE__ */ matrix();

/** Scale, then rotate, then move. */
export function placement(x: number, y: number, rotation: number, scaleX: number, scaleY: number): Matrix {
  // Quarter turns come out exact, so that they stay on the pixel grid.
  const exact = (value: number) => (Math.abs(value) < 1e-15 ? 0 : value);
  const cos = exact(Math.cos(rotation));
  const sin = exact(Math.sin(rotation));
  return matrix(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y);
}

/** The transform that applies `inner` first. `out` may be either operand. */
export function multiply(outer: Matrix, inner: Matrix, out = matrix()): Matrix {
  const { a, b, c, d, e, f } = outer;
  const { a: ia, b: ib, c: ic, d: id, e: ie, f: jf } = inner;
  out.a = a * ia + c * ib;
  out.b = b * ia + d * ib;
  out.c = a * ic + c * id;
  out.d = b * ic + d * id;
  out.e = a * ie + c * jf + e;
  out.f = b * ie + d * jf + f;
  return out;
}

/** `m`, followed by a move. */
export function moved(m: Matrix, x: number, y: number): Matrix {
  return matrix(m.a, m.b, m.c, m.d, m.e + x, m.f + y);
}

/** The inverse, or null when `m` flattens the plane or overflows. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | null {
  const det = a * d - b * c;
  const inverse = matrix(d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
  return Number.isFinite(det + inverse.a + inverse.b + inverse.c + inverse.d + inverse.e + inverse.f)
    ? inverse
    : null;
}

export function apply(m: Matrix, x: number, y: number): Vector {
  return V(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f);
}

export function sameLinearPart(m: Matrix, n: Matrix): boolean {
  return m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d;
}

export function sameMatrix(m: Matrix, n: Matrix): boolean {
  return sameLinearPart(m, n) && m.e === n.e && m.f === n.f;
}

/** True when rectangles stay upright: no rotation but quarter turns. */
export function keepsAxes(m: Matrix): boolean {
  return (m.b === 0 && m.c === 0) || (m.a === 0 && m.d === 0);
}

/** True when circles stay circles: no skew, and one scale both ways. */
export function keepsCircles({ a, b, c, d }: Matrix): boolean {
  return (a === d && b === -c) || (a === -d && b === c);
}

/** The most that `m` stretches any length (its larger singular value). */
export function maxScale({ a, b, c, d }: Matrix): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}

/** The least that `m` stretches any length. */
export function minScale(m: Matrix): number {
  return Math.abs(m.a * m.d - m.b * m.c) / maxScale(m) || 0;
}

/** The upright box around the image of `b`. Never holds NaN or an infinity, unless empty. */
export function transformBox(m: Matrix, { minX, minY, maxX, maxY }: Box, out = emptyBox()): Box {
  const { min, max } = Math;
  out.minX = m.e + min(m.a * minX, m.a * maxX) + min(m.c * minY, m.c * maxY);
  out.maxX = m.e + max(m.a * minX, m.a * maxX) + max(m.c * minY, m.c * maxY);
  out.minY = m.f + min(m.b * minX, m.b * maxX) + min(m.d * minY, m.d * maxY);
  out.maxY = m.f + max(m.b * minX, m.b * maxX) + max(m.d * minY, m.d * maxY);
  return clamped(out, minX <= maxX && minY <= maxY);
}

/** As `transformBox`, for a move alone. */
export function translateBox({ minX, minY, maxX, maxY }: Box, x: number, y: number, out: Box): Box {
  out.minX = x + minX;
  out.minY = y + minY;
  out.maxX = x + maxX;
  out.maxY = y + maxY;
  return clamped(out, minX <= maxX && minY <= maxY);
}

/** Keeps a box within `FARTHEST`, or empties it if it is the image of nothing. */
function clamped(b: Box, isOfSomething: boolean): Box {
  const { minX, minY, maxX, maxY } = b;
  if (isOfSomething && minX > -FARTHEST && minY > -FARTHEST && maxX < FARTHEST && maxY < FARTHEST) return b;
  if (!isOfSomething || isEmpty(b)) return copyBox(b, emptyBox());
  return copyBox(b, box(clamp(minX), clamp(minY), clamp(maxX), clamp(maxY)));
}

function clamp(value: number): number {
  return Math.max(-FARTHEST, Math.min(FARTHEST, value));
}

/** A new list of x and y by turns. */
export function transformCoords(coords: readonly number[], { a, b, c, d, e, f }: Matrix): number[] {
  return coords.map((value, i) =>
    i % 2 ? b * coords[i - 1] + d * value + f : a * value + c * coords[i + 1] + e,
  );
}
