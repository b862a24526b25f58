import { box, heightOf, widthOf, type Box } from '../../geometry/box.js';
import { Bitmap } from '../bitmap.js';
import { createContext, hasCanvas } from '../canvas-factory.js';
import { PixelStore } from './pixel-store.js';

/** Sampling twice as many pixels each way is as sharp as drawing the vectors, at any offset and angle. */
export const OVERSAMPLING = 2;
/** The largest copy: in pixels, and along a side. */
const MOST_PIXELS = 2 ** 22;
const LONGEST_SIDE = 4096;
/** What the copies of all the page's images may hold together. */
const BUDGET_PIXELS = 2 ** 23;
const MOST_COPIES = 2048;

/** The least recently used first. */
const copies = /* @__PURE__ */ new Map<string, PixelStore>();
let pixelsInCopies = 0;
let lastId = 0;

/** An SVG. It has no size in pixels, so it fits no texture: painters draw a copy of it, or leave it to Canvas 2D. */
export class VectorImage extends Bitmap {
  override width = Infinity;
  override height = Infinity;
  readonly #element: HTMLImageElement;
  readonly #id = ++lastId;

  constructor(element: HTMLImageElement, naturalWidth: number, naturalHeight: number) {
    super();
    this.#element = element;
    this.naturalWidth = naturalWidth;
    this.naturalHeight = naturalHeight;
  }

  get source(): CanvasImageSource {
    return this.#element;
  }

  bordered(): CanvasImageSource {
    return this.#element;
  }

  suitedTo(): Bitmap {
    return this;
  }

  /** A part of it in so many pixels, or null if those are too many. */
  rasterized(part: Box, width: number, height: number): PixelStore | null {
    if (!(width * height <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE && width * height > 0))
      return null;
    const key = `${this.#id} ${part.minX} ${part.minY} ${part.maxX} ${part.maxY} ${width} ${height}`;
    const copy = copies.get(key) ?? this.#createCopy(part, width, height);
    copies.delete(key);
    copies.set(key, copy);
    return copy;
  }

  /** All of it for a texture at `scale`, as sharp as a copy can be. Null if that is less than its own size gives. */
  tileAt(scale: number): PixelStore | null {
    const { naturalWidth: width, naturalHeight: height } = this;
    const largest = Math.min(
      Math.sqrt(MOST_PIXELS / (width * height)),
      LONGEST_SIDE / Math.max(width, height),
    );
    const factor = Math.min(OVERSAMPLING * scale, largest);
    if (largest < 1 && factor === largest) return null;
    const side = (length: number) => Math.max(1, Math.floor(length * factor + 1e-6));
    return this.rasterized(box(0, 0, width, height), side(width), side(height));
  }

  #createCopy(part: Box, width: number, height: number): PixelStore {
    pixelsInCopies += width * height;
    for (const [key, oldest] of copies) {
      if (pixelsInCopies <= BUDGET_PIXELS && copies.size < MOST_COPIES) break;
      copies.delete(key);
      pixelsInCopies -= oldest.width * oldest.height;
    }
    const copy = new PixelStore();
    copy.resize(width, height);
    copy.edit(copy.whole, true, (context) => {
      context.scale(width / widthOf(part), height / heightOf(part));
      context.drawImage(this.#element, -part.minX, -part.minY, this.naturalWidth, this.naturalHeight);
    });
    return copy;
  }
}

const SVG_URL = /^data:image\/svg|^[^?#]*\.svgz?([?#]|$)/i;
const BITMAP_URL = /^data:image\/|^[^?#]*\.(a?png|jpe?g|gif|webp|avif|bmp|ico)([?#]|$)/i;
const PROBE_SIDE = 96;

/** Nothing tells an element's format. Where its URL does not either, an SVG shows by ignoring the canvas's smoothing. */
export function isVector(image: HTMLImageElement, url: string): boolean {
  if (SVG_URL.test(url) || BITMAP_URL.test(url) || !hasCanvas()) return SVG_URL.test(url);
  const [smooth, sharp] = [true, false].map((smoothing) => {
    const context = createContext(PROBE_SIDE, PROBE_SIDE);
    context.imageSmoothingEnabled = smoothing;
    // Off the pixel grid, so that smoothing has work to do at any size.
    context.drawImage(image, -0.3, -0.3, PROBE_SIDE + 1.1, PROBE_SIDE + 1.1);
    return context.getImageData(0, 0, PROBE_SIDE, PROBE_SIDE).data;
  });
  return smooth.every((level, i) => level === sharp[i]);
}
