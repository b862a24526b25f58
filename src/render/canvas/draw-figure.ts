// Rectangles and ellipses in plain colours, drawn from their few numbers.
import { heightOf, overlaps, scratchBox, widthOf, type Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Figure, Outline } from '../../geometry/outline.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { PathNode } from '../../scene/path-node.js';
import type { DrawTarget } from './draw-target.js';
import { NEAR } from './trace.js';

/** How far along its tangents the control points of a quarter circle lie. */
const ARC = (4 / 3) * (Math.SQRT2 - 1);

/** Draws the fill and the stroke of a path, if it is such a figure. Returns whether it was. */
export function drawFigure(
  { context, wanted }: DrawTarget,
  path: PathNode,
  m: Matrix,
  opacity: number,
): boolean {
  const { outline, style, fillPaint: fill, strokePaint: stroke } = path;
  const { figure } = outline;
  if (!figure || path.blend || (fill && fill.type !== 'solid') || (stroke && stroke.type !== 'solid'))
    return false;
  const scale = scaleOf(outline, figure, m);
  const thickness = style.thickness * scale;
  if (!scale || (stroke && !(thickness > 1e-6 && thickness < NEAR && hasPlainStroke(path, figure))))
    return false;

  const reach = pixelsOf(outline, m, scale, thickness / 2 + 1);
  // Only its shadow may be wanted.
  if (!overlaps(reach, wanted)) return true;
  if (fill) context.fillStyle = fill.css;
  // A small change on a large background need not fill all of that.
  if (fill?.alpha === 1 && opacity === 1 && isDeepInside(wanted, reach, figure, scale, thickness + 2)) {
    context.fillRect(wanted.minX, wanted.minY, widthOf(wanted), heightOf(wanted));
    return true;
  }
  if (stroke) {
    context.strokeStyle = stroke.css;
    context.lineWidth = thickness;
    // A thin line takes its cap even where it is closed.
    context.lineCap = 'butt';
    context.lineJoin = 'miter';
    context.miterLimit = 2;
  }
  if (!outline.verbs) {
    const x = m.a * outline.minX + m.e;
    const y = m.d * outline.minY + m.f;
    if (fill) context.fillRect(x, y, widthOf(outline) * scale, heightOf(outline) * scale);
    if (stroke) context.strokeRect(x, y, widthOf(outline) * scale, heightOf(outline) * scale);
  } else if (fill?.alpha === 1 && stroke?.alpha === 1 && isTwoFills(outline, figure, scale, thickness)) {
    context.fillStyle = stroke.css;
    traceFigure(context, outline, figure, m, scale, thickness / 2);
    context.fill();
    context.fillStyle = fill.css;
    traceFigure(context, outline, figure, m, scale, -thickness / 2);
    context.fill();
  } else {
    traceFigure(context, outline, figure, m, scale, 0);
    if (stroke) context.closePath();
    if (fill) context.fill();
    if (stroke) context.stroke();
  }
  return true;
}

/**
 * Fills a figure, grown by `margin` of its own units, in the one call whose shadow a browser blurs fastest.
 * Returns false, having drawn nothing, if it is no figure that this can do.
 */
export function fillFigure(context: Context2D, outline: Outline, m: Matrix, margin: number): boolean {
  const { figure } = outline;
  const scale = figure ? scaleOf(outline, figure, m) : 0;
  if (!figure || !scale) return false;
  // Safari 15 has no `roundRect`.
  if (figure.type === 'rectangle' && context.roundRect) {
    const area = pixelsOf(outline, m, scale, margin * scale);
    const radii = figure.radii.map((radius) => grown(radius, scale, margin * scale));
    context.beginPath();
    context.roundRect(area.minX, area.minY, widthOf(area), heightOf(area), radii);
  } else traceFigure(context, outline, figure, m, scale, margin * scale);
  context.fill();
  return true;
}

/** Whether the stroke is an unbroken band whose outer edge is a figure too. */
export function hasPlainStroke({ style }: PathNode, figure: Figure): boolean {
  if (style.open || style.dash.length > 0) return false;
  const hasCorners = figure.type === 'rectangle' && figure.radii.includes(0);
  return !hasCorners || (style.lineJoin === 'miter' && style.miterLimit >= Math.SQRT2);
}

