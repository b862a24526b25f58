import { ellipse } from '../geometry/figures.js';
import type { Outline } from '../geometry/outline.js';
import { assignOptions } from '../properties/batch.js';
import * as kinds from '../properties/kinds.js';
import type { Batch } from '../properties/property.js';
import { declareProperties, NO_BATCH } from '../properties/table.js';
import { FIXED_OUTLINE, parameter, ShapePath, type PathStyleOptions } from './path.js';

/** The properties that a {@link ShapeEllipse} adds to a path's. */
export interface ShapeEllipseProperties {
  /** Half its width. */
  radiusX: number;
  /** Half its height. */
  radiusY: number;
}

/** The options of a {@link ShapeEllipse}. */
export interface ShapeEllipseOptions extends PathStyleOptions, Partial<ShapeEllipseProperties> {}

export interface ShapeEllipse extends ShapeEllipseProperties {}

/** An ellipse with its centre at the origin. */
export class ShapeEllipse extends ShapePath {
  #radiusX = 0;
  #radiusY = 0;

  static {
    const set = (shape: ShapeEllipse, _value: unknown, batch: Batch) => shape.#reshape(batch);
    declareProperties(this, {
      ...FIXED_OUTLINE,
      radiusX: parameter(kinds.nonNegative, 0, (shape: ShapeEllipse) => shape.#radiusX, set),
      radiusY: parameter(kinds.nonNegative, 0, (shape: ShapeEllipse) => shape.#radiusY, set),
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
    return ellipse(batch.get('radiusX', this.#radiusX), batch.get('radiusY', this.#radiusY));
  }

  #reshape(batch: Batch): void {
    this.#radiusX = batch.get('radiusX', this.#radiusX);
    this.#radiusY = batch.get('radiusY', this.#radiusY);
    this._setOutline(this._outlineAfter(NO_BATCH));
  }
}

const EMPTY = ellipse(0, 0);
