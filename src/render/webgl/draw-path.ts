import { heightOf, widthOf } from '../../geometry/box.js';
import { maxScale, type Matrix } from '../../geometry/matrix.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import type { PathNode } from '../../scene/path-node.js';
import { blendedFill } from './blend-mesh.js';
import { packedWhite } from './colors.js';
import type { DrawContext } from './draw-context.js';
import { drawFigure, drawFigureShadow } from './draw-figure.js';
import { drawConvex, drawMesh } from './draw-mesh.js';
import { drawIcon, drawPathShadow } from './draw-sprites.js';
import { isIcon } from './icons.js';
import type { Mesh } from './mesh.js';
import { fillMesh, MeshCache, powerOfTwoAbove } from './meshes.js';
import { canUse, isOpaque, usePaint } from './paints.js';
import { rasterizeBody } from './rasterize.js';
import { strokeMeshes } from './stroke-meshes.js';
import { isConvex } from './tessellate.js';

/** In pixels. A larger curve would show its straight pieces, and a larger polygon its rounding errors. */
const LARGEST_CURVE = 2 ** 16;
const LARGEST_POLYGON = 2 ** 40;
/** Up to six points fit in the one instance that a matrix would take. */
const MOST_SIMPLE_COORDS = 12;

const blendedFills = new MeshCache();

/** Draws a path in the cheapest way that suits it. */
export function drawPath(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  if (path.outline.coords.length === 0) return;
  if (path.style.shadow && !drawFigureShadow(context, path, m, opacity)) drawPathShadow(context, path, m, opacity);
  if (drawFigure(context, path, m, opacity) || drawSimplePolygon(context, path, m, opacity)) return;
  if (isIcon(path, m)) drawIcon(context, path, m, opacity);
  else if (!drawAsMeshes(context, path, m, opacity)) rasterizeBody(context, path, m, opacity);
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

/** Draws nothing and returns false if the path is beyond what triangles do well. */
function drawAsMeshes(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const { outline, style, fillPaint, strokePaint, blend } = path;
  const { batch } = context;
  // Rounded, as the noise in a rotation must not call for a new mesh.
  const scale = Math.fround(maxScale(m));
  const size = scale * Math.max(widthOf(outline), heightOf(outline));
  if (scale === 0) return true;
  if (!(size < (outline.verbs ? LARGEST_CURVE : LARGEST_POLYGON) && scale * style.thickness < LARGEST_CURVE))
    return false;
  if (!canUse(context, fillPaint, outline, m) || !canUse(context, strokePaint, path.bounds(), m)) return false;
  // A few samples would break up a line thinner than a pixel, so it is drawn a pixel wide and fainter.
  const weight = Math.min(1, Math.fround(style.thickness * scale));
  const fadesAsOne = fillPaint && strokePaint && opacity < 1 && weight === 1;
  if (fadesAsOne && (blend || !isOpaque(strokePaint))) return false;

  const fill = fillPaint && fillOf(path, scale, size);
  const stroke = strokePaint && strokeMeshes(path, m, scale, context.wanted);
  if ((fillPaint && !fill) || (strokePaint && !stroke)) return false;

  const use = (paint: ResolvedPaint, isStroke: boolean, share: number) => {
    const hasOwnColors = blend && isStroke === !!strokePaint;
    if (!hasOwnColors) return usePaint(context, paint, isStroke ? path.strokeBox : outline, m, share);
    batch.useColor(packedWhite(share));
    return true;
  };
  const drawStroke = () => {
    if (!stroke || !use(strokePaint, true, opacity * weight)) return;
    for (const mesh of stroke.meshes) drawMesh(context, mesh, m, stroke.narrowing);
  };
  batch.depth++;
  // At one depth, the fill gets only the samples that the stroke has left.
  if (fadesAsOne) drawStroke();
  if (fill && use(fillPaint, false, opacity)) drawMesh(context, fill, m);
  batch.depth++;
  if (!fadesAsOne) drawStroke();
  return true;
}

function fillOf(path: PathNode, scale: number, size: number): Mesh | null {
  const { outline, style, blend, fillPaint } = path;
  const fill = fillMesh(outline, style.fillRule, scale);
  if (!fill || !blend || path.strokePaint) return fill;
  const roundSize = powerOfTwoAbove(Math.max(size, 1));
  return blendedFills.get(blend, [fill, roundSize, fillPaint], () => blendedFill(path, fill, roundSize));
}
