import { padded, type Box } from '../../geometry/box.js';
import type { Polyline } from '../../geometry/flatten.js';
import {
  invert,
  keepsCircles,
  maxScale,
  multiply,
  transformBox,
  type Matrix,
} from '../../geometry/matrix.js';
import { hasDots, LineCap, type Outline } from '../../geometry/outline.js';
import { linesNear } from '../../geometry/stroke-runs.js';
import { strokePieces, type StrokeStyle } from '../../geometry/stroke.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { PathNode } from '../../scene/path-node.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import { fillWith, styleOf, withShapeOf } from './paints.js';
import type { DrawTarget } from './draw-target.js';
import { closesQuickly, isNear, NEAR, traceLine, traceOutline } from './trace.js';

/** How far, in device pixels, straight pieces may stray from a curve. */
export const TOLERANCE = 0.05;

/** The lines of a stroke that may reach the wanted pixels. */
export function wantedLines(
  target: DrawTarget,
  path: PathNode,
  m: Matrix,
  outline = path.outline,
): Polyline[] {
  // Runs are drawn one by one. Other lines share a fill, whose anti-aliasing depends on all of them.
  const area = localArea(path.strokeBox.runs ? target.wanted : target.frame, m);
  return area ? linesNear(outline, path.style, path.strokeBox, area, TOLERANCE / maxScale(m)) : [];
}

/** Where what may touch some pixels lies, in the coordinates from which `m` leads to them. */
export function localArea(pixels: Box, m: Matrix): Box | null {
  const toLocal = invert(m);
  return toLocal && transformBox(toLocal, padded(pixels, 2));
}

/** Path data never has runs, and so need not be measured to be drawn. */
export function hasRuns(path: PathNode): boolean {
  return !path.outline.verbs && !!path.strokeBox.runs;
}

/** Strokes a path. A long line is drawn run by run, so the paint must then be opaque for the runs not to show. */
export function drawStroke(
  target: DrawTarget,
  path: PathNode,
  paint: ResolvedPaint,
  m: Matrix,
  outline = path.outline,
): void {
  const { context } = target;
  const { style } = path;
  if (hasRuns(path)) {
    for (const run of wantedLines(target, path, m))
      strokeRun(context, path, trimmed(run, 1 / maxScale(m)), paint, m);
    return;
  }
  const native = nativeStyle(style, outline.caps, outline.coords.length / 2);
  // The canvas drops lines of no length, where a round or square cap should leave a dot.
  const dropsDots = native?.lineCap !== 'butt' && hasDots(outline);
  if (!native || dropsDots || !closesQuickly(outline) || isTooLarge(path, m)) {
    return fillPieces(context, path, wantedLines(target, path, m, outline), paint, m);
  }
  strokeNatively(context, paint.type === 'solid' ? outline : path.strokeBox, native, paint, m, (points) =>
    traceOutline(context, outline, points, style),
  );
}

/** Tracing bends what lies far outside the view. That would shift the dashes, and show under a very wide pen. */
function isTooLarge({ outline, style }: PathNode, m: Matrix): boolean {
  const isWide = style.thickness * Math.max(1, style.miterLimit) * maxScale(m) > NEAR;
  return (isWide || style.dash.length > 0) && !isNear(outline, m);
}

/** The style with which the canvas draws the same as these caps, if there is one. */
function nativeStyle(style: StrokeStyle, caps: Outline['caps'], count: number): StrokeStyle | null {
  if (!caps?.some(Boolean)) return style;
  const allRound = caps.filter((cap) => cap === LineCap.Round).length === count;
  const dashesKeepTheirCap = style.lineCap === 'round' || style.dash.length === 0;
  return allRound && dashesKeepTheirCap ? { ...style, lineCap: 'round', lineJoin: 'round' } : null;
}

function strokeRun(context: Context2D, path: PathNode, run: Polyline, paint: ResolvedPaint, m: Matrix): void {
  const { outline, style } = path;
  const hasEnd = !run.cutStart || !run.cutEnd;
  if (run.tags.some((tag) => outline.caps?.[tag]) || (hasEnd && style.lineCap !== 'butt')) {
    return fillPieces(context, path, [run], paint, m);
  }
  strokeNatively(context, path.strokeBox, { ...style, lineCap: 'butt' }, paint, m, (to) =>
    traceLine(context, run.coords, to, false),
  );
}

/** Neighbouring runs share a segment. Each keeps half and a pixel, as edges drawn twice look bolder. */
function trimmed(run: Polyline, pixel: number): Polyline {
  const coords = [...run.coords];
  const trim = (end: number, inner: number) => {
    const [dx, dy] = [run.coords[inner] - run.coords[end], run.coords[inner + 1] - run.coords[end + 1]];
    const share = Math.max(0, 0.5 - pixel / Math.hypot(dx, dy));
    coords[end] += dx * share;
    coords[end + 1] += dy * share;
  };
  if (coords.length > 2 && run.cutStart) trim(0, 2);
  if (coords.length > 2 && run.cutEnd) trim(coords.length - 2, coords.length - 4);
  return { ...run, coords };
}

function strokeNatively(
  context: Context2D,
  bounds: Box,
  style: StrokeStyle,
  paint: ResolvedPaint,
  m: Matrix,
  trace: (m: Matrix) => void,
): void {
  const stroke = (toContext: Matrix, scale: number) => {
    const dashed = style.dash.length > 0;
    context.strokeStyle = styleOf(context, paint, bounds, toContext);
    context.lineWidth = Math.max(1e-6, Math.min(1e30, style.thickness * scale));
    context.lineCap = style.lineCap;
    context.lineJoin = style.lineJoin;
    context.miterLimit = style.miterLimit;
    if (dashed) context.setLineDash(style.dash.map((length) => length * scale));
    if (dashed) context.lineDashOffset = style.dashOffset * scale;
    context.stroke();
    if (dashed) context.setLineDash([]);
  };
  context.beginPath();
  trace(m);
  if (keepsCircles(m)) stroke(m, Math.hypot(m.a, m.b));
  else withShapeOf(context, m, (back) => stroke(multiply(back, m), maxScale(m)));
}

/** All pieces wind the same way, so one fill paints their union once. */
function fillPieces(
  context: Context2D,
  { outline, style, strokeBox }: PathNode,
  lines: Polyline[],
  paint: ResolvedPaint,
  m: Matrix,
): void {
  const tolerance = TOLERANCE / maxScale(m);
  fillWith(context, paint, strokeBox, m, 'nonzero', (points) => {
    for (const line of lines) {
      strokePieces(line, outline.caps, style, tolerance, (piece) => traceLine(context, piece, points));
    }
  });
}
