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
  width = 0;
  height = 0;
  /** The size of the image that it stands for. That is larger if the browser has no canvas for all its pixels. */
  naturalWidth = 0;
  naturalHeight = 0;
  /** A URL to save it by, where its source has none and its pixels would not do: that of an SVG from a `Blob`. */
  dataUrl: string | undefined;
  /** Goes up by one with every change. */
  version = 0;

  #changes: Box[] = [];
  // Weak, so that a long-lived bitmap does not keep alive every shape that ever showed it.
  readonly #watchers = new WeakList<BitmapWatcher>();

  /** Null until there is something to draw. Never tainted by another origin. */
  abstract get source(): CanvasImageSource | null;

  /**
   * A copy of some whole pixels, in a border of one pixel that repeats their edge. Canvas 2D cannot clamp its
   * sampling: a sprite would blend with its neighbours in the sheet, and a pattern fade at its rim.
   */
  abstract bordered(part: Box): CanvasImageSource;

  /** What to sample when drawing all of it at `scale`: itself, or a copy whose size suits that scale better. */
  abstract suitedTo(scale: number): Bitmap;

  watch(watcher: BitmapWatcher): void {
    this.#watchers.add(watcher);
  }

  protected get isWatched(): boolean {
    return !this.#watchers.isEmpty;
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
