import type { Context2D } from '../canvas-factory.js';
import { fail, withinLimit } from '../../properties/checks.js';
import { LIMITS } from '../../properties/limits.js';

/** Rows of red, green, blue and alpha bytes, not premultiplied. An `ImageData` is one. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray | Uint8Array;
}

export function checkPixels(name: string, pixels: Pixels): Pixels {
  const { width, height, data } = pixels ?? {};
  const isWhole = [width, height].every((side) => Number.isInteger(side) && side > 0);
  const fits = ArrayBuffer.isView(data) && data.BYTES_PER_ELEMENT === 1 && data.length === 4 * width * height;
  return isWhole && fits ? pixels : fail(name, pixels, 'ImageData, or a width, a height and 4 bytes a pixel');
}

export function checkRasterSize(name: string, width: number, height: number): void {
  withinLimit(name, Math.max(width, height), LIMITS.rasterSide, 'pixels a side');
  withinLimit(name, width * height, LIMITS.rasterPixels, 'pixels');
}

export function copyPixels({ width, height, data }: Pixels): Pixels {
  return { width, height, data: Uint8ClampedArray.from(data) };
}

export function putPixels(context: Context2D, pixels: Pixels, x: number, y: number): void {
  if (typeof ImageData !== 'undefined' && pixels instanceof ImageData)
    return context.putImageData(pixels, x, y);
  const image = context.createImageData(pixels.width, pixels.height);
  image.data.set(pixels.data);
  context.putImageData(image, x, y);
}
