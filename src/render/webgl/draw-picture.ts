import { box, heightOf, intersection, roundedOut, widthOf, type Box } from '../../geometry/box.js';
import { invert, matrix, multiply, type Matrix } from '../../geometry/matrix.js';
import type { PictureLeaf } from '../../scene/leaves.js';
import { drawConvex } from './draw-mesh.js';
import { sketchLeaf } from './draw-stamps.js';
import type { Easel } from './easel.js';
import { Kind } from './shaders.js';

export function drawPicture(easel: Easel, node: PictureLeaf, m: Matrix, opacity: number): void {
  const picture = node.pictureAt(m);
  if (!picture) return;
  const { bitmap, from, to, smooth } = picture;
  if (!easel.bitmaps.fits(bitmap)) return sketchLeaf(easel, node, m, opacity);
  const texture = easel.bitmaps.textureOf(bitmap);
  const toFrame = multiply(m, stretch(from, to));
  const toTexels = invert(toFrame);
  if (!texture || !toTexels) return;
  const shown = intersection(from, box(0, 0, bitmap.width, bitmap.height));
  const { minX, minY, maxX, maxY } = shown;
  easel.batch.depth++;
  easel.batch.usePaint(smooth ? Kind.Smooth : Kind.Texel, texture, toTexels, roundedOut(shown), opacity);
  drawConvex(easel, [minX, minY, maxX, minY, maxX, maxY, minX, maxY], 0, 8, toFrame);
}

/** The matrix that takes one box to another. */
export function stretch(from: Box, to: Box): Matrix {
  const [scaleX, scaleY] = [widthOf(to) / widthOf(from), heightOf(to) / heightOf(from)];
  return matrix(scaleX, 0, 0, scaleY, to.minX - from.minX * scaleX, to.minY - from.minY * scaleY);
}
