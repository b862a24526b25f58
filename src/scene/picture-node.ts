import { box, hasArea, heightOf, intersection, padded, widthOf, type Box } from '../geometry/box.js';
import { matrix, transformBox, type Matrix } from '../geometry/matrix.js';
import type { Vector } from '../geometry/vector.js';
import type { PictureLeaf } from './leaves.js';
import { SceneNode } from './node.js';
import type { Bitmap } from '../paint/bitmap.js';
import type { Context2D } from '../paint/canvas-factory.js';
import { drawPicture, sample, type Picture } from '../paint/images/picture.js';
import type { PixelStore } from '../paint/images/pixel-store.js';

/** How an image goes into its box, as `object-fit` in CSS. It is centred, and cut off at the box. */
export type ImageFit = 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';

export interface PictureStyle {
  bitmap: PixelStore | null;
  width: number | null;
  height: number | null;
  fit: ImageFit;
  crop: Box | null;
  smooth: boolean;
}

interface Arrangement {
  /** The natural size of the image that this was worked out for. */
  readonly natural: Box;
  /** What the crop leaves of that. */
  readonly part: Box;
  readonly bounds: Box;
  /** From the image's natural pixels to local coordinates. */
  readonly placed: Matrix;
  readonly shown: Picture | null;
}

/** The node of an image or a raster. */
export class PictureNode extends SceneNode implements PictureLeaf {
  readonly style: PictureStyle = {
    bitmap: null,
    width: null,
    height: null,
    fit: 'fill',
    crop: null,
    smooth: true,
  };
  #arrangement: Arrangement | null = null;

  get kind(): 'picture' {
    return 'picture';
  }

  /** A change to a raster spreads by up to two pixels of a reduced copy. */
  override get bleed(): number {
    return 2;
  }

  pictureAt(m: Matrix): Picture | null {
    const { shown, part } = this.#arranged();
    const { bitmap } = this.style;
    return shown && bitmap?.source ? sample(bitmap, part, shown, m) : null;
  }

  draw(context: Context2D, m: Matrix, opacity: number): void {
    const picture = this.pictureAt(m);
    if (picture) drawPicture(context, picture, m, opacity);
  }

  bounds(): Box {
    return this.#arranged().bounds;
  }

  covers({ x, y }: Vector): boolean {
    const { maxX, maxY } = this.bounds();
    return x >= 0 && y >= 0 && x < maxX && y < maxY;
  }

  restyle<Key extends keyof PictureStyle>(key: Key, value: PictureStyle[Key]): void {
    if (this.style[key] === value) return;
    this.style[key] = value;
    this.style.bitmap?.watch(this);
    this.#rearrange();
  }

  bitmapChanged(bitmap: Bitmap, area: Box): boolean {
    if (bitmap !== this.style.bitmap) return false;
    const known = this.#arrangement;
    const { naturalWidth, naturalHeight } = bitmap;
    if (known?.natural.maxX !== naturalWidth || known.natural.maxY !== naturalHeight) this.#rearrange();
    else if (bitmap.width !== naturalWidth) this.repaint();
    else if (known.shown) {
      // Smoothing spreads a pixel into its neighbours.
      const seen = intersection(padded(area, this.style.smooth ? 1 : 0), known.shown.from);
      if (hasArea(seen)) this.repaint(transformBox(known.placed, seen));
    }
    return true;
  }

  #arranged(): Arrangement {
    return (this.#arrangement ??= arrange(this.style));
  }

  #rearrange(): void {
    this.#arrangement = null;
    this.remeasure();
  }
}

function arrange({ bitmap, width, height, fit, crop, smooth }: PictureStyle): Arrangement {
  const natural = box(0, 0, bitmap?.naturalWidth ?? 0, bitmap?.naturalHeight ?? 0);
  const part = crop ? intersection(crop, natural) : natural;
  if (!bitmap || !hasArea(part)) {
    return { natural, part, bounds: box(0, 0, width ?? 0, height ?? 0), placed: matrix(), shown: null };
  }
  const [w, h] = [widthOf(part), heightOf(part)];
  const bounds = box(0, 0, width ?? (w * (height ?? h)) / h, height ?? (h * (width ?? w)) / w);
  const [scaleX, scaleY] = scalesFor(fit, bounds.maxX / w, bounds.maxY / h);
  const left = (bounds.maxX - w * scaleX) / 2 - part.minX * scaleX;
  const top = (bounds.maxY - h * scaleY) / 2 - part.minY * scaleY;
  const placed = matrix(scaleX, 0, 0, scaleY, left, top);
  const to = intersection(transformBox(placed, part), bounds);
  const back = matrix(1 / scaleX, 0, 0, 1 / scaleY, -left / scaleX, -top / scaleY);
  const overflows = fit === 'cover' || fit === 'none';
  const from = overflows ? intersection(transformBox(back, to), part) : part;
  return {
    natural,
    part,
    bounds,
    placed,
    shown: hasArea(to) && hasArea(from) ? { bitmap, from, to, smooth } : null,
  };
}

/** `x` and `y` are the scales that fill the box. */
function scalesFor(fit: ImageFit, x: number, y: number): [number, number] {
  if (fit === 'fill') return [x, y];
  const { min, max } = Math;
  const scale = { contain: min(x, y), cover: max(x, y), none: 1, 'scale-down': min(x, y, 1) }[fit];
  return [scale, scale];
}
