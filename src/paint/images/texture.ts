import { box, heightOf, widthOf } from '../../geometry/box.js';
import { matrix, maxScale, multiply, placement, sameLinearPart, UNMOVED } from '../../geometry/matrix.js';
import { boolean, fail, finite } from '../../properties/checks.js';
import { toTransform, transform as matrices, type Transform } from '../../properties/matrix-kind.js';
import type { Bitmap } from '../bitmap.js';
import type { ResolvedTexture } from '../resolved-paint.js';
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
  return { type: 'texture', source, bitmap: original, repeat, clamps, smooth, sample };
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
