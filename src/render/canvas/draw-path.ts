import { padded } from '../../geometry/box.js';
import { transformBox, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { Context2D } from '../../shapes/canvas-factory.js';
import type { PathNode } from '../../shapes/nodes/path-node.js';
import { BLACK } from '../../shapes/paint/color.js';
import type { Ink } from '../../shapes/paint/ink.js';
import { drawBlendedFill, drawBlendedStroke } from './draw-blend.js';
import { drawShadow } from './draw-shadow.js';
import { drawStroke } from './draw-stroke.js';
import { fillWith, flood } from './inks.js';
import { asOne, composited, type Drawing, type Sheet } from './sheet.js';
import { traceLine, traceOutline } from './trace.js';

export function drawPath(sheet: Sheet, path: PathNode, m: Matrix, opacity: number): void {
  if (path.style.shadow) drawPathShadow(sheet, path, m, opacity);
  drawBody(sheet, path, m, opacity);
}

export function drawPathShadow(sheet: Sheet, path: PathNode, m: Matrix, opacity: number): void {
  const { shadow } = path.style;
  if (!shadow) return;
  sheet.context.globalAlpha = opacity;
  drawShadow(sheet, shadow, path.bounds(), m, (apart, placed) => drawBody(apart, path, placed, 1));
  sheet.context.globalAlpha = 1;
}

export function drawBody(sheet: Sheet, path: PathNode, m: Matrix, opacity: number): void {
  const { context } = sheet;
  const { fillInk, strokeInk, blend } = path;
  const apart = (alpha: number, drawing: Drawing) =>
    asOne(sheet, m, padded(transformBox(m, path.bounds()), path.bleed), alpha, drawing);

  if (fillInk && strokeInk && opacity < 1)
    return apart(opacity, (own, placed) => drawBody(own, path, placed, 1));
  if (blend && !strokeInk) return apart(opacity, (own, placed) => drawBlendedFill(own, path, placed));
  if (opacity < 1) context.globalAlpha = opacity;
  if (fillInk) fillOutline(context, path.outline, fillInk, m, path.style.fillRule);
  if (strokeInk && blend) apart(opacity, (own, placed) => drawBlendedStroke(own, path, placed));
  else if (
    strokeInk &&
    path.strokeBox.runs &&
    (opacity < 1 || strokeInk.type !== 'solid' || strokeInk.alpha < 1)
  ) {
    apart(opacity, (own, placed) => drawEvenly(own, path, strokeInk, placed));
  } else if (strokeInk) drawStroke(sheet, path, strokeInk, m);
  if (opacity < 1) context.globalAlpha = 1;
}

/** The runs of a long line overlap, so they are drawn opaque, and the ink then takes their place. */
function drawEvenly(sheet: Sheet, path: PathNode, ink: Ink, m: Matrix): void {
  drawStroke(sheet, path, BLACK, m);
  composited(sheet.context, 'source-in', () => flood(sheet.context, ink, path.strokeBox, m, sheet.frame));
}

export function fillOutline(
  context: Context2D,
  outline: Outline,
  ink: Ink,
  m: Matrix,
  rule: CanvasFillRule,
): void {
  if (ink.type !== 'solid' || outline.verbs) {
    return fillWith(context, ink, outline, m, rule, (to) => traceOutline(context, outline, to));
  }
  context.fillStyle = ink.css;
  if (m.b === 0 && m.c === 0 && isUprightRectangle(outline.coords)) {
    const { minX, minY, maxX, maxY } = outline;
    return context.fillRect(m.a * minX + m.e, m.d * minY + m.f, m.a * (maxX - minX), m.d * (maxY - minY));
  }
  context.beginPath();
  traceLine(context, outline.coords, m);
  if (rule === 'nonzero') context.fill();
  else context.fill(rule);
}

function isUprightRectangle(c: readonly number[]): boolean {
  return c.length === 8 && c[1] === c[3] && c[2] === c[4] && c[5] === c[7] && c[6] === c[0];
}
