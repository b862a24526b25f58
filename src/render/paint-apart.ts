import { hasArea, heightOf, intersection, shifted, widthOf, type Box } from '../geometry/box.js';
import { maxScale, moved, type Matrix } from '../geometry/matrix.js';
import type { Context2D } from '../paint/canvas-factory.js';
import type { GroupNode } from '../scene/group-node.js';
import type { AnyNode, LeafNode } from '../scene/node.js';
import { windowPixel } from '../scene/window-pixel.js';
import { isPlainWindow } from './cache-policy.js';
import { Caches } from './caches.js';
import { drawLeaf } from './canvas/draw-job.js';
import { CanvasPainter } from './canvas/painter.js';
import { withBlank } from './canvas/draw-target.js';
import { Compositor, type Scope } from './compositor.js';
import { JobQueue } from './job-queue.js';
import { framesIn } from './layer.js';
import { panelPaint } from './panel-paint.js';
import { pixelBox } from './placement.js';

/**
 * Paints a node at full opacity, and leaves its window's damage and caches alone.
 * `matrix` scales the node's own coordinates, and `pixels` is the part of the result that `context` holds.
 */
export function paintApart(node: AnyNode, matrix: Matrix, pixels: Box, context: Context2D): void {
  const outer = windowPixel.size;
  windowPixel.size = maxScale(matrix);
  try {
    paintNode(node, matrix, pixels, context);
  } finally {
    windowPixel.size = outer;
  }
}

function paintNode(node: AnyNode, matrix: Matrix, pixels: Box, context: Context2D): void {
  if (node.kind !== 'group') return paintLeaf(node, matrix, pixels, context);
  // Painting may lay out some text and find it larger than its rough extent.
  do {
    node.flush();
    paintGroup(node, matrix, pixels, context);
  } while (node.stale.size > 0);
}

function paintGroup(group: GroupNode, matrix: Matrix, pixels: Box, context: Context2D): void {
  const painter = new CanvasPainter(context.canvas);
  const queue = new JobQueue(painter);
  // With no budget nothing is kept, and a viewport is painted all at once.
  const compositor = new Compositor(queue, new Caches(queue, 0));
  // A window's children go on past its edges. Its tiles are the screen's, and so then is the anti-aliasing.
  const clips = !isPlainWindow(group);
  const placement = { matrix, outline: group.panel };
  const grid = group.panel && (clips ? pixelBox(group, placement) : pixels);
  const wanted = intersection(pixels, grid ?? pixels);
  queue.beginFrame();
  for (const frame of hasArea(wanted) ? framesIn(wanted, grid) : []) {
    const scope: Scope = { areas: [intersection(frame, wanted)], view: null, steps: [] };
    compositor.addChildren(group, matrix, scope);
    const { areas, steps } = scope;
    const look = panelPaint(group, placement, areas);
    const panel = clips ? look : look && { ...look, clips: false, shadow: null };
    queue.add({ target: painter.screen, x: pixels.minX, y: pixels.minY, frame, areas, panel, steps });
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
