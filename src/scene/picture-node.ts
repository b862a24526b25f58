import { box, hasArea, heightOf, intersection, padded, widthOf, type Box } from '../geometry/box.js';
import { matrix, maxScale, multiply, transformBox, type Matrix } from '../geometry/matrix.js';
import type { Vector } from '../geometry/vector.js';
import type { Picture, PictureLeaf } from './leaves.js';
import { SceneNode } from './node.js';
import type { Bitmap } from '../paint/bitmap.js';

/** How an image goes into its box, as `object-fit` in CSS. It is centred, and cut off at the box. */
export type ImageFit = 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';

export interface PictureStyle {
  bitmap: Bitmap | null;
  width: number | null;
  height: number | null;
  fit: ImageFit;
  crop: Box | null;
  smooth: boolean;
}

interface Arrangement {
  /** The size of the bitmap that this was worked out for. */
  readonly natural: Box;
  readonly bounds: Box;
  /** From the bitmap's pixels to local coordinates. */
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
    const { shown, placed } = this.#arranged();
    if (!shown?.bitmap.source) return null;
    const bitmap = shown.smooth ? shown.bitmap.reduced(maxScale(multiply(m, placed))) : shown.bitmap;
    if (bitmap === shown.bitmap) return shown;
    const shrink = matrix(1 / bitmap.reduction, 0, 0, 1 / bitmap.reduction);
    return { ...shown, bitmap, from: transformBox(shrink, shown.from) };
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
    if (known?.natural.maxX !== bitmap.width || known.natural.maxY !== bitmap.height) this.#rearrange();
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
  const natural = box(0, 0, bitmap?.width ?? 0, bitmap?.height ?? 0);
  const part = crop ? intersection(crop, natural) : natural;
  if (!bitmap || !hasArea(part)) {
    return { natural, bounds: box(0, 0, width ?? 0, height ?? 0), placed: matrix(), shown: null };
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
