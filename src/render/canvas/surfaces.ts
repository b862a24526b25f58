import { createContext, type Context2D } from '../../paint/canvas-factory.js';
import type { Surface } from '../painter.js';

/** The part of a canvas that starts `top` pixels down its left edge. */
export interface CanvasSurface extends Surface {
  readonly context: Context2D;
  readonly top: number;
}

interface Slot extends CanvasSurface {
  readonly page: Page;
}

/** One canvas, cut into slots of one size, one below another. */
interface Page {
  readonly key: number;
  readonly context: Context2D;
  readonly slots: number;
  readonly freeTops: number[];
}

/** Making a canvas costs more than painting this many pixels, so surfaces up to this size share one. */
const LARGEST_SHARED = 64 * 64;
const SIZE_STEP = 4;
const MOST_SLOTS = 32;
/** Empty pages are kept within these bounds: a pan needs new surfaces of just the sizes that it lets go of. */
const MOST_EMPTY_PIXELS = 2 ** 21;
const MOST_EMPTY_PAGES = 64;

/** Hands out the canvas painter's surfaces. */
export class Surfaces {
  /** For each size of slot: how many there are, and the pages that have a free one. */
  readonly #sizes = new Map<number, { slots: number; open: Set<Page> }>();
  /** The oldest first. */
  readonly #empty = new Set<Page>();
  #emptyPixels = 0;

  take(width: number, height: number): CanvasSurface {
    const step = width * height <= LARGEST_SHARED ? SIZE_STEP : 1;
    const [slotWidth, slotHeight] = [width, height].map((length) => Math.ceil(length / step) * step);
    const key = slotWidth * 65536 + slotHeight;
    const size = this.#sizes.get(key) ?? { slots: 0, open: new Set<Page>() };
    let [page] = size.open;
    if (!page) {
      // Each page doubles the slots, so that a size which is used once wastes nothing.
      const slots = step > 1 ? Math.min(MOST_SLOTS, size.slots || 1) : 1;
      const freeTops = Array.from({ length: slots }, (_, i) => i * slotHeight);
      page = { key, context: createContext(slotWidth, slots * slotHeight), slots, freeTops };
      size.slots += slots;
      size.open.add(page);
      this.#sizes.set(key, size);
    }
    if (this.#empty.delete(page)) this.#emptyPixels -= pixelsOf(page);
    const top = page.freeTops.pop() as number;
    if (page.freeTops.length === 0) size.open.delete(page);
    page.context.clearRect(0, top, slotWidth, slotHeight);
    const slot: Slot = { width, height, context: page.context, top, page };
    return slot;
  }

  giveBack(surface: Surface): void {
    const { page, top } = surface as Slot;
    this.#sizes.get(page.key)?.open.add(page);
    if (page.freeTops.push(top) < page.slots) return;
    this.#empty.add(page);
    this.#emptyPixels += pixelsOf(page);
    this.trim(MOST_EMPTY_PIXELS);
  }

  /** Lets go of the oldest empty pages, until the rest hold no more than `pixels`. */
  trim(pixels: number): void {
    for (const page of this.#empty) {
      if (this.#emptyPixels <= pixels && this.#empty.size <= MOST_EMPTY_PAGES) return;
      this.#empty.delete(page);
      this.#emptyPixels -= pixelsOf(page);
      const size = this.#sizes.get(page.key);
      if (size?.open.delete(page) && (size.slots -= page.slots) === 0) this.#sizes.delete(page.key);
      // The collector does not weigh a canvas by its pixels, so they are given back by hand.
      Object.assign(page.context.canvas, { width: 1, height: 1 });
    }
  }
}

function pixelsOf({ context: { canvas } }: Page): number {
  return canvas.width * canvas.height;
}
