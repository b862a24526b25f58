import { box, heightOf, widthOf, type Box } from '../../geometry/box.js';
import {
  invert,
  matrix,
  maxScale,
  moved,
  multiply,
  placement,
  sameLinearPart,
  UNMOVED,
  type Matrix,
} from '../../geometry/matrix.js';
import { boolean, fail, finite } from '../../properties/checks.js';
import { toTransform, transform as matrices, type Transform } from '../../properties/matrix-kind.js';
import type { Bitmap } from '../bitmap.js';
import type { Context2D } from '../canvas-factory.js';
import type { CanvasStyle, ResolvedTexture } from '../resolved-paint.js';
import { Arrival } from './arrival.js';
import { load, type ImageSource } from './loading.js';

/** Places a texture in its shape as a shape is placed in its parent: scale, then rotate, then move. */
export interface TextureTransform {
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
}

/** The options of an {@link ImageTexture}. */
export interface ImageTextureOptions {
  source: ImageSource;
  repeat?: boolean;
  smooth?: boolean;
  transform?: TextureTransform;
  matrix?: Transform;
}

function checkTransform(transform: TextureTransform): Required<TextureTransform> {
  if (typeof transform !== 'object' || !transform) fail('transform', transform, 'an object');
  const { x = 0, y = 0, rotation = 0, scaleX = 1, scaleY = 1, ...unknown } = transform;
  for (const key in unknown) throw new TypeError(`transform has no property "${key}" to set.`);
  const full = { x, y, rotation, scaleX, scaleY };
  for (const [key, value] of Object.entries(full)) finite(`transform.${key}`, value);
  return Object.freeze(full);
}

function resolve(source: ImageTexture, original: Bitmap): ResolvedTexture {
  const { repeat, smooth } = source;
  const { x, y, rotation, scaleX, scaleY } = source.transform;
  const transform = multiply(matrix(...source.matrix), placement(x, y, rotation, scaleX, scaleY));
  const sample: ResolvedTexture['sample'] = (bounds, m) => {
    const tile = repeat ? box(0, 0, original.naturalWidth, original.naturalHeight) : bounds;
    const toShape = ({ width, height }: Bitmap) =>
      multiply(transform, matrix(widthOf(tile) / width, 0, 0, heightOf(tile) / height, tile.minX, tile.minY));
    const bitmap = smooth ? original.suitedTo(maxScale(multiply(m, toShape(original)))) : original;
    return { bitmap, toShape: toShape(bitmap) };
  };
  const clamps = !repeat && !transform.e && !transform.f && sameLinearPart(transform, UNMOVED);
  const texture: ResolvedTexture = {
    type: 'texture',
    source,
    bitmap: original,
    repeat,
    clamps,
    smooth,
    sample,
    canvasStyle: (context, bounds, m) => patternOf(context, texture, bounds, m),
  };
  return texture;
}

function patternOf(context: Context2D, paint: ResolvedTexture, bounds: Box, m: Matrix): CanvasStyle {
  const { repeat, smooth, clamps } = paint;
  const { bitmap, toShape } = paint.sample(bounds, multiply(context.getTransform(), m));
  if (!bitmap.source) return 'transparent';
  const source = clamps ? bitmap.bordered(box(0, 0, bitmap.width, bitmap.height)) : bitmap.source;
  const pattern = context.createPattern(source, repeat ? 'repeat' : 'no-repeat');
  let placed = multiply(m, toShape);
  if (clamps) placed = multiply(placed, moved(UNMOVED, -1, -1));
  const back = repeat && invert(placed);
  if (back) {
    // Whole tiles make no difference, and a canvas would lose the fraction of one among millions.
    const [across, down] = [back.e - (back.e % bitmap.width), back.f - (back.f % bitmap.height)];
    placed = multiply(placed, moved(UNMOVED, across, down));
  }
  pattern?.setTransform(placed);
  context.imageSmoothingEnabled = smooth;
  return pattern ?? 'transparent';
}

/** An image as a paint. A value: to change it, assign a new one. Whatever shows it follows a raster's pixels. */
export class ImageTexture {
  /** What it shows. Nothing is painted until that has loaded. */
  readonly source: ImageSource;
  /** Whether it is tiled from the shape's origin. By default it is stretched once over the shape's box. */
  readonly repeat: boolean;
  /** Whether pixels blend when scaled, as they do by default, or stay sharp squares. */
  readonly smooth: boolean;
  /** Applied after the tiling or the stretch. */
  readonly transform: Required<TextureTransform>;
  /** Applied after `transform`, for what that cannot say, such as a skew. */
  readonly matrix: Transform;
  /** @internal */
  readonly _resolved: ResolvedTexture;
  readonly #arrival: Arrival;

  constructor(options: ImageTextureOptions) {
    this.repeat = boolean('repeat', options?.repeat ?? false);
    this.smooth = boolean('smooth', options?.smooth ?? true);
    this.transform = checkTransform(options?.transform ?? {});
    this.matrix = toTransform(matrices.check('matrix', (options?.matrix ?? toTransform(UNMOVED)) as never));
    this.source = options?.source;
    this.#arrival = new Arrival(load(this.source));
    this._resolved = resolve(this, this.#arrival.loading.bitmap);
    Object.freeze(this);
  }

  /** Resolves when the source has loaded, or rejects with an error that names it. */
  get loaded(): Promise<void> {
    return this.#arrival.promise;
  }
}
