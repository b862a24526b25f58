import { heightOf, padded, shifted, widthOf, type Box } from '../../geometry/box.js';
import { matrix, moved, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { LeafNode } from '../../scene/node.js';
import { BLACK } from '../../paint/color.js';
import {
  GUARD,
  isNeverCut,
  type CopyStep,
  type LeavesStep,
  type PaintJob,
  type PanelPaint,
} from '../painter.js';
import { drawPath, fillOutline } from './draw-path.js';
import { drawShadow } from './draw-shadow.js';
import { extras } from './extras.js';
import { flood, styleOf } from './paints.js';
import { asOne, composited, confined, copy, type Drawing, type DrawTarget } from './draw-target.js';
import type { CanvasSurface } from './surfaces.js';
import { traceOutline } from './trace.js';

const TEXT_TOOLS = { styleOf, flood, asOne, drawShadow };
const leafMatrix = matrix();

/** Draws a job on a target whose top left pixel is at (x, y) of the layer. Pixels outside its areas may change. */
export function drawJob(target: DrawTarget, { areas, panel, steps }: PaintJob, x: number, y: number): void {
  const { context } = target;
  const background = panel?.background;
  const toTarget = panel && moved(panel.matrix, -x, -y);
  for (const area of areas) {
    const local = shifted(area, -x, -y);
    if (background?.type !== 'solid' || background.alpha < 1) clear(context, local);
    if (panel && background?.type === 'solid') flood(context, background, panel.outline, panel.matrix, local);
  }
  if (toTarget && background && background.type !== 'solid') {
    flood(context, background, panel.outline, toTarget, target.frame);
  }
  const guarded = { ...target, frame: padded(target.frame, GUARD) };
  for (const step of steps) {
    if (step.type === 'copy') (step.mode ? extras.drawComposited : drawCopy)(context, step, x, y);
    else if (step.bare) drawLeaf(guarded, step.nodes[0], moved(step.matrix, -x, -y), 1);
    else drawLeaves(target, guarded, step, x, y);
  }
  if (toTarget && panel.clips) clip(target, panel, toTarget);
  if (toTarget && panel.shadow)
    composited(context, 'destination-over', () => drawPanelShadow(target, panel, toTarget));
}

export function clear(context: Context2D, area: Box): void {
  context.clearRect(area.minX, area.minY, widthOf(area), heightOf(area));
}

/** Draws one leaf. `m` leads from its own coordinates to the target's pixels. */
export function drawLeaf(target: DrawTarget, node: LeafNode, m: Matrix, opacity: number): void {
  if (node.kind === 'path') drawPath(target, node, m, opacity);
  else if (node.kind === 'text') node.draw(target, m, opacity, TEXT_TOOLS);
  else node.draw(target.context, m, opacity);
}

export function drawPanelShadow(target: DrawTarget, { outline, shadow }: PanelPaint, m: Matrix): void {
  if (!shadow) return;
  const silhouette: Drawing = ({ context }, placed) =>
    fillOutline(context, outline, BLACK, placed, 'nonzero');
  drawShadow(target, shadow, outline, m, silhouette, { outline, margin: 0 });
}

/** A small leaf is drawn whole, out into the guard around the frame. A large one is cut at the frame. */
function drawLeaves(target: DrawTarget, guarded: DrawTarget, step: LeavesStep, x: number, y: number): void {
  const { context, frame } = target;
  const { nodes, matrix: parent } = step;
  const m = leafMatrix;
  for (const node of nodes) {
    node.placeIn(parent, m);
    m.e -= x;
    m.f -= y;
    if (node.kind === 'text' || isNeverCut(node, parent)) {
      drawLeaf(guarded, node, m, node.pose.opacity);
    } else confined(context, frame, () => drawLeaf(target, node, m, node.pose.opacity));
  }
}

export function drawCopy(
  context: Context2D,
  { surface, from, to, opacity }: CopyStep,
  x: number,
  y: number,
): void {
  const { context: source, top } = surface as CanvasSurface;
  if (opacity < 1) context.globalAlpha = opacity;
  // Only a preview is stretched, and smoothing that would take six times as long.
  copy(context, source, shifted(from, 0, top), shifted(to, -x, -y), false);
  if (opacity < 1) context.globalAlpha = 1;
}

/** Erases what is outside. `clip()` would change the anti-aliasing of the children, and leave a fringe. */
function clip({ context, frame }: DrawTarget, { outline }: PanelPaint, m: Matrix): void {
  context.fillStyle = BLACK.css;
  context.beginPath();
  context.rect(frame.minX, frame.minY, widthOf(frame), heightOf(frame));
  traceOutline(context, outline, m);
  composited(context, 'destination-out', () => context.fill('evenodd'));
}
