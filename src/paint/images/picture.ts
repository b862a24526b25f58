import {
  areaOf,
  encloses,
  heightOf,
  padded,
  PIXEL_NOISE,
  roundedOut,
  shifted,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { keepsAxes, matrix, maxScale, multiply, transformBox, type Matrix } from '../../geometry/matrix.js';
import type { Bitmap } from '../bitmap.js';
import type { Context2D } from '../canvas-factory.js';
import { ImageStore } from './image-store.js';
import type { PixelStore } from './pixel-store.js';
import { OVERSAMPLING, VectorImage } from './vector-image.js';

// Pictures are drawn here, and not by the canvas painter, so that a program without any loads none of this.

/** A part of a bitmap, stretched over a local box. */
export interface Picture {
  readonly bitmap: Bitmap;
  readonly from: Box;
  readonly to: Box;
  readonly smooth: boolean;
}

/**
 * The pixels that best show a picture when `m` leads to the device's. Its `from`, and the `crop` that nothing outside
 * of may show, are in the image's natural pixels.
 */
export function sample(store: PixelStore, crop: Box, shown: Picture, m: Matrix): Picture {
  const { from, to, smooth } = shown;
  if (smooth && store instanceof ImageStore && store.vector) return sampleVector(store.vector, shown, m);
  const toStore = matrix(store.width / store.naturalWidth, 0, 0, store.height / store.naturalHeight);
  const stretch = matrix(
    widthOf(to) / widthOf(from) / toStore.a,
    0,
    0,
    heightOf(to) / heightOf(from) / toStore.d,
  );
  const scale = smooth ? maxScale(multiply(m, stretch)) : 1;
  if (scale >= 0.5 && store.width === store.naturalWidth) return shown;
  const { bitmap, toLevel } = store.reduced(scale, roundedOut(transformBox(toStore, crop)));
  return { bitmap, from: transformBox(multiply(toLevel, toStore), from), to, smooth };
}

/** A copy of just what is shown: pixel for pixel if that lies on the device's grid, and else with pixels to spare. */
function sampleVector(vector: VectorImage, shown: Picture, m: Matrix): Picture {
  const onDevice = transformBox(m, shown.to);
  const isOnGrid = keepsAxes(m) && encloses(padded(onDevice, PIXEL_NOISE), roundedOut(onDevice));
  const density = isOnGrid ? 1 : OVERSAMPLING;
  const side = (length: number) => Math.ceil(density * length - PIXEL_NOISE);
  const width = side(widthOf(shown.to) * Math.hypot(m.a, m.b));
  const height = side(heightOf(shown.to) * Math.hypot(m.c, m.d));
  const copy = vector.rasterized(shown.from, width, height);
  return copy ? { ...shown, bitmap: copy, from: copy.whole } : { ...shown, bitmap: vector };
}

/** `m` leads from the picture's local coordinates to the context's pixels. */
export function drawPicture(context: Context2D, picture: Picture, m: Matrix, opacity: number): void {
  const { bitmap, to, smooth } = picture;
  const pixels = roundedOut(picture.from);
  const hasNeighbours = areaOf(pixels) > 0 && areaOf(pixels) < bitmap.width * bitmap.height;
  const [source, from] =
    smooth && hasNeighbours && !(bitmap instanceof VectorImage)
      ? [bitmap.bordered(pixels), shifted(picture.from, 1 - pixels.minX, 1 - pixels.minY)]
      : [bitmap.source, picture.from];
  if (!source) return;
  context.setTransform(m.a, m.b, m.c, m.d, m.e, m.f);
  context.globalAlpha = opacity;
  context.imageSmoothingEnabled = smooth;
  const part = [from.minX, from.minY, widthOf(from), heightOf(from)] as const;
  context.drawImage(source, ...part, to.minX, to.minY, widthOf(to), heightOf(to));
  context.globalAlpha = 1;
  context.setTransform(1, 0, 0, 1, 0, 0);
}
