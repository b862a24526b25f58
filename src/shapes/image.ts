import { sameBox, toBounds } from '../geometry/box.js';
import type { Bounds } from '../geometry/vector.js';
import { assign } from './assign.js';
import { area, boolean, nonNegative, oneOf, orNull } from '../properties/checks.js';
import { chainOf } from './listeners.js';
import type { ShapeOptions } from './options.js';
import { ShapeBase } from './shape-base.js';
import { Arrival } from '../paint/images/arrival.js';
import { load, type ImageSource, type Loading } from '../paint/images/loading.js';
import { PictureNode, type ImageFit } from '../scene/picture-node.js';

/** The options of a {@link ShapeImage}. */
export interface ShapeImageOptions extends ShapeOptions {
  source?: ImageSource | null;
  width?: number | null;
  height?: number | null;
  fit?: ImageFit;
  crop?: Bounds | null;
  smooth?: boolean;
}

/** An image in a box whose top left is the origin. It is hit all over that box, and emits `load` or `error`. */
export class ShapeImage extends ShapeBase {
  /** @internal */
  declare readonly _node: PictureNode;
  #source: ImageSource | null = null;
  #arrival: Arrival | null = null;

  constructor(options?: ShapeImageOptions) {
    super(new PictureNode());
    assign(this, options, new.target !== ShapeImage);
  }

  get kind(): 'image' {
    return 'image';
  }

  /** What it shows. Nothing is drawn until that has loaded. */
  get source(): ImageSource | null {
    return this.#source;
  }
  set source(given: ImageSource | null) {
    const source = given ?? null;
    if (source === this.#source) return;
    this.#show(source === null ? null : load(source));
    this.#source = source;
  }

  /** Resolves when the present source has loaded, or rejects with an error that names it. */
  get loaded(): Promise<void> {
    return this.#arrival?.promise ?? Promise.resolve();
  }

  /** The width of the box. With null, the image's own, or in proportion to `height`. */
  get width(): number | null {
    return this._node.style.width;
  }
  set width(width: number | null) {
    this._node.restyle('width', orNull(nonNegative, 'width', width));
  }

  /** The height of the box. With null, the image's own, or in proportion to `width`. */
  get height(): number | null {
    return this._node.style.height;
  }
  set height(height: number | null) {
    this._node.restyle('height', orNull(nonNegative, 'height', height));
  }

  /** The width of the source in pixels; 0 until it has loaded. */
  get naturalWidth(): number {
    return this._node.style.bitmap?.width ?? 0;
  }

  /** The height of the source in pixels; 0 until it has loaded. */
  get naturalHeight(): number {
    return this._node.style.bitmap?.height ?? 0;
  }

  /** `'fill'`, the default, stretches the image over the box. */
  get fit(): ImageFit {
    return this._node.style.fit;
  }
  set fit(fit: ImageFit) {
    this._node.restyle('fit', oneOf('fit', fit, ['fill', 'contain', 'cover', 'none', 'scale-down']));
  }

  /** The part of the source to show, in its pixels. With null, all of it. */
  get crop(): Bounds | null {
    const { crop } = this._node.style;
    return crop && toBounds(crop);
  }
  set crop(bounds: Bounds | null) {
    const [before, crop] = [this._node.style.crop, orNull(area, 'crop', bounds)];
    if (!before || !crop || !sameBox(before, crop)) this._node.restyle('crop', crop);
  }

  /** Whether pixels blend when scaled, as they do by default, or stay sharp squares. */
  get smooth(): boolean {
    return this._node.style.smooth;
  }
  set smooth(smooth: boolean) {
    this._node.restyle('smooth', boolean('smooth', smooth));
  }

  /** Reads the source again: a canvas that has been drawn on, or a URL that has failed. Returns `loaded`. */
  reload(): Promise<void> {
    if (this.#source !== null) this.#show(load(this.#source, true));
    return this.loaded;
  }

  #show(loading: Loading | null): void {
    const arrival: Arrival | null =
      loading && new Arrival(loading, (error) => arrival !== this.#arrival || this.#announce(error));
    this.#arrival = arrival;
    this._node.restyle('bitmap', loading?.bitmap ?? null);
  }

  /** Returns whether anyone was listening for a failure. */
  #announce(error: Error | null): boolean {
    const heard = chainOf(this).some((shape) => shape._peekTraits?.listeners?.get('error')?.length);
    if (error) this.emit('error', { error });
    else this.emit('load');
    return heard;
  }
}
