import { box, hasArea, intersection, roundedOut, type Box } from '../../geometry/box.js';
import type { Bitmap } from '../../paint/bitmap.js';
import { framesIn } from '../layer.js';
import type { Gpu, Texture } from './gpu.js';

/** Of a larger bitmap, only what is seen goes to the GPU. */
const LONGEST_SIDE = 4096;
/** Past this, the textures that the last frame did without are destroyed, the least recently used first. */
const MOST_PIXELS = 2 ** 24;
const MOST_TEXTURES = 1024;

interface Copy {
  readonly bitmap: WeakRef<Bitmap>;
  readonly texture: Texture;
  version: number;
  usedIn: number;
}

/** The textures of images and rasters. */
export class Bitmaps {
  readonly #gpu: Gpu;
  readonly #copies = new WeakMap<Bitmap, Copy>();
  /** The least recently used first. */
  readonly #byAge = new Set<Copy>();
  #pixels = 0;
  #frame = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  fits({ width, height }: Bitmap): boolean {
    return Math.max(width, height) <= Math.min(LONGEST_SIDE, this.#gpu.longestSide);
  }

  /** An up-to-date texture for a bitmap that fits, or null if it has no pixels. */
  textureOf(bitmap: Bitmap): Texture | null {
    const { source, width, height, version } = bitmap;
    const whole = box(0, 0, width, height);
    if (!source || !hasArea(whole)) return null;
    let copy = this.#copies.get(bitmap);
    if (copy?.texture.width !== width || copy.texture.height !== height) {
      if (copy) this.#drop(copy);
      const texture = this.#gpu.createTexture(width, height, { addressMode: 'repeat' });
      this.#copies.set(bitmap, (copy = { bitmap: new WeakRef(bitmap), texture, version, usedIn: 0 }));
      this.#pixels += width * height;
      this.#upload(source, texture, whole);
    } else if (copy.version !== version) {
      this.#upload(source, copy.texture, intersection(roundedOut(bitmap.changedSince(copy.version)), whole));
      copy.version = version;
    }
    copy.usedIn = this.#frame;
    this.#byAge.delete(copy);
    this.#byAge.add(copy);
    return copy.texture;
  }

  endFrame(): void {
    for (const copy of this.#byAge) {
      const crowded = this.#pixels > MOST_PIXELS || this.#byAge.size > MOST_TEXTURES;
      if (copy.usedIn === this.#frame) break;
      if (crowded || !copy.bitmap.deref()) this.#drop(copy);
    }
    this.#frame++;
  }

  #upload(source: CanvasImageSource, texture: Texture, area: Box): void {
    if (!hasArea(area)) return;
    for (const part of framesIn(area, area))
      this.#gpu.uploadPart(texture, part, source, part.minX, part.minY);
  }

  #drop(copy: Copy): void {
    const bitmap = copy.bitmap.deref();
    if (bitmap) this.#copies.delete(bitmap);
    this.#byAge.delete(copy);
    this.#pixels -= copy.texture.width * copy.texture.height;
    this.#gpu.destroyTexture(copy.texture);
  }
}
