import { box, heightOf, intersection, roundedOut, widthOf, type Box } from '../../geometry/box.js';
import { invert, matrix, multiply, type Matrix } from '../../geometry/matrix.js';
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
  drawConvex(context, [minX, minY, maxX, minY, maxX, maxY, minX, maxY], 0, 8, toFrame);
}

/** The matrix that takes one box to another. */
export function stretch(from: Box, to: Box): Matrix {
  const [scaleX, scaleY] = [widthOf(to) / widthOf(from), heightOf(to) / heightOf(from)];
  return matrix(scaleX, 0, 0, scaleY, to.minX - from.minX * scaleX, to.minY - from.minY * scaleY);
}
