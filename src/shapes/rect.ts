import { rectangle, type Radius } from '../geometry/figures.js';
import type { Outline } from '../geometry/outline.js';
import { assignOptions } from '../properties/batch.js';
import { same } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import type { Batch } from '../properties/property.js';
import { declareProperties } from '../properties/table.js';
import { FIXED_OUTLINE, parameter, ShapePath, type PathStyleOptions } from './path.js';
import { includeFigures } from '../extras/figures.js';

includeFigures();

/** The properties that a {@link ShapeRect} adds to a path's. */
export interface ShapeRectProperties {
  /** How far it reaches to the right. */
  width: number;
  /** How far it reaches down. */
  height: number;
  /** Rounds the corners. Radii that do not fit shrink together, as in CSS. */
  radius: Radius;
}

/** The options of a {@link ShapeRect}. */
export interface ShapeRectOptions extends PathStyleOptions, Partial<ShapeRectProperties> {}

export interface ShapeRect extends ShapeRectProperties {}

/** A rectangle with its top left corner at the origin. */
export class ShapeRect extends ShapePath {
  #width = 0;
  #height = 0;
  #radius: Radius = 0;

  static {
    const set = (rect: ShapeRect, _value: unknown, batch: Batch) => rect.#reshape(batch);
    declareProperties(this, {
      ...FIXED_OUTLINE,
      width: parameter(kinds.nonNegative, 0, (rect: ShapeRect) => rect.#width, set),
      height: parameter(kinds.nonNegative, 0, (rect: ShapeRect) => rect.#height, set),
      radius: parameter(kinds.radius, 0, (rect: ShapeRect) => rect.#radius, set),
    });
  }

  constructor(options?: ShapeRectOptions) {
    super();
    assignOptions(this, options);
    // Most are given a size, and are spared an outline before it.
    if (this.#width + this.#height === 0) this._setOutline(EMPTY);
  }

  /** @internal */
  override get _follows(): string {
    return 'a ShapeRect follows its width, height and radius';
  }

  /** @internal */
  override _outlineAfter(batch: Batch): Outline {
    return rectangle(
      batch.get('width', this.#width),
      batch.get('height', this.#height),
      this.#radiusAfter(batch),
    );
  }

  #radiusAfter(batch: Batch): Radius {
    const radius = batch.get('radius', this.#radius);
    return same(radius, this.#radius) ? this.#radius : radius;
  }

  #reshape(batch: Batch): void {
    this.#width = batch.get('width', this.#width);
    this.#height = batch.get('height', this.#height);
    this.#radius = this.#radiusAfter(batch);
    this._setOutline(rectangle(this.#width, this.#height, this.#radius));
  }
}

const EMPTY = rectangle(0, 0, 0);
