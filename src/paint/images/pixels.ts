import { hasCanvas, tryContext, type Context2D } from '../canvas-factory.js';
import { fail, withinLimit } from '../../properties/checks.js';
import * as LIMITS from '../../properties/limits.js';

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
  checkCanvasSize(name, width, height);
}

export function checkCanvasSize(name: string, width: number, height: number): void {
  if (canvasFits(width, height)) return;
  throw new RangeError(`${name}: this browser cannot make a canvas of ${width} by ${height} pixels.`);
}

/** Every browser makes a canvas of this many pixels. Older iPhones stop at four times as many. */
const SAFE_PIXELS = 2 ** 22;

/** Found by trying. Past its limit a browser gives no context, or one that throws, or one that stays blank. */
export function canvasFits(width: number, height: number): boolean {
  if (width * height <= SAFE_PIXELS || !hasCanvas()) return true;
  try {
    const context = tryContext(width, height);
    if (!context) return false;
    context.fillRect(width - 1, height - 1, 1, 1);
    const hasDrawn = context.getImageData(width - 1, height - 1, 1, 1).data[3] > 0;
    // Safari counts a canvas against the page's total until it is collected or shrunk.
    context.canvas.width = 1;
    return hasDrawn;
  } catch {
    return false;
  }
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
