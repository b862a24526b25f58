import { sameBox, toBounds } from '../geometry/box.js';
import type { Bounds } from '../geometry/vector.js';
import { Arrival } from '../paint/images/arrival.js';
import { checkSource, load, type ImageSource, type Loading } from '../paint/images/loading.js';
import { assignOptions } from '../properties/batch.js';
import * as kinds from '../properties/kinds.js';
import type { Kind, Property } from '../properties/property.js';
import { declareProperties } from '../properties/table.js';
import { PictureNode, type ImageFit, type PictureStyle } from '../scene/picture-node.js';
import { emit, isHeard } from './listeners.js';
import { ShapeBase, type ShapeOptions } from './shape-base.js';

/** The properties that a {@link ShapeImage} adds to those of every shape. */
export interface ShapeImageProperties {
  /** What it shows. Nothing is drawn until that has loaded. A video and a raster are shown live. */
  source: ImageSource | null;
  /** The width of the box. With null, the image's own, or in proportion to `height`. */
  width: number | null;
  /** The height of the box. With null, the image's own, or in proportion to `width`. */
  height: number | null;
  /** `'fill'`, the default, stretches the image over the box. */
  fit: ImageFit;
  /** The part of the source to show, in its pixels. With null, all of it. */
  crop: Bounds | null;
  /** Whether pixels blend when scaled, as they do by default, or stay sharp squares. */
  smooth: boolean;
}

/** The options of a {@link ShapeImage}. */
export interface ShapeImageOptions extends ShapeOptions, Partial<ShapeImageProperties> {}

export interface ShapeImage extends ShapeImageProperties {}

/** An image in a box whose top left is the origin. It is hit all over that box, and emits `load` or `error`. */
export class ShapeImage extends ShapeBase {
  /** @internal */
  declare readonly _node: PictureNode;
  #source: ImageSource | null = null;
  #arrival: Arrival | null = null;

  static {
    declareProperties(this, {
      source: {
        kind: kinds.orNull({ name: 'imageSource', check: checkSource }),
        default: null,
        get: (image) => image.#source,
        set(image, source) {
          if (source === image.#source) return;
          image.#show(source === null ? null : load(source));
          image.#source = source;
        },
      },
      width: style('width', kinds.orNull(kinds.nonNegative), null),
      height: style('height', kinds.orNull(kinds.nonNegative), null),
      fit: style('fit', kinds.oneOf('fill', 'contain', 'cover', 'none', 'scale-down'), 'fill'),
      crop: {
        kind: kinds.orNull(kinds.area),
        default: null,
        get: ({ _node }) => _node.style.crop && toBounds(_node.style.crop),
        set({ _node }, crop) {
          const before = _node.style.crop;
          if (!before || !crop || !sameBox(before, crop)) _node.restyle('crop', crop);
        },
      },
      smooth: style('smooth', kinds.boolean, true),
    });
  }

  constructor(options?: ShapeImageOptions) {
    super(new PictureNode());
    assignOptions(this, options);
  }

  get kind(): 'image' {
    return 'image';
  }

  /** Resolves when the present source has loaded, or rejects with an error that names it. */
  get loaded(): Promise<void> {
    return this.#arrival?.promise ?? Promise.resolve();
  }

  /** The width of the source in pixels; 0 until it has loaded. */
  get naturalWidth(): number {
    return this._node.style.bitmap?.naturalWidth ?? 0;
  }

  /** The height of the source in pixels; 0 until it has loaded. */
  get naturalHeight(): number {
    return this._node.style.bitmap?.naturalHeight ?? 0;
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
    const heard = isHeard(this, 'error');
    if (error) emit(this, 'error', { error });
    else emit(this, 'load');
    return heard;
  }
}

function style<Key extends keyof PictureStyle>(
  key: Key,
  kind: Kind<PictureStyle[Key]>,
  initial: PictureStyle[Key],
): Property<ShapeImage, PictureStyle[Key]> {
  return {
    kind,
    default: initial,
    get: ({ _node }) => _node.style[key],
    set: ({ _node }, value) => _node.restyle(key, value),
  };
}
