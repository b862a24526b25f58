import { box, encloses, heightOf, overlaps, scratchBox, widthOf, type Box } from '../../geometry/box.js';
import { splitCurve } from '../../geometry/flatten.js';
import { transformBox, transformCoords, type Matrix } from '../../geometry/matrix.js';
import { CLOSE, coordCount, CUBIC, LINE, MOVE, polygon, type Outline } from '../../geometry/outline.js';
import type { StrokeStyle } from '../../geometry/stroke.js';
import type { Context2D } from '../../paint/canvas-factory.js';

// A canvas works in 32-bit floats. So points are transformed here and not by the canvas, and a path that reaches
// very far is cut down to the part that is near: a line between two blurred ends misses the view by pixels.

/** Within this many pixels of the context's origin, a path is traced as it is. */
export const NEAR = 2 ** 15;
const NEAR_BOX = box(-NEAR, -NEAR, NEAR, NEAR);
const SHARP_BOX = box(-2 * NEAR, -2 * NEAR, 2 * NEAR, 2 * NEAR);
const measured = scratchBox();

export function isNear(local: Box, m: Matrix): boolean {
  return encloses(SHARP_BOX, transformBox(m, local, measured));
}

/** Adds a list of points to the current path. `closed` says whether the caller will fill it or close it. */
export function traceLine(context: Context2D, coords: number[], m: Matrix, closed = true): void {
  const { a, b, c, d, e, f } = m;
  for (let i = 0; i < coords.length; i += 2) {
    const x = a * coords[i] + c * coords[i + 1] + e;
    const y = b * coords[i] + d * coords[i + 1] + f;
    if (Math.abs(x) > 2 * NEAR || Math.abs(y) > 2 * NEAR)
      return traceFar(context, { coords, verbs: null }, m, closed, i);
    if (i === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  }
}

/** In Chromium each `closePath` takes time in step with the whole path so far. Only a stroke needs it. */
const MOST_CLOSINGS = 256;

export function closesQuickly({ verbs }: Outline): boolean {
  return (
    !verbs || verbs.length <= MOST_CLOSINGS || verbs.filter((verb) => verb === CLOSE).length <= MOST_CLOSINGS
  );
}

/** Adds an outline to the current path: for a fill, or else for a stroke in the given style. */
export function traceOutline(context: Context2D, outline: Outline, m: Matrix, stroke?: StrokeStyle): void {
  const { coords, verbs } = outline;
  const closed = !stroke || (!verbs && !stroke.open);
  if (!verbs) {
    traceLine(context, coords, m, closed);
    if (stroke && closed) context.closePath();
    return;
  }
  if (!isNear(outline, m)) return traceFar(context, outline, m, closed);
  const x = (i: number) => m.a * coords[i] + m.c * coords[i + 1] + m.e;
  const y = (i: number) => m.b * coords[i] + m.d * coords[i + 1] + m.f;
  let i = 0;
  for (const verb of verbs) {
    if (verb === CLOSE) {
      if (stroke) context.closePath();
    } else if (verb === CUBIC) context.bezierCurveTo(x(i), y(i), x(i + 2), y(i + 2), x(i + 4), y(i + 4));
    else if (verb === MOVE) context.moveTo(x(i), y(i));
    else context.lineTo(x(i), y(i));
    i += coordCount(verb);
  }
}

/** Traces from coordinate `first` on. Segments are halved until they are sharp, or far enough to be moved unseen. */
function traceFar(
  context: Context2D,
  { coords, verbs }: Pick<Outline, 'coords' | 'verbs'>,
  m: Matrix,
  closed: boolean,
  first = 0,
): void {
  const points = transformCoords(coords, m);
  const clamped = (point: number[]) =>
    point.map((value) => Math.max(-2 * NEAR, Math.min(2 * NEAR, value))) as [number, number];
  const add = (segment: number[]) => {
    const around = polygon(segment);
    // A canvas strokes a longer curve up to a quarter of a pixel off.
    const isSharp = encloses(SHARP_BOX, around) && widthOf(around) + heightOf(around) < NEAR;
    if (isSharp && segment.length > 4)
      context.bezierCurveTo(...(segment.slice(2) as Parameters<Context2D['bezierCurveTo']>));
    else if (!isSharp && overlaps(NEAR_BOX, around) && segment.every(Number.isFinite))
      splitCurve(segment, 0.5).forEach(add);
    else context.lineTo(...clamped(segment.slice(-2)));
  };
  let [start, i, isOpen] = [0, first, false];
  const close = () => add([points[i - 2], points[i - 1], points[start], points[start + 1]]);
  for (const verb of verbs ??
    Array.from({ length: (coords.length - first) / 2 }, (_, k) => (k + first ? LINE : MOVE))) {
    if (verb === CLOSE || (verb === MOVE && closed && isOpen)) close();
    isOpen = verb !== CLOSE;
    if (verb === CLOSE) context.closePath();
    else if (verb === MOVE) context.moveTo(...clamped(points.slice((start = i), i + 2)));
    else add(points.slice(i - 2, i + coordCount(verb)));
    i += coordCount(verb);
  }
  if (closed && isOpen) close();
}
