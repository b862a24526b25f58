import { heightOf, padded, widthOf } from '../../geometry/box.js';
import { invert, maxScale, transformBox, type Matrix } from '../../geometry/matrix.js';
import { linesNear } from '../../geometry/stroke-runs.js';
import { strokeLines, type StrokeStyle } from '../../geometry/stroke.js';
import type { PathNode } from '../../scene/path-node.js';
import { BLACK } from '../../paint/color.js';
import { blendedFill, blendedStroke } from './blend-mesh.js';
import { drawConvex, drawMesh, type Mesh } from './draw-mesh.js';
import { drawIcon, drawPathShadow, rasterizeLeaf } from './draw-sprites.js';
import type { DrawContext } from './draw-context.js';
import { isIcon } from './icons.js';
import { canUse, isOpaque, usePaint } from './paints.js';
import { fillMesh, piecesOf, strokeMesh, toleranceAt } from './meshes.js';
import { isConvex } from './tessellate.js';

/** In pixels. A larger curve would show its straight pieces, and a larger polygon its rounding errors. */
const LARGEST_CURVE = 2 ** 16;
const LARGEST_POLYGON = 2 ** 40;
/** Testing a polygon this small again is cheaper than remembering it. */
const MOST_SIMPLE_COORDS = 32;

const NOTHING: Mesh = { coords: [], ends: [] };

export function drawPath(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  const { outline, style } = path;
  const { coords } = outline;
  const paint = style.thickness === 0 && !style.shadow && !outline.verbs && !path.blend && path.fillPaint;
  if (
    paint &&
    coords.length <= MOST_SIMPLE_COORDS &&
    isConvex(coords) &&
    canUse(context, paint, outline, m)
  ) {
    context.batch.depth++;
    if (usePaint(context, paint, outline, m, opacity)) drawConvex(context, coords, 0, coords.length, m);
  } else if (isIcon(path, m)) drawIcon(context, path, m, opacity);
  else if (coords.length > 0 && !drawAsMeshes(context, path, m, opacity))
    rasterizeLeaf(context, path, m, opacity);
}

/** Draws nothing and returns false if the path is beyond what triangles do well. */
function drawAsMeshes(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const { outline, style, fillPaint, strokePaint, blend } = path;
  const scale = scaleOf(m);
  const size = scale * Math.max(widthOf(outline), heightOf(outline));
  if (scale === 0) return true;
  if (!(size < (outline.verbs ? LARGEST_CURVE : LARGEST_POLYGON) && scale * style.thickness < LARGEST_CURVE))
    return false;
  if (!canUse(context, fillPaint, outline, m) || !canUse(context, strokePaint, path.bounds(), m))
    return false;
  // A few samples would break up a line thinner than a pixel, so it is drawn a pixel wide and fainter.
  const weight = Math.min(1, Math.fround(style.thickness * maxScale(m)));
  const fadesAsOne = fillPaint && strokePaint && opacity < 1 && weight === 1;
  if (fadesAsOne && (blend || !isOpaque(strokePaint))) return false;

  let fill = fillPaint ? fillMesh(outline, style.fillRule, scale) : NOTHING;
  if (fill && blend && !strokePaint) fill = blendedFill(path, fill, size);
  const stroke = strokePaint ? strokeOf(context, path, weight < 1 ? hairline(style, scale) : style, m) : [];
  if (!fill || !stroke) return false;

  const drawStroke = () => {
    if (!strokePaint || !usePaint(context, blend ? BLACK : strokePaint, path.strokeBox, m, opacity * weight))
      return;
    for (const mesh of stroke) drawMesh(context, mesh, m, opacity * weight);
  };
  if (style.shadow) drawPathShadow(context, path, m, opacity);
  context.batch.depth++;
  // At one depth, the fill gets only the samples that the stroke has left.
  if (fadesAsOne) drawStroke();
  if (fillPaint && usePaint(context, fill.colors ? BLACK : fillPaint, outline, m, opacity))
    drawMesh(context, fill, m, opacity);
  context.batch.depth++;
  if (!fadesAsOne) drawStroke();
  return true;
}

/** Rounded, as the noise in a rotation must not call for a new mesh, nor make a hairline of a one-pixel stroke. */
function scaleOf(m: Matrix): number {
  return Math.fround(maxScale(m));
}

/** A long mitre on the widened line could reach further than the path is known to. */
function hairline(style: StrokeStyle, scale: number): StrokeStyle {
  return { ...style, thickness: 1 / scale, miterLimit: Math.min(style.miterLimit, 1.5) };
}

function strokeOf(
  context: DrawContext,
  path: PathNode,
  style: StrokeStyle,
  m: Matrix,
): Iterable<Mesh> | null {
  if (path.strokeBox.runs) return wantedRuns(context, path, style, m);
  const scale = scaleOf(m);
  const mesh = path.blend
    ? blendedStroke(path, strokeLines(path.outline, style, toleranceAt(scale)), style, scale)
    : strokeMesh(path.outline, style, scale);
  return mesh && [mesh];
}

/** A long line is made run by run and not kept, so that a point added to it costs one run. */
function* wantedRuns({ wanted }: DrawContext, path: PathNode, style: StrokeStyle, m: Matrix): Iterable<Mesh> {
  const { outline, strokeBox } = path;
  const toLocal = invert(m);
  if (!toLocal) return;
  const scale = scaleOf(m);
  const area = transformBox(toLocal, padded(wanted, 2));
  for (const run of linesNear(outline, style, strokeBox, area, toleranceAt(scale)).reverse()) {
    yield (
      (path.blend ? blendedStroke(path, [run], style, scale) : piecesOf([run], outline, style, scale)) ??
      NOTHING
    );
  }
}
