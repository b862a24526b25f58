import {
  box,
  hasArea,
  heightOf,
  intersection,
  PIXEL_NOISE,
  roundedOut,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { invert, keepsAxes, matrix, multiply, transformBox, type Matrix } from '../../geometry/matrix.js';
import type { PictureLeaf } from '../../scene/leaves.js';
import { drawConvex } from './draw-mesh.js';
import { rasterizeLeaf } from './rasterize.js';
import type { DrawContext } from './draw-context.js';
import { Kind } from './paint-shader.js';

export function drawPicture(context: DrawContext, node: PictureLeaf, m: Matrix, opacity: number): void {
  const picture = node.pictureAt(m);
  if (!picture) return;
  const { bitmap, from, to, smooth } = picture;
  if (!context.bitmaps.fits(bitmap)) return rasterizeLeaf(context, node, m, opacity);
  const texture = context.bitmaps.textureOf(bitmap);
  const toFrame = multiply(m, stretch(from, to));
  const toTexels = invert(toFrame);
  if (!texture || !toTexels) return;
  const shown = intersection(from, box(0, 0, bitmap.width, bitmap.height));
  const { minX, minY, maxX, maxY } = shown;
  context.batch.depth++;
  context.batch.usePaint(smooth ? Kind.Smooth : Kind.Texel, texture, toTexels, roundedOut(shown), opacity);
  if (snapsToPixels(node, m)) {
    const covered = intersection(rounded(transformBox(toFrame, shown)), context.wanted);
    if (hasArea(covered)) context.batch.addPixels(covered);
  } else drawConvex(context, [minX, minY, maxX, minY, maxX, maxY, minX, maxY], 0, 8, toFrame);
}

/** Whether a picture's edges go to the nearest whole pixels, so that no seam shows between it and its neighbours. */
export function snapsToPixels(node: PictureLeaf, m: Matrix): boolean {
  if (!keepsAxes(m)) return false;
  const bounds = node.bounds();
  return Math.min(widthOf(bounds) * Math.abs(m.a + m.b), heightOf(bounds) * Math.abs(m.c + m.d)) >= 1;
}

function rounded({ minX, minY, maxX, maxY }: Box): Box {
  const nearest = (edge: number) => Math.round(edge + PIXEL_NOISE);
  return box(nearest(minX), nearest(minY), nearest(maxX), nearest(maxY));
}

/** The matrix that takes one box to another. */
export function stretch(from: Box, to: Box): Matrix {
  const [scaleX, scaleY] = [widthOf(to) / widthOf(from), heightOf(to) / heightOf(from)];
  return matrix(scaleX, 0, 0, scaleY, to.minX - from.minX * scaleX, to.minY - from.minY * scaleY);
}
