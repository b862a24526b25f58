import { box, heightOf, includeBox, shifted, widthOf, type Box } from '../../geometry/box.js';
import { moved, type Matrix } from '../../geometry/matrix.js';
import { withBlank, type Drawing } from '../canvas/draw-target.js';
import type { Batch } from './batch.js';
import type { Gpu, Texture } from './gpu.js';
import { Shelves } from './shelves.js';
import { PAGE_SIDE, type Slot } from './surfaces.js';

/**
 * An upload costs more than a label takes to draw, so small sprites are drawn and uploaded side by side, in strips.
 * A strip lies from this x to twice it on its canvas. There, 32-bit floats round alike at every whole offset, so that
 * a sprite comes out the same wherever in a strip it is.
 */
const STRIP_WIDTH = 512;
const TALLEST_IN_STRIP = 48;

interface Page {
  readonly texture: Texture;
  shelves: Shelves;
  keys: Set<string>;
  lastUse: number;
}

/** A picture in the atlas. `matrix` leads from the coordinates of what was drawn to pixels, of which it holds `part`. */
export interface Sprite extends Slot {
  readonly matrix: Matrix;
  readonly part: Box;
  readonly page: Page;
}

interface Strip {
  readonly area: Box;
  readonly waiting: { sprite: Sprite; drawing: Drawing }[];
}

/** Small pictures in a bounded number of textures. When all are full, the least recently used is emptied. */
export class Atlas {
  readonly #gpu: Gpu;
  readonly #batch: Batch;
  readonly #mostPages: number;
  readonly #pages: Page[] = [];
  readonly #known = new Map<string, Sprite>();
  /** The strips that are yet to be drawn, by the top of their shelf. All are on the open page. */
  readonly #strips = new Map<number, Strip>();
  #open: Page | undefined;
  #uses = 0;

  constructor(gpu: Gpu, batch: Batch, mostPages: number) {
    this.#gpu = gpu;
    this.#batch = batch;
    this.#mostPages = mostPages;
    batch.beforeDraw.push(() => this.#drawStrips());
  }

  find(key: string): Sprite | undefined {
    const found = this.#known.get(key);
    if (found) found.page.lastUse = ++this.#uses;
    return found;
  }

  /** Has `find` give the sprite for this key, until its page is emptied. */
  name(key: string, sprite: Sprite): void {
    sprite.page.keys.add(key);
    this.#known.set(key, sprite);
  }

  /** Makes a sprite. One that `mayShare` a strip paints nothing outside `part`. */
  add(drawing: Drawing, matrix: Matrix, part: Box, mayShare: boolean): Sprite {
    const [width, height] = [widthOf(part), heightOf(part)];
    const inStrip = mayShare && height <= TALLEST_IN_STRIP && width <= STRIP_WIDTH;
    const { page, area } = this.#room(width, height);
    const sprite = { texture: page.texture, area, matrix, part, page };
    if (inStrip) this.#stripFor(area).waiting.push({ sprite, drawing });
    else {
      withBlank(width, height, (target) => {
        drawing(target, moved(matrix, -part.minX, -part.minY));
        this.#gpu.upload(page.texture, area, target.context.canvas);
      });
    }
    return sprite;
  }

  /** Takes in a part of a canvas, for the very next polygons only. */
  addPixels(canvas: CanvasImageSource, part: Box): Slot {
    const { page, area } = this.#room(widthOf(part), heightOf(part));
    this.#gpu.uploadPart(page.texture, area, canvas, part.minX, part.minY);
    return { texture: page.texture, area };
  }

  #stripFor(area: Box): Strip {
    let strip = this.#strips.get(area.minY);
    if (strip?.area.maxX !== area.minX || area.maxX - strip.area.minX > STRIP_WIDTH) {
      if (strip) this.#drawStrip(strip);
      strip = { area: shifted(area, 0, 0), waiting: [] };
      this.#strips.set(area.minY, strip);
    }
    includeBox(strip.area, area);
    return strip;
  }

  #drawStrips(): void {
    for (const strip of this.#strips.values()) this.#drawStrip(strip);
    this.#strips.clear();
  }

  #drawStrip({ area, waiting }: Strip): void {
    const frame = box(STRIP_WIDTH, 0, 2 * STRIP_WIDTH, heightOf(area));
    withBlank(frame.maxX, frame.maxY, ({ context }) => {
      const target = { context, frame, wanted: frame };
      for (const { sprite, drawing } of waiting) {
        const x = frame.minX + sprite.area.minX - area.minX;
        drawing(target, moved(sprite.matrix, x - sprite.part.minX, -sprite.part.minY));
      }
      this.#gpu.uploadPart(waiting[0].sprite.texture, area, context.canvas, frame.minX, 0);
    });
  }

  #room(width: number, height: number): { page: Page; area: Box } {
    let area = this.#open?.shelves.take(width, height);
    if (!this.#open || !area) {
      this.#open = this.#blankPage();
      area = this.#open.shelves.take(width, height) as Box;
    }
    this.#open.lastUse = ++this.#uses;
    return { page: this.#open, area };
  }

  #blankPage(): Page {
    this.#drawStrips();
    const blank = { shelves: new Shelves(PAGE_SIDE), keys: new Set<string>(), lastUse: 0 };
    if (this.#pages.length < this.#mostPages) {
      const page = { texture: this.#gpu.createTexture(PAGE_SIDE, PAGE_SIDE), ...blank };
      this.#pages.push(page);
      return page;
    }
    const oldest = this.#pages.reduce((a, b) => (a.lastUse <= b.lastUse ? a : b));
    this.#batch.flush();
    for (const key of oldest.keys) if (this.#known.get(key)?.page === oldest) this.#known.delete(key);
    return Object.assign(oldest, blank);
  }
}
