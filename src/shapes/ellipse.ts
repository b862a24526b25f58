import type { Outline } from '../geometry/outline.js';
import { sector, type Sector } from '../geometry/round-figures.js';
import { assignOptions } from '../properties/batch.js';
import * as kinds from '../properties/kinds.js';
import type { Batch, Kind } from '../properties/property.js';
import { declareProperties, tableAt, type Row } from '../properties/table.js';
import { FIXED_OUTLINE, parameter, ShapePath, type PathStyleOptions } from './path.js';
import { includeFigures } from '../extras/figures.js';

includeFigures();

/** The properties that a {@link ShapeEllipse} adds to a path's. */
export interface ShapeEllipseProperties {
  /** Half its width. */
  radiusX: number;
  /** Half its height. */
  radiusY: number;
  /** Half the width of a hole, which makes a ring. The hole has the proportions of the ellipse. */
  innerRadius: number;
  /** Where a wedge begins, in radians from three o'clock. 0 by default. */
  startAngle: number;
  /** Where it ends, going clockwise. A whole turn by default. With `open`, a wedge is only its arc. */
  endAngle: number;
}

/** The options of a {@link ShapeEllipse}. */
export interface ShapeEllipseOptions extends PathStyleOptions, Partial<ShapeEllipseProperties> {}

const POINT: Sector = {
  radiusX: 0,
  radiusY: 0,
  innerRadius: 0,
  startAngle: 0,
  endAngle: 2 * Math.PI,
  open: false,
};
const EMPTY = sector(POINT);

export interface ShapeEllipse extends ShapeEllipseProperties {}

/** An ellipse with its centre at the origin, or an arc, a wedge or a ring of one. */
export class ShapeEllipse extends ShapePath {
  #sector = POINT;

  static {
    const set = (shape: ShapeEllipse, _value: unknown, batch: Batch) => shape.#reshape(batch);
    const part = (name: keyof ShapeEllipseProperties, kind: Kind<number>) =>
      parameter(kind, POINT[name], (shape: ShapeEllipse) => shape.#sector[name], set);
    const open = tableAt(ShapePath.prototype).rows.get('open') as Row;
    declareProperties(this, {
      ...FIXED_OUTLINE,
      open: {
        set(shape, value, batch) {
          open.set(shape, value, batch);
          shape.#reshape(batch);
        },
      },
      radiusX: part('radiusX', kinds.nonNegative),
      radiusY: part('radiusY', kinds.nonNegative),
      innerRadius: { ...part('innerRadius', kinds.nonNegative), yields: true },
      startAngle: { ...part('startAngle', kinds.finite), yields: true },
      endAngle: { ...part('endAngle', kinds.finite), yields: true },
    });
  }

  constructor(options?: ShapeEllipseOptions) {
    super();
    this._setOutline(EMPTY);
    assignOptions(this, options);
  }

  /** @internal */
  override get _follows(): string {
    return 'a ShapeEllipse follows its radiusX and radiusY';
  }

  /** @internal */
  override _outlineAfter(batch: Batch): Outline {
    return sector(this.#sectorAfter(batch));
  }

  #sectorAfter(batch: Batch): Sector {
    const { radiusX, radiusY, innerRadius, startAngle, endAngle, open } = this.#sector;
    return {
      radiusX: batch.get('radiusX', radiusX),
      radiusY: batch.get('radiusY', radiusY),
      innerRadius: batch.get('innerRadius', innerRadius),
      startAngle: batch.get('startAngle', startAngle),
      endAngle: batch.get('endAngle', endAngle),
      open: batch.get('open', open),
    };
  }

  #reshape(batch: Batch): void {
    const wanted = this.#sectorAfter(batch);
    // Scenes make many equal dots in a row, which can then share their parameters too.
    if (PARTS.some((name) => wanted[name] !== last.sector[name]))
      last = { sector: wanted, outline: sector(wanted) };
    this.#sector = last.sector;
    this._setOutline(last.outline);
  }
}

const PARTS = Object.keys(POINT) as (keyof Sector)[];
let last = { sector: POINT, outline: EMPTY };
