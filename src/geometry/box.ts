import { V, type Bounds } from './vector.js';

/** The flat form of {@link Bounds} used inside the library. Empty when its minimum exceeds its maximum. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/**
 * Not a literal, for V8's sake: it moves a literal to its slow old space once many of them have lived long, and gives
 * whole numbers a heap cell each in a field that has only ever held numbers. These fields start undefined.
 */
class PlainBox implements Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;

  constructor(minX: number, minY: number, maxX: number, maxY: number) {
    this.minX = minX;
    this.minY = minY;
    this.maxX = maxX;
    this.maxY = maxY;
  }
}

export function box(minX: number, minY: number, maxX: number, maxY: number): Box {
  return new PlainBox(minX, minY, maxX, maxY);
}

export function emptyBox(): Box {
  return box(Infinity, Infinity, -Infinity, -Infinity);
}

/** An empty box to be written again and again. Its sides start as numbers, which V8 then changes in place. */
export function scratchBox(): Box {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

export function isEmpty(b: Box): boolean {
  return !(b.minX <= b.maxX && b.minY <= b.maxY);
}

export function hasArea(b: Box): boolean {
  return b.minX < b.maxX && b.minY < b.maxY;
}

export function widthOf(b: Box): number {
  return b.maxX - b.minX;
}

export function heightOf(b: Box): number {
  return b.maxY - b.minY;
}

export function areaOf(b: Box): number {
  return hasArea(b) ? widthOf(b) * heightOf(b) : 0;
}

export function copyBox(to: Box, from: Box): Box {
  to.minX = from.minX;
  to.minY = from.minY;
  to.maxX = from.maxX;
  to.maxY = from.maxY;
  return to;
}

export function sameBox(a: Box, b: Box): boolean {
  return a.minX === b.minX && a.minY === b.minY && a.maxX === b.maxX && a.maxY === b.maxY;
}

export function includePoint(b: Box, x: number, y: number): void {
  if (x < b.minX) b.minX = x;
  if (y < b.minY) b.minY = y;
  if (x > b.maxX) b.maxX = x;
  if (y > b.maxY) b.maxY = y;
}

export function includeBox(b: Box, other: Box): Box {
  if (other.minX < b.minX) b.minX = other.minX;
  if (other.minY < b.minY) b.minY = other.minY;
  if (other.maxX > b.maxX) b.maxX = other.maxX;
  if (other.maxY > b.maxY) b.maxY = other.maxY;
  return b;
}

export function unionOf(boxes: readonly Box[]): Box {
  return boxes.reduce(includeBox, emptyBox());
}

/** By how much the box around two boxes is larger than they are together. */
export function wasteOf(a: Box, b: Box): number {
  const { max, min } = Math;
  const around = (max(a.maxX, b.maxX) - min(a.minX, b.minX)) * (max(a.maxY, b.maxY) - min(a.minY, b.minY));
  return around - areaOf(a) - areaOf(b);
}

export function intersection(a: Box, b: Box): Box {
  const { max, min } = Math;
  return box(max(a.minX, b.minX), max(a.minY, b.minY), min(a.maxX, b.maxX), min(a.maxY, b.maxY));
}

/** The parts of `boxes` that lie in `limit`. */
export function clipBoxes(boxes: readonly Box[], limit: Box): Box[] {
  const parts: Box[] = [];
  for (const b of boxes) {
    const part = overlaps(b, limit) && intersection(b, limit);
    if (part && hasArea(part)) parts.push(part);
  }
  return parts;
}

/** True when the boxes share a point, be it only on an edge. */
export function touches(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

/** True when the boxes share some area, once `b` is padded by `reach`. */
export function overlaps(a: Box, b: Box, reach = 0): boolean {
  return (
    a.minX < b.maxX + reach && a.maxX > b.minX - reach && a.minY < b.maxY + reach && a.maxY > b.minY - reach
  );
}

export function encloses(outer: Box, inner: Box): boolean {
  return (
    outer.minX <= inner.minX &&
    outer.minY <= inner.minY &&
    outer.maxX >= inner.maxX &&
    outer.maxY >= inner.maxY
  );
}

export function padded(b: Box, by: number): Box {
  return box(b.minX - by, b.minY - by, b.maxX + by, b.maxY + by);
}

export function shifted(b: Box, x: number, y: number): Box {
  return box(b.minX + x, b.minY + y, b.maxX + x, b.maxY + y);
}

/** Rounding noise, such as that of 0.1 * 30, must not claim another pixel. */
export const PIXEL_NOISE = 1e-6;

/** The smallest box on a grid of `step` that holds `b`. */
export function roundedOut(b: Box, step = 1): Box {
  return box(
    Math.floor(b.minX / step + PIXEL_NOISE) * step,
    Math.floor(b.minY / step + PIXEL_NOISE) * step,
    Math.ceil(b.maxX / step - PIXEL_NOISE) * step,
    Math.ceil(b.maxY / step - PIXEL_NOISE) * step,
  );
}

export function toBounds(b: Box): Bounds {
  return isEmpty(b) ? { min: V(0, 0), max: V(0, 0) } : { min: V(b.minX, b.minY), max: V(b.maxX, b.maxY) };
}
