import { hasArea, heightOf, intersection, roundedOut, widthOf, type Box } from '../geometry/box.js';
import type { Bounds } from '../geometry/vector.js';
import { assign } from './assign.js';
import { area as toBox, boolean, fail, oneOf } from '../properties/checks.js';
import { checkFunction } from './listeners.js';
import type { Settable, ShapeOptions } from './options.js';
import { solid, type Color } from '../paint/color.js';
import { ShapeBase } from './shape-base.js';
import { lendContext } from '../paint/images/lend-context.js';
import { PictureNode } from '../scene/picture-node.js';
import { PixelStore } from '../paint/images/pixel-store.js';
import { checkPixels, checkRasterSize, type Pixels } from '../paint/images/pixels.js';
import { FOREIGN, isTainted } from '../paint/images/taint.js';

/** The options of a {@link ShapeRaster}. */
export interface ShapeRasterOptions extends ShapeOptions {
  width?: number;
  height?: number;
  smooth?: boolean;
}

/**
 * Pixels to draw on, transparent at first, each one unit wide. A change uploads and repaints only its area.
 * It is hit all over its rectangle, and can be the source of an image or a texture.
 */
export class ShapeRaster extends ShapeBase {
  /** @internal */
  declare readonly _node: PictureNode;
  /** @internal */
  readonly _store = new PixelStore();

  constructor(options?: ShapeRasterOptions) {
    super(new PictureNode());
    this._node.restyle('bitmap', this._store);
    assign(this, options, new.target !== ShapeRaster);
  }

  get kind(): 'raster' {
    return 'raster';
  }

  /** In whole pixels. A change keeps the pixels that still fit. */
  get width(): number {
    return this._store.width;
  }
  set width(width: number) {
    this.set({ width: side('width', width) } as Settable<this>);
  }

  /** In whole pixels. A change keeps the pixels that still fit. */
  get height(): number {
    return this._store.height;
  }
  set height(height: number) {
    this.set({ height: side('height', height) } as Settable<this>);
  }

  /** Whether pixels blend when scaled, as they do by default, or stay sharp squares. */
  get smooth(): boolean {
    return this._node.style.smooth;
  }
  set smooth(smooth: boolean) {
    this._node.restyle('smooth', boolean('smooth', smooth));
  }

  /** Assigns several properties: all of them or, if one is bad, none. */
  override set(props: Settable<this>): this {
    // The size goes last, as pixels that it has cut off cannot be put back.
    const { width = this.width, height = this.height, ...rest } = (props ?? {}) as ShapeRasterOptions;
    checkRasterSize('width and height', side('width', width), side('height', height));
    super.set(rest);
    if (width !== this.width || height !== this.height) this._store.resize(width, height);
    return this;
  }

  /**
   * Draws with a Canvas 2D context, which is in its default state and is not to be kept. With an `area` the
   * drawing is clipped to that, and only that is repainted.
   */
  draw(draw: (context: CanvasRenderingContext2D) => void, area?: Bounds): void {
    checkFunction('draw', draw);
    const store = this._store;
    const inside = intersection(this.#pixelsIn(area), store.whole);
    store.edit(inside, false, (context) => {
      let tainted: boolean;
      try {
        lendContext(context, inside, draw);
      } finally {
        if ((tainted = isTainted(context))) store.discard();
      }
      if (tainted)
        throw new Error(`The raster was cleared, as it drew a pattern or a filter and ${FOREIGN}.`);
    });
  }

  /** Puts pixels with their top left corner at (x, y): in place of those that are there, or blended over them. */
  upload(pixels: Pixels, x = 0, y = 0, mode: 'replace' | 'blend' = 'replace'): void {
    const blend = oneOf('mode', mode, ['replace', 'blend']) === 'blend';
    this._store.upload(checkPixels('pixels', pixels), whole('x', x), whole('y', y), blend);
  }

  /** Sets all pixels, or those in `area`, to a colour. A translucent one replaces them too. */
  fill(color: Color, area?: Bounds): void {
    this._store.fill(this.#pixelsIn(area), solid('color', color).css);
  }

  /** Makes all pixels, or those in `area`, transparent. */
  clear(area?: Bounds): void {
    this._store.fill(this.#pixelsIn(area), null);
  }

  /** A copy of all pixels, or of those in `area`. What lies outside the raster is transparent. */
  read(area?: Bounds): ImageData {
    const wanted = this.#pixelsIn(area);
    const [width, height] = [widthOf(wanted), heightOf(wanted)];
    if (!hasArea(wanted)) throw new RangeError(`area: ${width} by ${height} pixels is nothing to read.`);
    checkRasterSize('area', width, height);
    return this._store.read(wanted);
  }

  #pixelsIn(area: Bounds | undefined): Box {
    return area === undefined ? this._store.whole : roundedOut(toBox('area', area));
  }
}

function whole(name: string, value: number): number {
  return Number.isInteger(value) ? value : fail(name, value, 'a whole number');
}

function side(name: string, value: number): number {
  return Number.isInteger(value) && value >= 0 ? value : fail(name, value, 'a whole number, 0 or more');
}
