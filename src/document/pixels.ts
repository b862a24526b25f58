import { unzlibSync, zlibSync } from 'fflate';
import type { Bitmap } from '../paint/bitmap.js';
import { createContext } from '../paint/canvas-factory.js';
import type { Pixels } from '../paint/images/pixels.js';
import { text, whole, withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import type { SavedImage } from './format.js';

/** Few enough arguments for one call. */
const CHUNK = 8192;

/** Null while the bitmap has nothing to show. */
export function pixelsOf(bitmap: Bitmap): Pixels | null {
  const { source, naturalWidth: width, naturalHeight: height } = bitmap;
  if (!source) return null;
  const context = createContext(width, height);
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

export function packPixels({ width, height, data }: Pixels): SavedImage {
  const packed = zlibSync(new Uint8Array(data.buffer, data.byteOffset, data.length));
  let binary = '';
  for (let i = 0; i < packed.length; i += CHUNK)
    binary += String.fromCharCode(...packed.subarray(i, i + CHUNK));
  return { width, height, rgba: btoa(binary) };
}

export function unpackPixels(saved: Record<string, unknown>): Pixels {
  const [width, height] = ['width', 'height'].map((side) => whole(side, saved[side] as number));
  withinLimit('Its size', width * height, LIMITS.rasterPixels, 'pixels');
  const rgba = text('rgba', saved.rgba as string);
  try {
    const binary = atob(rgba);
    const packed = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    // One byte to spare shows data that is too long, without unpacking the rest of it.
    const data = unzlibSync(packed, { out: new Uint8Array(4 * width * height + 1) });
    if (data.length === 4 * width * height) return { width, height, data };
  } catch (cause) {
    throw new TypeError('rgba is not zlib data in base64.', { cause });
  }
  throw new RangeError(`rgba does not hold ${width} by ${height} pixels.`);
}
