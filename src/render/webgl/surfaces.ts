import { box, type Box } from '../../geometry/box.js';
import type { Surface } from '../painter.js';
import type { Gpu, Texture } from './gpu.js';
import { Shelves } from './shelves.js';

export const PAGE_SIDE = 1024;
/** A larger surface has a texture to itself. */
const LARGEST_SHARED = 256 * 256;
/** Its sides are rounded up to this, so that it serves a group that grows a little. */
const SIZE_STEP = 64;
/** Enough for the tiles of a 4K screen. */
const MOST_SPARE_PIXELS = 3 * 2 ** 22;

/** A part of a texture. */
export interface Slot {
  readonly texture: Texture;
  readonly area: Box;
}

export interface GpuSurface extends Surface {
  /** Null until it is first painted. */
  slot: Slot | null;
}

export function isShared(surface: Surface): boolean {
  return pixelsOf(surface) <= LARGEST_SHARED;
}

/** Finds room for surfaces. Small ones share pages, so that one draw call can write or read very many. */
export class Surfaces {
  readonly #gpu: Gpu;
  readonly #pages = new Map<Texture, Shelves>();
  /**
   * Textures that are out of use, the oldest first. A zoom needs as many in its next frame as in this one, and a frame
   * that makes one has to wait for the GPU's process.
   */
  readonly #spare = new Set<Texture>();
  #sparePixels = 0;
  /** Of the textures that this frame has put to use. No more than that are kept spare. */
  #takenPixels = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** The room still holds the pixels of whatever was there before. */
  take(surface: Surface): Slot {
    const { width, height } = surface;
    if (!isShared(surface))
      return { texture: this.#textureFor(width, height), area: box(0, 0, width, height) };
    for (const [texture, shelves] of this.#pages) {
      const area = shelves.take(width, height);
      if (area) return { texture, area };
    }
    this.#pages.set(this.#textureFor(PAGE_SIDE, PAGE_SIDE), new Shelves(PAGE_SIDE));
    return this.take(surface);
  }

  giveBack({ texture, area }: Slot): void {
    const shelves = this.#pages.get(texture);
    shelves?.giveBack(area);
    // The last page stays, or a group without a cache would make and destroy one now and then.
    if (shelves && (!shelves.empty || this.#pages.size === 1)) return;
    this.#pages.delete(texture);
    this.#spare.add(texture);
    this.#sparePixels += pixelsOf(texture);
    this.#trim();
  }

  endFrame(): void {
    this.#trim();
    this.#takenPixels = 0;
  }

  #textureFor(width: number, height: number): Texture {
    const fits = (texture: Texture) =>
      texture.width >= width && texture.height >= height && pixelsOf(texture) <= 2 * width * height;
    const [spare] = [...this.#spare].filter(fits).sort((a, b) => pixelsOf(a) - pixelsOf(b));
    if (spare) this.#claim(spare);
    const rounded = (side: number) => Math.ceil(side / SIZE_STEP) * SIZE_STEP;
    const texture = spare ?? this.#gpu.createTexture(rounded(width), rounded(height));
    this.#takenPixels += pixelsOf(texture);
    return texture;
  }

  #trim(): void {
    for (const texture of this.#spare) {
      if (this.#sparePixels <= Math.min(this.#takenPixels, MOST_SPARE_PIXELS)) return;
      this.#claim(texture);
      this.#gpu.destroyTexture(texture);
    }
  }

  #claim(texture: Texture): void {
    this.#spare.delete(texture);
    this.#sparePixels -= pixelsOf(texture);
  }
}

function pixelsOf({ width, height }: Surface): number {
  return width * height;
}
