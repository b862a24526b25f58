import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { apply, maxScale, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import type { CastShadow } from '../../paint/shadow.js';
import { flood } from '../canvas/paints.js';
import type { PanelPaint } from '../painter.js';
import type { DrawContext } from './draw-context.js';
import { drawOutlineShadow } from './draw-figure.js';
import { drawConvex, drawMesh } from './draw-mesh.js';
import { drawPanelShadowSprite } from './draw-sprites.js';
import type { Mesh } from './mesh.js';
import { MeshCache, toleranceAt } from './meshes.js';
import { canUse, usePaint } from './paints.js';
import { rasterize } from './rasterize.js';
import { DEEPEST } from './shaders.js';

const MOST_CORNER_STEPS = 1024;

const cornerMeshes = new MeshCache();

export function drawPanelShadow(
  context: DrawContext,
  panel: PanelPaint,
  shadow: CastShadow,
  m: Matrix,
): void {
  if (!drawOutlineShadow(context, panel.outline, shadow, m)) drawPanelShadowSprite(context, panel, shadow, m);
}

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
  if (usePaint(context, paint, outline, m, 1)) for (const area of areas) context.batch.addPixels(area);
}

/** Clips to a rounded rectangle, by covering all around it with nothing at a depth that no shape gets past. */
export function sealOutside(context: DrawContext, outline: Outline, m: Matrix): void {
  const { batch } = context;
  const { depth } = batch;
  batch.depth = DEEPEST;
  batch.useColor(0);
  sealOutsideBox(context, outline, m);
  const { figure } = outline;
  if (outline.verbs && figure?.type === 'rectangle') {
    const tolerance = toleranceAt(maxScale(m));
    const corners = cornerMeshes.get(outline, [tolerance], () => cornersOf(outline, figure.radii, tolerance));
    if (corners) drawMesh(context, corners, m);
  }
  batch.depth = depth;
}

function sealOutsideBox(context: DrawContext, { minX, minY, maxX, maxY }: Box, m: Matrix): void {
  const corners = [apply(m, minX, minY), apply(m, maxX, minY), apply(m, maxX, maxY), apply(m, minX, maxY)];
  const seal = (x0: number, y0: number, x1: number, y1: number, side: number) =>
    drawConvex(context, [x0, y0, x1, y1, side, y1, side, y0], 0, 8, UNMOVED);
  const limit = context.wanted;
  let [top, bottom] = [limit.maxY, limit.minY];
  const clockwise = m.a * m.d > m.b * m.c;
  corners.forEach((to, i) => {
    const from = corners[(i || corners.length) - 1];
    const side =
      to.y > from.y === clockwise ? Math.max(limit.maxX, from.x, to.x) : Math.min(limit.minX, from.x, to.x);
    if (from.y !== to.y) seal(from.x, from.y, to.x, to.y, side);
    [top, bottom] = [Math.min(top, to.y), Math.max(bottom, to.y)];
  });
  if (top > limit.minY) seal(limit.minX, limit.minY, limit.minX, top, limit.maxX);
  if (bottom < limit.maxY) seal(limit.minX, bottom, limit.minX, limit.maxY, limit.maxX);
}

/** What the rounded corners take from a box. Each is a fan from a point outside it, so as to overlap the box's seal. */
function cornersOf(around: Box, radii: readonly number[], tolerance: number): Mesh {
  const mesh: Mesh = { coords: [], ends: [] };
  radii.forEach((radius, corner) => {
    const [right, down] = [corner === 1 || corner === 2 ? 1 : -1, corner >= 2 ? 1 : -1];
    const x = around.minX + (right > 0 ? widthOf(around) - radius : radius);
    const y = around.minY + (down > 0 ? heightOf(around) - radius : radius);
    const steps = Math.min(MOST_CORNER_STEPS, Math.ceil((Math.PI / 4) * Math.sqrt(radius / (2 * tolerance))));
    const onArc = (step: number) => {
      const angle = (step / steps) * (Math.PI / 2);
      return [x + right * radius * Math.cos(angle), y + down * radius * Math.sin(angle)];
    };
    const apex = [x + 2 * right * radius, y + 2 * down * radius];
    for (let step = 0; step < steps; step++) {
      mesh.ends.push(mesh.coords.push(...apex, ...onArc(step), ...onArc(step + 1)));
    }
  });
  return mesh;
}
