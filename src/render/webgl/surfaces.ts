import { box, type Box } from '../../geometry/box.js';
import type { Surface } from '../painter.js';
import type { Gpu, Texture } from './gpu.js';
import { Shelves } from './shelves.js';

export const PAGE_SIDE = 1024;
/** A larger surface has a texture to itself. */
const LARGEST_SHARED = 256 * 256;

/** A part of a texture. */
export interface Slot {
  readonly texture: Texture;
  readonly area: Box;
}

export interface GpuSurface extends Surface {
  /** Null until it is first painted. */
  slot: Slot | null;
}

export function isShared({ width, height }: Surface): boolean {
  return width * height <= LARGEST_SHARED;
}

/** Finds room for surfaces. Small ones share pages, so that one draw call can write or read very many. */
export class Surfaces {
  readonly #gpu: Gpu;
  readonly #pages = new Map<Texture, Shelves>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Room in a shared page still holds the pixels of whatever was there before. */
  take(surface: Surface): Slot {
    const { width, height } = surface;
    if (!isShared(surface))
      return { texture: this.#gpu.createTexture(width, height), area: box(0, 0, width, height) };
    for (const [texture, shelves] of this.#pages) {
      const area = shelves.take(width, height);
      if (area) return { texture, area };
    }
    this.#pages.set(this.#gpu.createTexture(PAGE_SIDE, PAGE_SIDE), new Shelves(PAGE_SIDE));
    return this.take(surface);
  }

  giveBack({ texture, area }: Slot): void {
    const shelves = this.#pages.get(texture);
    shelves?.giveBack(area);
    // The last page stays, or a group without a cache would make and destroy one in every frame.
    if (shelves && (!shelves.empty || this.#pages.size === 1)) return;
    this.#pages.delete(texture);
    this.#gpu.destroyTexture(texture);
  }
}
