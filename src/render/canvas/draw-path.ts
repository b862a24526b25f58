import { padded } from '../../geometry/box.js';
import { transformBox, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import { isUprightQuad } from '../../geometry/upright-rectangles.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { PathNode } from '../../scene/path-node.js';
import { BLACK } from '../../paint/color.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import { drawBlendedFill, drawBlendedStroke } from './draw-blend.js';
import { drawShadow } from './draw-shadow.js';
import { drawStroke, hasRuns } from './draw-stroke.js';
import { extras } from './extras.js';
import { fillWith, flood } from './paints.js';
import { asOne, composited, type Drawing, type DrawTarget } from './draw-target.js';
import { traceLine, traceOutline } from './trace.js';

export function drawPath(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void {
  if (path.isCompound) return extras.drawParts(target, path, m, opacity);
  if (path.style.shadow) drawPathShadow(target, path, m, opacity);
  drawBody(target, path, m, opacity);
}

export function drawPathShadow(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void {
  const { shadow } = path.style;
  if (!shadow) return;
  target.context.globalAlpha = opacity;
  const silhouette: Drawing = (apart, placed) => drawBody(apart, path, placed, 1);
  drawShadow(target, shadow, path.bounds(), m, silhouette, extras.solidFigureOf?.(path));
  target.context.globalAlpha = 1;
}

export function isOpaque(paint: ResolvedPaint | null): boolean {
  return paint?.type === 'solid' && paint.alpha === 1;
}

export function drawBody(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void {
  const { context } = target;
  const { fillPaint, strokePaint, blend } = path;
  if (fillPaint && strokePaint && opacity < 1) return drawApart(target, path, m, opacity, drawOpaque);
  if (blend && !strokePaint) return drawApart(target, path, m, opacity, drawBlendedFill);

  if (opacity < 1) context.globalAlpha = opacity;
  if (!extras.drawFigure?.(target, path, m, opacity))
    (extras.drawInCells ?? drawOutline)(target, path, m, opacity);
  if (opacity < 1) context.globalAlpha = 1;
}

/** Fills and strokes a path's outline, or one that looks the same in the frame. */
export function drawOutline(
  target: DrawTarget,
  path: PathNode,
  m: Matrix,
  opacity: number,
  outline = path.outline,
): void {
  const { fillPaint, strokePaint } = path;
  if (fillPaint) fillOutline(target.context, outline, fillPaint, m, path.style.fillRule);
  if (!strokePaint) return;
  if (path.blend) drawApart(target, path, m, opacity, drawBlendedStroke);
  else if (hasRuns(path) && (opacity < 1 || !isOpaque(strokePaint)))
    drawApart(target, path, m, opacity, drawEvenly);
  else drawStroke(target, path, strokePaint, m, outline);
}

type PathDrawing = (target: DrawTarget, path: PathNode, m: Matrix) => void;

function drawApart(target: DrawTarget, path: PathNode, m: Matrix, opacity: number, draw: PathDrawing): void {
  const reach = padded(transformBox(m, path.bounds()), path.bleed);
  asOne(target, m, reach, opacity, (own, placed) => draw(own, path, placed));
}

function drawOpaque(target: DrawTarget, path: PathNode, m: Matrix): void {
  drawBody(target, path, m, 1);
}

/** The runs of a long line overlap, so they are drawn opaque, and the paint then takes their place. */
function drawEvenly(target: DrawTarget, path: PathNode, m: Matrix): void {
  const paint = path.strokePaint ?? BLACK;
  drawStroke(target, path, BLACK, m);
  composited(target.context, 'source-in', () =>
    flood(target.context, paint, path.strokeBox, m, target.frame),
  );
}

export function fillOutline(
  context: Context2D,
  outline: Outline,
  paint: ResolvedPaint,
  m: Matrix,
  rule: CanvasFillRule,
): void {
  if (paint.type !== 'solid' || outline.verbs) {
    return fillWith(context, paint, outline, m, rule, (to) => traceOutline(context, outline, to));
  }
  context.fillStyle = paint.css;
  if (m.b === 0 && m.c === 0 && outline.coords.length === 8 && isUprightQuad(outline.coords)) {
    const { minX, minY, maxX, maxY } = outline;
    return context.fillRect(m.a * minX + m.e, m.d * minY + m.f, m.a * (maxX - minX), m.d * (maxY - minY));
  }
  context.beginPath();
  traceLine(context, outline.coords, m);
  if (rule === 'nonzero') context.fill();
  else context.fill(rule);
}
