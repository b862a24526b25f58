import type { Box } from '../../geometry/box.js';
import { flatten } from '../../geometry/flatten.js';
import { apply, maxScale, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import { flood } from '../canvas/paints.js';
import { drawConvex, GUARD } from './draw-mesh.js';
import { sketch } from './draw-stamps.js';
import type { Easel } from './easel.js';
import { canUse, usePaint } from './paints.js';
import { toleranceAt } from './meshes.js';
import { DEEPEST } from './shaders.js';

export function drawBackground(
  easel: Easel,
  paint: ResolvedPaint,
  outline: Outline,
  m: Matrix,
  areas: readonly Box[],
): void {
  if (!canUse(easel, paint, outline, m)) {
    return sketch(easel, easel.frame, m, ({ context, frame }, placed) =>
      flood(context, paint, outline, placed, frame),
    );
  }
  easel.batch.depth++;
  if (usePaint(easel, paint, outline, m, 1)) for (const area of areas) easel.batch.addBox(area);
}

/** Clips to a convex, clockwise outline, by covering all around it with nothing at a depth that no shape gets past. */
export function sealOutside(easel: Easel, outline: Outline, m: Matrix): void {
  const { batch } = easel;
  const { depth } = batch;
  const [{ coords, tags }] = flatten(outline, toleranceAt(maxScale(m)));
  const corners = tags.map((_, i) => apply(m, coords[2 * i], coords[2 * i + 1]));
  const seal = (x0: number, y0: number, x1: number, y1: number, side: number) =>
    drawConvex(easel, [x0, y0, x1, y1, side, y1, side, y0], 0, 8, UNMOVED);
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
