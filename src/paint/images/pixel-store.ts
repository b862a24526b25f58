import {
  areaOf,
  box,
  encloses,
  hasArea,
  heightOf,
  intersection,
  overlaps,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { matrix, multiply, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import { canvasFactory, createContext, hasCanvas, type Context2D } from '../canvas-factory.js';
import { guarded } from '../../properties/guarded.js';
import { Bitmap } from '../bitmap.js';
import { WeakList } from '../weak-list.js';
import { bordered } from './bordered.js';
import { Mipmaps } from './mipmaps.js';
import { copyPixels, putPixels, type Pixels } from './pixels.js';

type Edit = (context: Context2D) => void;

/** A level of a mipmap, and the matrix from the original's pixels to its own. */
interface Level {
  readonly bitmap: Bitmap;
  readonly toLevel: Matrix;
}

/** Past this many edits, no canvas is going to come, and the program is told that it needs one. */
const LONGEST_BACKLOG = 100_000;
const waiting = /* @__PURE__ */ new WeakList<PixelStore>();

function catchUpAll(): void {
  waiting.keep((store) => {
    store.catchUp();
    return false;
  });
}

/**
 * A bitmap on a canvas of its own. In Node a scene is built before its headless window brings the canvases,
 * so edits wait until then.
 */
export class PixelStore extends Bitmap {
  #context: Context2D | null = null;
  #mipmaps: Mipmaps | null = null;
  #backlog: (() => void)[] = [];

  get source(): CanvasImageSource | null {
    return this.#context?.canvas ?? null;
  }

  /** Whether nothing has ever been drawn on it. */
  get isBlank(): boolean {
    return !this.source && this.#backlog.length === 0;
  }

  get whole(): Box {
    return box(0, 0, this.width, this.height);
  }

  bordered(part: Box): CanvasImageSource {
    return bordered(this, part);
  }

  suitedTo(scale: number): Bitmap {
    return this.reduced(scale, this.whole).bitmap;
  }

  /** So that no pixel is skipped when drawing at `scale`: a copy of `part` alone, smaller by a power of two. */
  reduced(scale: number, part: Box): Level {
    if (!(scale < 0.5) || !this.source || areaOf(part) <= 1) return { bitmap: this, toLevel: UNMOVED };
    const half = (this.#mipmaps ??= new Mipmaps(this, () => new PixelStore())).halved(part);
    const { bitmap, toLevel } = half.reduced(2 * scale, half.whole);
    return { bitmap, toLevel: multiply(toLevel, matrix(0.5, 0, 0, 0.5, -part.minX / 2, -part.minY / 2)) };
  }

  /** Keeps the pixels that still fit, where they are. */
  resize(width: number, height: number, naturalWidth = width, naturalHeight = height): void {
    const old = this.#context?.canvas;
    this.#mipmaps = null;
    this.#context = old && width * height > 0 ? createContext(width, height) : null;
    if (old) this.#context?.drawImage(old, 0, 0);
    Object.assign(this, { width, height, naturalWidth, naturalHeight });
    this.changed(this.whole);
  }

  /** Gives up the canvas, and the pixels with it. */
  discard(): void {
    this.#context = this.#mipmaps = null;
    this.changed(this.whole);
  }

  /** Runs an edit that stays within `area`, which is in whole pixels. One that `replaces` ignores what was there. */
  edit(area: Box, replaces: boolean, edit: Edit): void {
    const changed = intersection(area, this.whole);
    if (!hasArea(changed)) return;
    if (!hasCanvas() && this.#backlog.length < LONGEST_BACKLOG) {
      if (replaces && encloses(area, this.whole)) this.#backlog = [];
      this.#backlog.push(() => this.edit(area, replaces, edit));
      waiting.add(this);
      canvasFactory.listeners.add(catchUpAll);
      return this.changed(changed);
    }
    const { context } = this;
    try {
      edit(context);
    } finally {
      this.changed(changed);
    }
  }

  upload(given: Pixels, x: number, y: number, blend: boolean): void {
    const pixels = hasCanvas() ? given : copyPixels(given);
    this.edit(box(x, y, x + pixels.width, y + pixels.height), !blend, (context) => {
      if (!blend) return putPixels(context, pixels, x, y);
      const layer = createContext(pixels.width, pixels.height);
      putPixels(layer, pixels, 0, 0);
      context.drawImage(layer.canvas, x, y);
    });
  }

  /** Sets pixels to a CSS colour, or with null to nothing. */
  fill(area: Box, color: string | null): void {
    this.edit(area, true, (context) => {
      const inside = intersection(area, this.whole);
      const rectangle = [inside.minX, inside.minY, widthOf(inside), heightOf(inside)] as const;
      context.clearRect(...rectangle);
      if (color === null) return;
      context.fillStyle = color;
      context.fillRect(...rectangle);
      context.fillStyle = 'black';
    });
  }

  read(area: Box): ImageData {
    const [width, height] = [widthOf(area), heightOf(area)];
    return this.#context && overlaps(area, this.whole)
      ? this.#context.getImageData(area.minX, area.minY, width, height)
      : createContext(1, 1).createImageData(width, height);
  }

  /** Made on first use, so that a blank raster holds no memory. */
  protected get context(): Context2D {
    return (this.#context ??= createContext(this.width, this.height));
  }

  catchUp(): void {
    for (const edit of this.#backlog.splice(0)) guarded(edit);
  }
}
