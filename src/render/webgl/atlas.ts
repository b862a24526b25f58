import type { Box } from '../../geometry/box.js';
import type { Batch } from './batch.js';
import type { Gpu, Texture } from './gpu.js';
import { Shelves } from './shelves.js';
import { PAGE_SIDE, type Slot } from './surfaces.js';

interface Page {
  readonly texture: Texture;
  shelves: Shelves;
  keys: string[];
  lastUse: number;
}

/** Small pictures in a bounded number of textures. When all are full, the least recently used is emptied. */
export class Atlas {
  readonly #gpu: Gpu;
  readonly #batch: Batch;
  readonly #mostPages: number;
  readonly #pages: Page[] = [];
  readonly #known = new Map<string, Slot & { page: Page }>();
  #uses = 0;

  constructor(gpu: Gpu, batch: Batch, mostPages: number) {
    this.#gpu = gpu;
    this.#batch = batch;
    this.#mostPages = mostPages;
  }

  find(key: string): Slot | undefined {
    const found = this.#known.get(key);
    if (found) found.page.lastUse = ++this.#uses;
    return found;
  }

  /** Takes in the top left corner of a canvas. Without a key, it is for the very next polygons only. */
  add(canvas: TexImageSource, width: number, height: number, key?: string): Slot {
    const [page, area] = this.#room(width, height);
    const slot = { texture: page.texture, area, page };
    this.#gpu.upload(page.texture, area, canvas);
    page.lastUse = ++this.#uses;
    if (key) {
      page.keys.push(key);
      this.#known.set(key, slot);
    }
    return slot;
  }

  #room(width: number, height: number): [Page, Box] {
    for (const page of this.#pages) {
      const area = page.shelves.take(width, height);
      if (area) return [page, area];
    }
    const blank = { shelves: new Shelves(PAGE_SIDE), keys: [], lastUse: 0 };
    if (this.#pages.length < this.#mostPages) {
      this.#pages.push({ texture: this.#gpu.createTexture(PAGE_SIDE, PAGE_SIDE), ...blank });
    } else {
      const oldest = this.#pages.reduce((a, b) => (a.lastUse <= b.lastUse ? a : b));
      this.#batch.flush();
      for (const key of oldest.keys) this.#known.delete(key);
      Object.assign(oldest, blank);
    }
    return this.#room(width, height);
  }
}
