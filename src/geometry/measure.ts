import { CLOSE, coordCount, cubicAt, LINE, MOVE, type Outline, type Verb } from './outline.js';

/** A place on a path. */
export interface PathPoint {
  readonly x: number;
  readonly y: number;
  /** The direction in which the path runs there, in radians. */
  readonly angle: number;
}

/** A curve's length is summed over this many equal steps of its parameter. */
const STEPS = 32;

/** Distances along an outline. As in SVG, a move from one subpath to the next has no length. */
export class PathMeasure {
  readonly length: number = 0;
  /** The coordinates of each line or cubic that has a length, from its start. */
  readonly #segments: number[][] = [];
  /** The distance at which each starts. */
  readonly #starts: number[] = [];
  readonly #first: PathPoint;

  /** `closePoints` closes a plain list of points. */
  constructor(outline: Outline, closePoints: boolean) {
    const { coords } = outline;
    this.#first = { x: coords[0] ?? 0, y: coords[1] ?? 0, angle: 0 };
    let at = 0;
    let subpath = 0;
    for (const verb of verbsOf(outline, closePoints)) {
      const from = at;
      at += coordCount(verb);
      if (verb === MOVE) {
        subpath = from;
        continue;
      }
      const segment = coords.slice(from - 2, at);
      if (verb === CLOSE) segment.push(coords[subpath], coords[subpath + 1]);
      const length = lengthOf(segment);
      if (!(length > 0)) continue;
      this.#segments.push(segment);
      this.#starts.push(this.length);
      this.length += length;
    }
  }

  /** A distance past either end gives that end. */
  pointAt(distance: number): PathPoint {
    const starts = this.#starts;
    if (starts.length === 0) return this.#first;
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= distance) low = middle;
      else high = middle;
    }
    const segment = this.#segments[low];
    const along = Math.max(0, Math.min(distance, this.length) - starts[low]);
    if (segment.length > 4) return pointOnCurve(segment, along);
    const [x0, y0, x1, y1] = segment;
    const t = along / lengthOf(segment);
    return { x: x0 + (x1 - x0) * t, y: y0 + (y1 - y0) * t, angle: Math.atan2(y1 - y0, x1 - x0) };
  }
}

/** `closePoints` closes a plain list of points. */
export function verbsOf({ coords, verbs }: Outline, closePoints: boolean): readonly Verb[] {
  if (verbs) return verbs;
  const lines = new Array<Verb>(coords.length / 2).fill(LINE).fill(MOVE, 0, 1);
  if (closePoints && lines.length > 0) lines.push(CLOSE);
  return lines;
}

function lengthOf(segment: number[]): number {
  if (segment.length === 4) return Math.hypot(segment[2] - segment[0], segment[3] - segment[1]);
  let length = 0;
  for (let step = 0; step < STEPS; step++) length += arcLength(segment, step / STEPS, (step + 1) / STEPS);
  return length;
}

function pointOnCurve(c: number[], distance: number): PathPoint {
  // Strides along the curve, and halves the stride whenever it would go too far.
  let t = 0;
  for (let stride = 1 / STEPS; t < 1 && stride > 1e-12;) {
    const length = arcLength(c, t, t + stride);
    if (length > distance) stride /= 2;
    else [t, distance] = [t + stride, distance - length];
  }
  // A curve stands still at an end whose control point lies on it.
  const inside = Math.max(1e-9, Math.min(t, 1 - 1e-9));
  return {
    x: cubicAt(c[0], c[2], c[4], c[6], t),
    y: cubicAt(c[1], c[3], c[5], c[7], t),
    angle: Math.atan2(derivative(c, 1, inside), derivative(c, 0, inside)),
  };
}

/** By Simpson's rule. */
function arcLength(c: number[], from: number, to: number): number {
  const speed = (t: number) => Math.hypot(derivative(c, 0, t), derivative(c, 1, t));
  return ((to - from) * (speed(from) + 4 * speed((from + to) / 2) + speed(to))) / 6;
}

/** Of a cubic's x for an `axis` of 0, and of its y for 1. */
function derivative(c: number[], axis: number, t: number): number {
  const leg = (i: number) => c[axis + i + 2] - c[axis + i];
  return 3 * ((1 - t) ** 2 * leg(0) + 2 * (1 - t) * t * leg(2) + t * t * leg(4));
}
