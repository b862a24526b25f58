import { hasArea, heightOf, intersection, roundedOut, widthOf, type Box } from '../geometry/box.js';
import type { Bounds } from '../geometry/vector.js';
import { assignOptions } from '../properties/batch.js';
import * as kinds from '../properties/kinds.js';
import type { Batch } from '../properties/property.js';
import { declareProperties } from '../properties/table.js';
import { area as toBox, checkFunction, fail, oneOf } from '../properties/checks.js';
import { solid, type Color } from '../paint/color.js';
import { ShapeBase, type ShapeOptions } from './shape-base.js';
import { lendContext } from '../paint/images/lend-context.js';
import { PictureNode } from '../scene/picture-node.js';
import { PixelStore } from '../paint/images/pixel-store.js';
import { checkPixels, checkRasterSize, type Pixels } from '../paint/images/pixels.js';
import { FOREIGN, isTainted } from '../paint/images/taint.js';

/** The properties that a {@link ShapeRaster} adds to those of every shape. */
export interface ShapeRasterProperties {
  /** In whole pixels. A change keeps the pixels that still fit. */
  width: number;
  /** In whole pixels. A change keeps the pixels that still fit. */
  height: number;
  /** Whether pixels blend when scaled, as they do by default, or stay sharp squares. */
  smooth: boolean;
}

/** The options of a {@link ShapeRaster}. */
export interface ShapeRasterOptions extends ShapeOptions, Partial<ShapeRasterProperties> {}

export interface ShapeRaster extends ShapeRasterProperties {}

/**
 * Pixels to draw on, transparent at first, each one unit wide. A change uploads and repaints only its area.
 * It is hit all over its rectangle, and can be the source of an image or a texture.
 */
export class ShapeRaster extends ShapeBase {
  /** @internal */
  declare readonly _node: PictureNode;
  /** @internal */
  readonly _store = new PixelStore();

  static {
    const sizeAfter = ({ _store }: ShapeRaster, batch: Batch) =>
      [batch.get('width', _store.width), batch.get('height', _store.height)] as const;
    // Both sides change at once, as a size in between could be over the limit.
    const side = {
      kind: kinds.whole,
      default: 0,
      verify: (raster: ShapeRaster, batch: Batch) =>
        checkRasterSize('width and height', ...sizeAfter(raster, batch)),
      set(raster: ShapeRaster, _length: number, batch: Batch) {
        const [width, height] = sizeAfter(raster, batch);
        const store = raster._store;
        if (width !== store.width || height !== store.height) store.resize(width, height);
      },
    };
    declareProperties(this, {
      width: { ...side, get: ({ _store }) => _store.width },
      height: { ...side, get: ({ _store }) => _store.height },
      smooth: {
        kind: kinds.boolean,
        default: true,
        get: ({ _node }) => _node.style.smooth,
        set: ({ _node }, smooth) => _node.restyle('smooth', smooth),
      },
    });
  }

  constructor(options?: ShapeRasterOptions) {
    super(new PictureNode());
    this._node.restyle('bitmap', this._store);
    assignOptions(this, options);
  }

  get kind(): 'raster' {
    return 'raster';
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
