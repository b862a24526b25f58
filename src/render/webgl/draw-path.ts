import { multiply, type Matrix } from '../../geometry/matrix.js';
import type { PathNode } from '../../scene/path-node.js';
import { hasRuns } from '../canvas/draw-stroke.js';
import type { DrawContext } from './draw-context.js';
import { drawFigure, drawFigureShadow, drawStripes, isFigure, stripesToDraw } from './draw-figure.js';
import { drawConvex } from './draw-mesh.js';
import { drawAsMeshes, drawWithArrowheads } from './draw-meshed-path.js';
import { drawIcon, drawPathShadow } from './draw-sprites.js';
import { isIcon } from './icons.js';
import { canUse, usePaint } from './paints.js';
import { rasterizeBody, rasterizeLeaf } from './rasterize.js';
import { localThickness } from './stroke-meshes.js';
import { isConvex } from './tessellate.js';

/** Up to six points fit in the one instance that a matrix would take. */
const MOST_SIMPLE_COORDS = 12;

/** Draws a path in the cheapest way that suits it. */
export function drawPath(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  const { outline, style } = path;
  // A figure is drawn without its coordinates, which are then not even fetched from memory.
  if (!outline.figure && outline.coords.length === 0) return;
  if (path.isCompound) return drawCompound(context, path, m, opacity);
  if (style.shadow && !drawFigureShadow(context, path, m, opacity)) drawPathShadow(context, path, m, opacity);
  if (drawFigure(context, path, m, opacity) || drawSimplePolygon(context, path, m, opacity)) return;
  if (drawStripes(context, path, m, opacity)) return;
  if (isIcon(path, m)) drawIcon(context, path, m, opacity);
  else if (!drawAsMeshes(context, path, m, opacity, style.thickness))
    rasterizeBody(context, path, m, opacity);
}

/** Whether a path's edges are smoothed by the samples of the scratch, and not by a shader or a sprite. */
export function isMultisampled(path: PathNode, m: Matrix): boolean {
  return !isFigure(path, m) && (path.isCompound || !(isIcon(path, m) || stripesToDraw(path, m)));
}

function drawSimplePolygon(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const { outline } = path;
  const { coords } = outline;
  const paint = !path.strokePaint && !outline.verbs && !path.blend && path.fillPaint;
  if (!paint || coords.length > MOST_SIMPLE_COORDS || !canUse(context, paint, outline, m)) return false;
  if (!outline.figure && !isConvex(coords)) return false;
  context.batch.depth++;
  if (usePaint(context, paint, outline, m, opacity)) drawConvex(context, coords, 0, coords.length, m);
  return true;
}

/** Draws a path whose stroke has arrowheads, lies to one side or does not scale. */
function drawCompound(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  const { shadow } = path.style;
  const isDrawn = isFigure(path, m)
    ? (!shadow || drawFigureShadow(context, path, m, opacity)) && drawFigure(context, path, m, opacity)
    : !shadow && (drawUnscaled(context, path, m, opacity) || drawParts(context, path, m, opacity));
  if (!isDrawn) rasterizeLeaf(context, path, m, opacity);
}

/** A stroke that does not scale keeps its mesh through a zoom, as that can be drawn at any width. */
function drawUnscaled(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const thickness = localThickness(path.style, m);
  if (thickness === null || path.style.strokeAlign !== 'center' || hasRuns(path)) return false;
  return drawAsMeshes(context, path, m, opacity, thickness);
}

function drawParts(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const parts = path.partsAt(m);
  if (!parts.separable || opacity < 1) {
    return !parts.side && !parts.fill && !path.blend && drawWithArrowheads(context, path, parts, m, opacity);
  }
  const placed = multiply(m, parts.toPath);
  if (parts.fill) drawPath(context, parts.fill, m, 1);
  for (const part of parts.stroke) drawPath(context, part, placed, 1);
  return true;
}
