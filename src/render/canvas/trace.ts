import type { Matrix } from '../../geometry/matrix.js';
import { CLOSE, coordCount, CUBIC, MOVE, type Outline } from '../../geometry/outline.js';
import type { Context2D } from '../../paint/canvas-factory.js';

// Points are transformed here and not by the canvas, whose 32-bit floats blur what lies far from the origin.

export function traceLine(context: Context2D, coords: readonly number[], { a, b, c, d, e, f }: Matrix): void {
  context.moveTo(a * coords[0] + c * coords[1] + e, b * coords[0] + d * coords[1] + f);
  for (let i = 2; i < coords.length; i += 2) {
    context.lineTo(a * coords[i] + c * coords[i + 1] + e, b * coords[i] + d * coords[i + 1] + f);
  }
}

/** In Chromium each `closePath` takes time in step with the whole path so far. Only a stroke needs it. */
const MOST_CLOSINGS = 256;

export function closesQuickly({ verbs }: Outline): boolean {
  return (
    !verbs || verbs.length <= MOST_CLOSINGS || verbs.filter((verb) => verb === CLOSE).length <= MOST_CLOSINGS
  );
}

/** Adds an outline to the current path. A plain list of points is left open. */
export function traceOutline(context: Context2D, outline: Outline, m: Matrix): void {
  const { coords, verbs } = outline;
  if (!verbs) return traceLine(context, coords, m);
  const x = (i: number) => m.a * coords[i] + m.c * coords[i + 1] + m.e;
  const y = (i: number) => m.b * coords[i] + m.d * coords[i + 1] + m.f;
  const closes = closesQuickly(outline);
  let i = 0;
  for (const verb of verbs) {
    if (verb === CLOSE) {
      if (closes) context.closePath();
    } else if (verb === CUBIC) context.bezierCurveTo(x(i), y(i), x(i + 2), y(i + 2), x(i + 4), y(i + 4));
    else if (verb === MOVE) context.moveTo(x(i), y(i));
    else context.lineTo(x(i), y(i));
    i += coordCount(verb);
  }
}
