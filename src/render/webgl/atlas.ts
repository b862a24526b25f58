import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { moved, type Matrix } from '../../geometry/matrix.js';
import { withBlank, type Drawing } from '../canvas/draw-target.js';
import type { DrawQueue } from './draw-queue.js';
import type { Gpu, Texture } from './gpu.js';
import { Shelves } from './shelves.js';
import { BLOCK_HEIGHT, BLOCK_WIDTH, fitsInBlock, Staging } from './staging.js';
import { PAGE_SIDE, type Slot } from './surfaces.js';

/** Artwork may outlive the painter and go on pointing at one, so it must not lead back to the atlas. */
interface Page {
  readonly texture: Texture;
  readonly shelves: Shelves;
  readonly keys: Set<string>;
  lastUse: number;
}

interface Room {
  readonly page: Page;
  readonly area: Box;
}

/** A picture in the atlas. `matrix` leads from the coordinates of what was drawn to pixels, of which it holds `part`. */
export interface Sprite extends Slot {
  readonly matrix: Matrix;
  readonly part: Box;
  readonly page: Page;
}

/** Small pictures in a bounded number of textures. When all are full, the least recently used is emptied. */
export class Atlas {
  readonly #gpu: Gpu;
  readonly #queue: DrawQueue;
  readonly #mostPages: number;
  readonly #pages: Page[] = [];
  readonly #known = new Map<string, Sprite>();
  readonly #staging: Staging;
  /** The page that new sprites go to. */
  #open: Page | undefined;
  #uses = 0;

  constructor(gpu: Gpu, queue: DrawQueue, mostPages: number) {
    this.#gpu = gpu;
    this.#queue = queue;
    this.#mostPages = mostPages;
    this.#staging = new Staging(gpu);
    queue.beforeDraw.push(() => this.#staging.upload());
  }

  find(key: string): Sprite | undefined {
    const found = this.#known.get(key);
    return found && this.holds(found) ? found : undefined;
  }

  /** Whether a sprite is still there. Asking counts as a use of it. */
  holds({ page }: Sprite): boolean {
    if (!this.#pages.includes(page)) return false;
    page.lastUse = ++this.#uses;
    return true;
  }

  /** Has `find` give the sprite for this key, until its page is emptied. */
  name(key: string, sprite: Sprite): void {
    sprite.page.keys.add(key);
    this.#known.set(key, sprite);
  }

  /** Makes a sprite. One that `mayShare` a canvas with others paints nothing outside `part`. */
  add(drawing: Drawing, matrix: Matrix, part: Box, mayShare: boolean): Sprite {
    const [width, height] = [widthOf(part), heightOf(part)];
    const toCorner = moved(matrix, -part.minX, -part.minY);
    const { page, area } =
      mayShare && fitsInBlock(width, height)
        ? this.#drawStaged(drawing, toCorner, width, height)
        : this.#drawAlone(drawing, toCorner, width, height);
    return { texture: page.texture, area, matrix, part, page };
  }

  /** Takes in a part of a canvas, for the very next polygons only. */
  addPixels(canvas: CanvasImageSource, part: Box): Slot {
    const { page, area } = this.#room(widthOf(part), heightOf(part));
    this.#gpu.uploadPart(page.texture, area, canvas, part.minX, part.minY);
    return { texture: page.texture, area };
  }

  #drawStaged(drawing: Drawing, m: Matrix, width: number, height: number): Room {
    const area = this.#staging.draw(drawing, m, width, height);
    if (area && this.#open) {
      this.#open.lastUse = ++this.#uses;
      return { page: this.#open, area };
    }
    const block = this.#room(BLOCK_WIDTH, BLOCK_HEIGHT);
    this.#staging.open({ texture: block.page.texture, area: block.area });
    return this.#drawStaged(drawing, m, width, height);
  }

  #drawAlone(drawing: Drawing, m: Matrix, width: number, height: number): Room {
    const room = this.#room(width, height);
    withBlank(width, height, (target) => {
      drawing(target, m);
      this.#gpu.upload(room.page.texture, room.area, target.context.canvas);
    });
    return room;
  }

  #room(width: number, height: number): Room {
    let area = this.#open?.shelves.take(width, height);
    if (!this.#open || !area) {
      this.#open = this.#blankPage();
      area = this.#open.shelves.take(width, height) as Box;
    }
    this.#open.lastUse = ++this.#uses;
    return { page: this.#open, area };
  }

  #blankPage(): Page {
    this.#staging.close();
    const isFull = this.#pages.length === this.#mostPages;
    const texture = isFull ? this.#dropOldest() : this.#gpu.createTexture(PAGE_SIDE, PAGE_SIDE);
    const page: Page = { texture, shelves: new Shelves(PAGE_SIDE), keys: new Set(), lastUse: 0 };
    this.#pages.push(page);
    return page;
  }

  #dropOldest(): Texture {
    const oldest = this.#pages.reduce((a, b) => (a.lastUse <= b.lastUse ? a : b));
    this.#queue.flush();
    for (const key of oldest.keys) if (this.#known.get(key)?.page === oldest) this.#known.delete(key);
    this.#pages.splice(this.#pages.indexOf(oldest), 1);
    oldest.keys.clear();
    return oldest.texture;
  }
}
