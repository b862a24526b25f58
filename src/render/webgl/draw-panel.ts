import type { Box } from '../../geometry/box.js';
import { flatten } from '../../geometry/flatten.js';
import { apply, maxScale, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import { flood } from '../canvas/paints.js';
import { drawConvex, GUARD } from './draw-mesh.js';
import { rasterize } from './draw-sprites.js';
import type { DrawContext } from './draw-context.js';
import { canUse, usePaint } from './paints.js';
import { toleranceAt } from './meshes.js';
import { DEEPEST } from './shaders.js';

export function drawBackground(
  context: DrawContext,
  paint: ResolvedPaint,
  outline: Outline,
  m: Matrix,
  areas: readonly Box[],
): void {
  if (!canUse(context, paint, outline, m)) {
    return rasterize(context, context.frame, m, (target, placed) =>
      flood(target.context, paint, outline, placed, target.frame),
    );
  }
  context.batch.depth++;
  if (usePaint(context, paint, outline, m, 1)) for (const area of areas) context.batch.addBox(area);
}

/** Clips to a convex, clockwise outline, by covering all around it with nothing at a depth that no shape gets past. */
export function sealOutside(context: DrawContext, outline: Outline, m: Matrix): void {
  const { batch } = context;
  const { depth } = batch;
  const [{ coords, tags }] = flatten(outline, toleranceAt(maxScale(m)));
  const corners = tags.map((_, i) => apply(m, coords[2 * i], coords[2 * i + 1]));
  const seal = (x0: number, y0: number, x1: number, y1: number, side: number) =>
    drawConvex(context, [x0, y0, x1, y1, side, y1, side, y0], 0, 8, UNMOVED);
  batch.depth = DEEPEST;
  batch.useColor(0);

  let [top, bottom] = [GUARD.maxY, GUARD.minY];
  const clockwise = m.a * m.d > m.b * m.c;
  corners.forEach((to, i) => {
    const from = corners[(i || corners.length) - 1];
    const side =
      to.y > from.y === clockwise ? Math.max(GUARD.maxX, from.x, to.x) : Math.min(GUARD.minX, from.x, to.x);
    if (from.y !== to.y) seal(from.x, from.y, to.x, to.y, side);
    [top, bottom] = [Math.min(top, to.y), Math.max(bottom, to.y)];
  });
  if (top > GUARD.minY) seal(GUARD.minX, GUARD.minY, GUARD.minX, top, GUARD.maxX);
  if (bottom < GUARD.maxY) seal(GUARD.minX, bottom, GUARD.minX, GUARD.maxY, GUARD.maxX);
  batch.depth = depth;
}
