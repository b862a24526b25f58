import { heightOf, widthOf } from '../../geometry/box.js';
import { maxScale, multiply, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import type { PathNode } from '../../scene/path-node.js';
import type { PathParts } from '../../scene/extras.js';
import { blendedFill } from './blend-mesh.js';
import { packedWhite } from './colors.js';
import type { DrawContext } from './draw-context.js';
import { drawMesh } from './draw-mesh.js';
import type { Mesh } from './mesh.js';
import { fillMesh, MeshCache, powerOfTwoAbove } from './meshes.js';
import { canUse, isOpaque, usePaint } from './paints.js';
import { strokeMeshes } from './stroke-meshes.js';

// What returns false here has drawn nothing, as the path is beyond what triangles do well.

/** In pixels. A larger curve would show its straight pieces, and a larger polygon its rounding errors. */
const LARGEST_CURVE = 2 ** 16;
const LARGEST_POLYGON = 2 ** 40;

const blendedFills = new MeshCache();

/** Draws a path's fill, and its stroke at a local `thickness`. */
export function drawAsMeshes(
  context: DrawContext,
  path: PathNode,
  m: Matrix,
  opacity: number,
  thickness: number,
): boolean {
  const { outline, fillPaint, strokePaint, blend } = path;
  const { batch } = context;
  const scale = scaleOf(m);
  if (scale === 0) return true;
  if (isTooLarge(outline, thickness, scale)) return false;
  // Only a texture needs the stroke's own box, which is slow to find.
  const strokeBox = strokePaint?.type === 'texture' ? path.bounds() : outline;
  if (!canUse(context, fillPaint, outline, m) || !canUse(context, strokePaint, strokeBox, m)) return false;
  const fill = fillPaint && fillOf(path, scale);
  const stroke = strokePaint && strokeMeshes(path, thickness, m, scale, context.wanted);
  if ((fillPaint && !fill) || (strokePaint && !stroke)) return false;
  const fadesAsOne = fill && stroke?.weight === 1 && opacity < 1;
  if (fadesAsOne && strokePaint && (blend || !isOpaque(strokePaint))) return false;

  const use = (paint: ResolvedPaint, isStroke: boolean, share: number) => {
    const hasOwnColors = blend && isStroke === !!strokePaint;
    if (!hasOwnColors) return usePaint(context, paint, isStroke ? strokeBox : outline, m, share);
    batch.useColor(packedWhite(share));
    return true;
  };
  const drawStroke = () => {
    if (!stroke || !use(strokePaint, true, opacity * stroke.weight)) return;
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

/** Draws a line and its arrowheads at one depth, so that where they overlap they are painted once. */
export function drawWithArrowheads(
  context: DrawContext,
  path: PathNode,
  parts: PathParts,
  m: Matrix,
  opacity: number,
): boolean {
  const paint = path.strokePaint;
  const [line, ...heads] = parts.stroke;
  const { thickness } = line.style;
  const placed = multiply(m, parts.toPath);
  const scale = scaleOf(placed);
  if (!paint || !scale || isTooLarge(line.outline, thickness, scale)) return false;
  const stroke = strokeMeshes(line, thickness, placed, scale, context.wanted);
  if (!stroke || !canUse(context, paint, parts.bounds, m)) return false;
  context.batch.depth++;
  if (!usePaint(context, paint, parts.bounds, m, opacity)) return true;
  for (const head of heads) {
    const mesh = fillOf(head, scale);
    if (mesh) drawMesh(context, mesh, placed);
  }
  usePaint(context, paint, parts.bounds, m, opacity * stroke.weight);
  for (const mesh of stroke.meshes) drawMesh(context, mesh, placed, stroke.narrowing);
  return true;
}

/** Rounded, as the noise in a rotation must not call for a new mesh. */
function scaleOf(m: Matrix): number {
  return Math.fround(maxScale(m));
}

function sizeOf(outline: Outline, scale: number): number {
  return scale * Math.max(widthOf(outline), heightOf(outline));
}

function isTooLarge(outline: Outline, thickness: number, scale: number): boolean {
  const largest = outline.verbs ? LARGEST_CURVE : LARGEST_POLYGON;
  return !(sizeOf(outline, scale) < largest && scale * thickness < LARGEST_CURVE);
}

function fillOf(path: PathNode, scale: number): Mesh | null {
  const { outline, style, blend, fillPaint } = path;
  const fill = fillMesh(outline, style.fillRule, scale);
  if (!fill || !blend || path.strokePaint) return fill;
  const size = powerOfTwoAbove(Math.max(sizeOf(outline, scale), 1));
  return blendedFills.get(blend, [fill, size, fillPaint], () => blendedFill(path, fill, size));
}
