import { box, unionOf, type Box } from '../geometry/box.js';
import { WeakList } from './weak-list.js';

/** Something that shows a bitmap. */
export interface BitmapWatcher {
  /** Returns false when it no longer shows the bitmap, and is then not told again. */
  bitmapChanged(bitmap: Bitmap, area: Box): boolean;
}

const REMEMBERED_CHANGES = 64;

/** The pixels of an image or a raster, which may arrive late and may change. */
export abstract class Bitmap {
  /** Null until there is something to draw. Never tainted by another origin. */
  source: CanvasImageSource | null = null;
  width = 0;
  height = 0;
  /** Goes up by one with every change. */
  version = 0;
  /** In a reduced copy, how many pixels of the original make one, each way. */
  reduction = 1;

  #changes: Box[] = [];
  // Weak, so that a long-lived bitmap does not keep alive every shape that ever showed it.
  readonly #watchers = new WeakList<BitmapWatcher>();

  /**
   * A copy of some whole pixels, in a border of one pixel that repeats their edge. Canvas 2D cannot clamp its
   * sampling: a sprite would blend with its neighbours in the sheet, and a pattern fade at its rim.
   */
  abstract bordered(part: Box): CanvasImageSource;

  /** What to sample when drawing at `scale`: itself or, so that no pixel is skipped, a smaller copy. */
  abstract reduced(scale: number): Bitmap;

  watch(watcher: BitmapWatcher): void {
    this.#watchers.add(watcher);
  }

  replace(source: CanvasImageSource | null, width: number, height: number): void {
    this.source = source;
    this.width = width;
    this.height = height;
    this.changed(box(0, 0, width, height));
  }

  /** Reports that the pixels in `area` are new. */
  changed(area: Box): void {
    this.version++;
    if (this.#changes.push(area) > REMEMBERED_CHANGES) this.#changes.shift();
    this.#watchers.keep((watcher) => watcher.bitmapChanged(this, area));
  }

  /** What a copy made at `version` has to fetch again, provided that its size is still right. */
  changedSince(version: number): Box {
    const first = this.#changes.length - (this.version - version);
    return first < 0 ? box(0, 0, this.width, this.height) : unionOf(this.#changes.slice(first));
  }
}
