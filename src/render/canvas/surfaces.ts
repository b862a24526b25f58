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
  readonly slotWidth: number;
  readonly slotHeight: number;
  readonly slots: number;
  readonly freeTops: number[];
}

/** Making a canvas costs more than painting this many pixels, so surfaces up to this size share one. */
const LARGEST_SHARED = 64 * 64;
const MOST_SLOTS = 32;
/** A write to a page that has just been copied from duplicates all of it. */
const LARGEST_PAGE = 4 * LARGEST_SHARED;
/** Beside as many as the last frame took, which the next is likely to need, empty pages are kept within these bounds. */
const MOST_EMPTY_PIXELS = 2 ** 21;
const MOST_EMPTY_PAGES = 64;

/** Hands out the canvas painter's surfaces. Those that one frame gives back serve the next. */
export class Surfaces {
  /** For each size of slot: how many there are, and the pages that have a free one. */
  readonly #sizes = new Map<number, { slots: number; open: Set<Page> }>();
  /** The oldest first. */
  readonly #empty = new Set<Page>();
  #emptyPixels = 0;
  /** Of the pages that this frame has put to use. */
  #takenPixels = 0;

  take(width: number, height: number): CanvasSurface {
    const [slotWidth, slotHeight] = [slotSide(width), slotSide(height)];
    const [ofSize] = this.#sizes.get(keyOf(slotWidth, slotHeight))?.open ?? [];
    const page = ofSize ?? this.#smallestThatHolds(width, height) ?? this.#addPage(slotWidth, slotHeight);
    if (this.#empty.delete(page)) this.#emptyPixels -= weightOf(page);
    if (page.freeTops.length === page.slots) this.#takenPixels += weightOf(page);
    const top = page.freeTops.pop() as number;
    if (page.freeTops.length === 0) this.#sizes.get(page.key)?.open.delete(page);
    // All of the slot: a stretched copy may touch a pixel more, and Chromium forgets what waits on a cleared canvas.
    page.context.clearRect(0, top, page.slotWidth, page.slotHeight);
    const slot: Slot = { width, height, context: page.context, top, page };
    return slot;
  }

  giveBack(surface: Surface): void {
    const { page, top } = surface as Slot;
    this.#sizes.get(page.key)?.open.add(page);
    if (page.freeTops.push(top) < page.slots) return;
    this.#empty.add(page);
    this.#emptyPixels += weightOf(page);
    this.trim(MOST_EMPTY_PIXELS + this.#takenPixels);
  }

  endFrame(): void {
    this.#takenPixels = 0;
  }

  /** Lets go of the oldest empty pages, until the rest hold no more than `pixels`. */
  trim(pixels: number): void {
    for (const page of this.#empty) {
      if (this.#emptyPixels <= pixels) return;
      this.#empty.delete(page);
      this.#emptyPixels -= weightOf(page);
      const size = this.#sizes.get(page.key);
      if (size?.open.delete(page) && (size.slots -= page.slots) === 0) this.#sizes.delete(page.key);
      // The collector does not weigh a canvas by its pixels, so they are given back by hand.
      Object.assign(page.context.canvas, { width: 1, height: 1 });
    }
  }

  /** A group that turns or shrinks needs another size in every frame. */
  #smallestThatHolds(width: number, height: number): Page | undefined {
    let best: Page | undefined;
    let leastArea = Infinity;
    for (const { open } of this.#sizes.values()) {
      const [page] = open;
      if (!page || page.slotWidth < width || page.slotHeight < height) continue;
      const area = page.slotWidth * page.slotHeight;
      if (area >= leastArea || (area > LARGEST_SHARED && width * height <= LARGEST_SHARED / 4)) continue;
      best = page;
      leastArea = area;
    }
    return best;
  }

  #addPage(slotWidth: number, slotHeight: number): Page {
    const key = keyOf(slotWidth, slotHeight);
    const size = this.#sizes.get(key) ?? { slots: 0, open: new Set<Page>() };
    // Each page doubles the slots, so that a size which is used once wastes nothing.
    const pixels = slotWidth * slotHeight;
    const most = pixels > LARGEST_SHARED ? 1 : Math.min(MOST_SLOTS, Math.floor(LARGEST_PAGE / pixels));
    const slots = Math.min(most, size.slots || 1);
    const freeTops = Array.from({ length: slots }, (_, i) => i * slotHeight);
    const context = createContext(slotWidth, slots * slotHeight);
    const page: Page = { key, context, slotWidth, slotHeight, slots, freeTops };
    size.slots += slots;
    size.open.add(page);
    this.#sizes.set(key, size);
    return page;
  }
}

/** Rounds a length up to one of four in each octave. */
function slotSide(length: number): number {
  const step = Math.max(4, 2 ** (Math.ceil(Math.log2(length)) - 3));
  return Math.ceil(length / step) * step;
}

function keyOf(slotWidth: number, slotHeight: number): number {
  return slotWidth * 65536 + slotHeight;
}

/** Its pixels, or as many as a canvas costs by itself. */
function weightOf({ slotWidth, slotHeight, slots }: Page): number {
  return Math.max(slotWidth * slotHeight * slots, MOST_EMPTY_PIXELS / MOST_EMPTY_PAGES);
}
