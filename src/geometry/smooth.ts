import { cubicAt, polygon, type Outline } from './outline.js';
import { Pen } from './pen.js';

/** How many points stand for each of the original ones in `sampleCurve`. */
const SAMPLES = 16;

const known = new WeakMap<Outline, { closed: boolean; sampled: boolean; curve: Outline }>();

/** The smooth form of a list of points. Other outlines are smooth as they are. */
export function smoothed(points: Outline, closed: boolean, hasColors: boolean): Outline {
  if (points.verbs || points.figure || points.coords.length < 6) return points;
  const sampled = hasColors || !!points.caps;
  let entry = known.get(points);
  if (entry?.closed !== closed || entry.sampled !== sampled) {
    entry = { closed, sampled, curve: (sampled ? sampleCurve : curveThrough)(points, closed) };
    known.set(points, entry);
  }
  return entry.curve;
}

/**
 * A curve through a list of points. At each it runs parallel to the line between its neighbours, and its handles are
 * in proportion to the distances, so that it makes no loops where the points are unevenly spaced.
 */
function curveThrough({ coords }: Outline, closed: boolean): Outline {
  const count = coords.length / 2;
  const pointAt = (index: number) => {
    const i = closed ? (index + count) % count : Math.max(0, Math.min(count - 1, index));
    return [coords[2 * i], coords[2 * i + 1]];
  };
  const handle = (index: number, towards: number): [number, number] => {
    const [[backX, backY], [x, y], [nextX, nextY]] = [-towards, 0, towards].map((step) =>
      pointAt(index + step),
    );
    const ahead = Math.hypot(nextX - x, nextY - y);
    const share = ahead / (ahead + Math.hypot(x - backX, y - backY)) / 3 || 0;
    return [x + (nextX - backX) * share, y + (nextY - backY) * share];
  };
  const pen = new Pen();
  pen.moveTo(coords[0], coords[1]);
  for (let i = 1; i < (closed ? count + 1 : count); i++) {
    const [x, y] = pointAt(i);
    pen.cubicTo(...handle(i - 1, 1), ...handle(i, -1), x, y);
  }
  if (closed) pen.close();
  return pen.outline;
}

/** That curve as a list of points, which can have the caps and the colours that a curve cannot. */
function sampleCurve(points: Outline, closed: boolean): Outline {
  const c = curveThrough(points, closed).coords;
  const coords: number[] = [];
  for (let i = 0; i + 2 < c.length; i += 6) {
    for (let step = 0; step < SAMPLES; step++) {
      for (const k of [i, i + 1]) coords.push(cubicAt(c[k], c[k + 2], c[k + 4], c[k + 6], step / SAMPLES));
    }
  }
  if (!closed) coords.push(...c.slice(-2));
  const capAt = (_: unknown, i: number) => points.caps?.[i / SAMPLES];
  return polygon(coords, points.caps && Array.from({ length: coords.length / 2 }, capAt));
}
