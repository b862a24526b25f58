import { withinLimit } from '../../properties/checks.js';
import * as LIMITS from '../../properties/limits.js';
import type { Bitmap } from '../bitmap.js';
import { hasCanvas } from '../canvas-factory.js';
import { PixelStore } from './pixel-store.js';
import { canvasFits } from './pixels.js';
import { FOREIGN, taints } from './taint.js';
import { VectorImage } from './vector-image.js';

type Drawable = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas;

export function checkImageSize(width: number, height: number): void {
  if (!(width > 0 && height > 0)) throw new Error('it has no pixels');
  withinLimit('its longer side', Math.max(width, height), LIMITS.imageSide, 'pixels');
  withinLimit('its size', width * height, LIMITS.rasterPixels, 'pixels');
}

/** The pixels of an image. A copy cannot be closed, redrawn or tainted behind our back, and is the same to both painters. */
export class ImageStore extends PixelStore {
  /** Set for an SVG, whose pixels here are only those at its own size. */
  vector: VectorImage | null = null;

  copy(image: Drawable): void {
    const [width, height] =
      'naturalWidth' in image ? [image.naturalWidth, image.naturalHeight] : [image.width, image.height];
    checkImageSize(width, height);
    if (hasCanvas() && taints(image)) throw new Error(FOREIGN);
    this.fit(width, height);
    this.edit(this.whole, true, (context) => {
      if (this.width < width) context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, this.width, this.height);
    });
  }

  keepVector(image: HTMLImageElement): void {
    this.vector = new VectorImage(image, this.naturalWidth, this.naturalHeight);
    this.changed(this.whole);
  }

  override suitedTo(scale: number): Bitmap {
    return this.vector?.tileAt(scale) ?? super.suitedTo(scale);
  }

  /** Takes an image's size, halved until the browser has a canvas for it and for a border around it. */
  protected fit(naturalWidth: number, naturalHeight: number): void {
    let [width, height] = [naturalWidth, naturalHeight];
    while (!canvasFits(width + 2, height + 2))
      [width, height] = [Math.ceil(width / 2), Math.ceil(height / 2)];
    this.resize(width, height, naturalWidth, naturalHeight);
  }
}
