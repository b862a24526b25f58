import {
  hasArea,
  heightOf,
  intersection,
  padded,
  roundedOut,
  shifted,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { moved, transformBox, type Matrix } from '../../geometry/matrix.js';
import type { LeafNode } from '../../scene/node.js';
import type { PathNode } from '../../scene/path-node.js';
import { drawLeaf } from '../canvas/draw-job.js';
import { drawBody } from '../canvas/draw-path.js';
import { withBlank, type Drawing } from '../canvas/draw-target.js';
import { GUARD } from '../painter.js';
import type { DrawContext } from './draw-context.js';

// What is too large or too intricate for the GPU is drawn by the canvas painter, at every repaint.

export function rasterizeLeaf(context: DrawContext, node: LeafNode, m: Matrix, opacity: number): void {
  const reach = padded(transformBox(m, node.extent()), node.bleed);
  rasterize(context, reach, m, (target, placed) => drawLeaf(target, node, placed, opacity));
}

/** A path without its shadow. */
export function rasterizeBody(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  const reach = padded(transformBox(m, path.bounds()), path.bleed);
  rasterize(context, reach, m, (target, placed) => drawBody(target, path, placed, opacity));
}

/** Draws for this once, and uploads only the wanted pixels. */
export function rasterize(context: DrawContext, reach: Box, m: Matrix, drawing: Drawing): void {
  const whole = roundedOut(reach);
  // A cut changes the anti-aliasing, and what is small must come out the same in any frame.
  const isSmall = Math.max(widthOf(whole), heightOf(whole)) <= GUARD;
  const region = isSmall ? whole : intersection(whole, context.frame);
  const shown = intersection(region, context.wanted);
  if (!hasArea(shown)) return;
  const wanted = shifted(shown, -region.minX, -region.minY);
  withBlank(widthOf(region), heightOf(region), (target) => {
    drawing({ ...target, wanted }, moved(m, -region.minX, -region.minY));
    const { texture, area } = context.transients.addPixels(target.context.canvas, wanted);
    context.batch.addTexels(texture, area, shown.minX, shown.minY, 1);
  });
}
