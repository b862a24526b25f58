import { hasArea, heightOf, intersection, shifted, widthOf, type Box } from '../geometry/box.js';
import { rectangle } from '../geometry/figures.js';
import { maxScale, moved, type Matrix } from '../geometry/matrix.js';
import type { Context2D } from '../paint/canvas-factory.js';
import type { Solid } from '../paint/color.js';
import { blendsThrough } from '../scene/blending.js';
import { flushEffects } from '../scene/effect-extents.js';
import { effectsOf, isAltered } from '../scene/effects.js';
import type { AnyNode, LeafNode } from '../scene/node.js';
import { windowPixel } from '../scene/window-pixel.js';
import { isPlainWindow } from './cache-policy.js';
import { Caches } from './caches.js';
import { drawLeaf } from './canvas/draw-job.js';
import { CanvasPainter } from './canvas/painter.js';
import { withBlank } from './canvas/draw-target.js';
import { Compositor } from './compositor.js';
import { addPicture, paintPicture } from './effects/pictures.js';
import { JobQueue } from './job-queue.js';
import { framesIn } from './layer.js';
import { compositeMode, type Scope } from './painter.js';
import { panelPaint } from './panel-paint.js';
import { pixelBox, type Placement } from './placement.js';

/**
 * Paints a node at full opacity, and leaves its window's damage and caches alone.
 * `matrix` scales the node's own coordinates, and `pixels` is the part of the result that `context` holds.
 * With a `backdrop`, which is for a node that `blendsOutward`, it is painted over that colour and at its own opacity.
 */
export function paintApart(
  node: AnyNode,
  matrix: Matrix,
  pixels: Box,
  context: Context2D,
  backdrop: Solid | null = null,
): void {
  const outer = windowPixel.size;
  windowPixel.size = maxScale(matrix);
  try {
    if (node.kind !== 'group' && !node.pose.effects) return paintLeaf(node, matrix, pixels, context);
    // Painting may lay out some text and find it larger than its rough extent.
    do {
      node.flush();
      flushEffects(effectsOf(node));
      paintInJobs(node, matrix, pixels, context, backdrop);
    } while (node.kind === 'group' && node.stale.size > 0);
  } finally {
    windowPixel.size = outer;
  }
}

/** Whether a node's pixels depend on what lies beneath it. */
export function blendsOutward(node: AnyNode): boolean {
  node.flush();
  return !!compositeMode(node) || (node.kind === 'group' && blendsThrough(node) && !isPlainWindow(node));
}

function paintInJobs(
  node: AnyNode,
  matrix: Matrix,
  pixels: Box,
  context: Context2D,
  backdrop: Solid | null,
): void {
  const painter = new CanvasPainter(context.canvas);
  const queue = new JobQueue(painter);
  // With no budget nothing is kept, and a viewport is painted all at once.
  const compositor = new Compositor(queue, new Caches(queue, 0));
  const group = node.kind === 'group' ? node : null;
  const placement: Placement = { x: 0, y: 0, matrix, outline: group?.panel ?? null };
  const isPlain = !!group && !backdrop && !isAltered(group);
  // A window's children go on past its edges. Its tiles are the screen's, and so then is the anti-aliasing.
  const clips = !group || !isPlainWindow(group);
  const grid = isPlain && group.panel ? (clips ? pixelBox(group, placement) : pixels) : null;
  const wanted = intersection(pixels, grid ?? pixels);

  const fill = (scope: Scope) => {
    if (isPlain) {
      const look = panelPaint(group, placement, scope.areas);
      scope.panel = clips ? look : look && { ...look, clips: false, shadow: null };
      return compositor.addChildren(group, matrix, scope);
    }
    if (!backdrop) return compositor.effects.fill(node, placement, scope);
    scope.panel = { outline: rectangle(1, 1, 0), matrix, background: backdrop, clips: false, shadow: null };
    if (group && blendsThrough(group)) return compositor.effects.addInPlace(group, placement, scope);
    const picture = paintPicture(queue, scope.areas, (own) => compositor.effects.fill(node, placement, own));
    addPicture(scope, picture, compositeMode(node), node.pose.opacity);
  };
  queue.beginFrame();
  for (const frame of hasArea(wanted) ? framesIn(wanted, grid) : []) {
    const scope: Scope = { areas: [intersection(frame, wanted)], view: null, steps: [], panel: null };
    fill(scope);
    queue.add({ ...scope, target: painter.screen, x: pixels.minX, y: pixels.minY, frame });
    queue.run();
  }
}

function paintLeaf(leaf: LeafNode, matrix: Matrix, pixels: Box, context: Context2D): void {
  for (const tile of framesIn(pixels, pixels)) {
    const [width, height] = [widthOf(tile), heightOf(tile)];
    const to = shifted(tile, -pixels.minX, -pixels.minY);
    withBlank(width, height, (blank) => {
      drawLeaf(blank, leaf, moved(matrix, -tile.minX, -tile.minY), 1);
      context.drawImage(blank.context.canvas, 0, 0, width, height, to.minX, to.minY, width, height);
    });
  }
}
