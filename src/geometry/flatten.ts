import { touches, type Box } from './box.js';
import { CLOSE, CUBIC, cubicAt, MOVE, polygon, type Outline } from './outline.js';

/** The tag of a vertex inside a curve, where a stroke turns smoothly whatever its join. */
export const SMOOTH = -1;
const CORNER = -2;

const MAX_STEPS = 512;
/** Each makes a curve's steps four times as close. It also bounds the work where all of the curve is near. */
const MOST_HALVINGS = 8;
/** A very short first and last chord give caps and joins the curve's own tangent. */
const TANGENT_STEP = 1e-4;

/** One subpath as straight segments. No two neighbouring vertices are equal. */
export interface Polyline {
  coords: number[];
  /** For each vertex: its index in a list of points (a fraction where a dash cuts), else a negative mark. */
  tags: number[];
  closed: boolean;
  /** Set on a part of a longer line, at each end that goes on and so has no cap. */
  cutStart?: boolean;
  cutEnd?: boolean;
  /** For a line of a single vertex: the direction that its caps face. */
  heading?: number;
}

export function addVertex({ coords, tags }: Polyline, x: number, y: number, tag: number): void {
  const n = coords.length;
  if (n > 0 && coords[n - 2] === x && coords[n - 1] === y) return;
  coords.push(x, y);
  tags.push(tag);
}

/** Points `from` up to but not including `to` of a plain list. */
export function slicePoints({ coords }: Outline, from: number, to: number): Polyline {
  const count = coords.length / 2;
  const line: Polyline = { coords: [], tags: [], closed: false, cutStart: from > 0, cutEnd: to < count };
  for (let i = from; i < Math.min(to, count); i++) addVertex(line, coords[2 * i], coords[2 * i + 1], i);
  return line;
}

/**
 * The subpaths, within `tolerance` of the true curves. `closePoints` closes a plain list of points. A curve that would
 * take too many steps for that is only held to it in the area `near`.
 */
export function flatten(outline: Outline, tolerance: number, closePoints = true, near?: Box): Polyline[] {
  const { coords, verbs } = outline;
  if (coords.length === 0) return [];
  if (!verbs) {
    const line = slicePoints(outline, 0, Infinity);
    return [closePoints ? close(line) : line];
  }
  const lines: Polyline[] = [];
  let i = 0;
  for (const verb of verbs) {
    if (verb === MOVE) lines.push({ coords: [], tags: [], closed: false });
    const line = lines[lines.length - 1];
    if (verb === CLOSE) {
      close(line);
      continue;
    }
    if (verb === CUBIC) {
      addCurve(line, coords.slice(i - 2, i + 6), tolerance, near);
      i += 4;
    }
    addVertex(line, coords[i], coords[i + 1], CORNER);
    i += 2;
  }
  return lines;
}

function close(line: Polyline): Polyline {
  const { coords, tags } = line;
  const n = coords.length;
  // Relative path data comes back to its start only up to rounding.
  const gap = Math.abs(coords[0] - coords[n - 2]) + Math.abs(coords[1] - coords[n - 1]);
  if (n > 2 && gap <= 1e-12 * (Math.abs(coords[0]) + Math.abs(coords[1]))) {
    coords.length -= 2;
    tags.pop();
  }
  line.closed = tags.length > 1;
  return line;
}

/** Adds the inner vertices of a cubic, in even steps counted by Wang's formula. */
function addCurve(line: Polyline, curve: number[], tolerance: number, near?: Box, depth = 0): void {
  const [x0, y0, x1, y1, x2, y2, x3, y3] = curve;
  const bend = Math.max(
    Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
    Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
  );
  if (bend === 0) return;
  const needed = Math.ceil(Math.sqrt((0.75 * bend) / tolerance));
  const isNear = near && needed > MAX_STEPS && touches(polygon(curve), near);
  if (isNear && depth < MOST_HALVINGS) {
    const [first, second] = splitCurve(curve, 0.5);
    addCurve(line, first, tolerance, near, depth + 1);
    addVertex(line, second[0], second[1], SMOOTH);
    return addCurve(line, second, tolerance, near, depth + 1);
  }
  const steps = Math.min(MAX_STEPS, needed);
  const add = (t: number) => addVertex(line, cubicAt(x0, x1, x2, x3, t), cubicAt(y0, y1, y2, y3, t), SMOOTH);
  add(TANGENT_STEP);
  for (let step = 1; step < steps; step++) add(step / steps);
  add(1 - TANGENT_STEP);
}

/** The parts of a line or a cubic before and after `t`, by de Casteljau's construction. */
export function splitCurve(curve: readonly number[], t: number): [number[], number[]] {
  const [before, after]: number[][] = [[], []];
  for (let points = curve; points.length > 0;) {
    before.push(points[0], points[1]);
    after.unshift(...points.slice(-2));
    const outer = points;
    points = outer.slice(2).map((next, i) => outer[i] * (1 - t) + next * t);
  }
  return [before, after];
}