/** How much `m` scales a figure that it leaves upright, unsquashed and near. Otherwise 0. */
function scaleOf(outline: Outline, figure: Figure, { a, b, c, d, e, f }: Matrix): number {
  const isCircle = figure.type === 'ellipse' && widthOf(outline) === heightOf(outline);
  if (a !== d || b !== -c || !(isCircle || (b === 0 && a > 0))) return 0;
  const scale = b === 0 ? Math.abs(a) : Math.sqrt(a * a + b * b);
  const reach = Math.max(-outline.minX, -outline.minY, outline.maxX, outline.maxY) * scale;
  return reach + Math.abs(e) + Math.abs(f) < NEAR ? scale : 0;
}

/** Whether `area` lies in a rectangle whose box is `reach`, `margin` pixels from its sides and clear of its corners. */
function isDeepInside(area: Box, reach: Box, figure: Figure, scale: number, margin: number): boolean {
  const across = Math.min(area.minX - reach.minX, reach.maxX - area.maxX) - margin;
  const down = Math.min(area.minY - reach.minY, reach.maxY - area.maxY) - margin;
  if (figure.type !== 'rectangle' || across < 0 || down < 0) return false;
  return Math.max(across, down) >= scale * Math.max(...figure.radii);
}

/** Past a pixel's width, stroking a curve takes longer than filling its outer edge and then its inner one. */
function isTwoFills(outline: Outline, figure: Figure, scale: number, thickness: number): boolean {
  const [width, height] = [widthOf(outline), heightOf(outline)];
  return (
    thickness > 1 &&
    thickness < Math.min(width, height) * scale &&
    (figure.type === 'rectangle' || width === height)
  );
}

/** Begins a path with a figure that has grown by `margin` pixels. Closing it takes time, and only a stroke needs that. */
function traceFigure(
  context: Context2D,
  outline: Outline,
  figure: Figure,
  m: Matrix,
  scale: number,
  margin: number,
): void {
  const { minX: left, minY: top, maxX: right, maxY: bottom } = pixelsOf(outline, m, scale, margin);
  context.beginPath();
  // Chromium makes conics of `arc` and `roundRect`, whose rounding depends on where in the canvas they lie.
  if (figure.type === 'ellipse') {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    context.moveTo(x, top);
    traceCorner(context, x, top, right, top, right, y);
    traceCorner(context, right, y, right, bottom, x, bottom);
    traceCorner(context, x, bottom, left, bottom, left, y);
    traceCorner(context, left, y, left, top, x, top);
  } else {
    const topLeft = grown(figure.radii[0], scale, margin);
    const topRight = grown(figure.radii[1], scale, margin);
    const bottomRight = grown(figure.radii[2], scale, margin);
    const bottomLeft = grown(figure.radii[3], scale, margin);
    context.moveTo(right - topRight, top);
    traceCorner(context, right - topRight, top, right, top, right, top + topRight);
    context.lineTo(right, bottom - bottomRight);
    traceCorner(context, right, bottom - bottomRight, right, bottom, right - bottomRight, bottom);
    context.lineTo(left + bottomLeft, bottom);
    traceCorner(context, left + bottomLeft, bottom, left, bottom, left, bottom - bottomLeft);
    context.lineTo(left, top + topLeft);
    traceCorner(context, left, top + topLeft, left, top, left + topLeft, top);
  }
}

/** A quarter of an ellipse from (x0, y0), the present point, to (x1, y1), that rounds off the corner at (x, y). */
function traceCorner(
  context: Context2D,
  x0: number,
  y0: number,
  x: number,
  y: number,
  x1: number,
  y1: number,
): void {
  if (x0 === x1 && y0 === y1) return;
  context.bezierCurveTo(
    x0 + (x - x0) * ARC,
    y0 + (y - y0) * ARC,
    x1 + (x - x1) * ARC,
    y1 + (y - y1) * ARC,
    x1,
    y1,
  );
}

function grown(radius: number, scale: number, margin: number): number {
  return radius && Math.max(0, radius * scale + margin);
}

const pixels = scratchBox();

/** The box of a figure that has grown by `margin` pixels. It is changed by the next call. */
function pixelsOf(outline: Outline, m: Matrix, scale: number, margin: number): Box {
  const middleX = (outline.minX + outline.maxX) / 2;
  const middleY = (outline.minY + outline.maxY) / 2;
  const x = m.a * middleX + m.c * middleY + m.e;
  const y = m.b * middleX + m.d * middleY + m.f;
  const halfWidth = (widthOf(outline) * scale) / 2 + margin;
  const halfHeight = (heightOf(outline) * scale) / 2 + margin;
  pixels.minX = x - halfWidth;
  pixels.minY = y - halfHeight;
  pixels.maxX = x + halfWidth;
  pixels.maxY = y + halfHeight;
  return pixels;
}
