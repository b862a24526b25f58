import type { Outline } from '../geometry/outline.js';
import { star } from '../geometry/round-figures.js';
import { assignOptions } from '../properties/batch.js';
import { fail, withinLimit } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import * as LIMITS from '../properties/limits.js';
import type { Batch } from '../properties/property.js';
import { declareProperties, NO_BATCH } from '../properties/table.js';
import { FIXED_OUTLINE, parameter, ShapePath, type PathStyleOptions } from './path.js';

/** The properties that a {@link ShapePolygon} adds to a path's. */
export interface ShapePolygonProperties {
  /** How many sides it has or, as a star, how many tips. 3 by default. */
  sides: number;
  /** From the centre to a corner. */
  radius: number;
  /** From the centre to the dents between the corners, which makes a star. With null or 0 there are none. */
  innerRadius: number | null;
}

/** The options of a {@link ShapePolygon}. */
export interface ShapePolygonOptions extends PathStyleOptions, Partial<ShapePolygonProperties> {}

const sides = kinds.numeric(
  'sides',
  (name, count) => {
    if (!Number.isInteger(count) || count < 3) fail(name, count, 'a whole number, 3 or more');
    withinLimit(name, count, LIMITS.points / 2, 'sides');
    return count;
  },
  (count) => Math.max(3, Math.round(count)),
);

export interface ShapePolygon extends ShapePolygonProperties {}

/** A regular polygon or a star, with its centre at the origin and a corner at the top. */
export class ShapePolygon extends ShapePath {
  #sides = 3;
  #radius = 0;
  #innerRadius: number | null = null;

  static {
    const set = (shape: ShapePolygon, _value: unknown, batch: Batch) => shape.#reshape(batch);
    declareProperties(this, {
      ...FIXED_OUTLINE,
      sides: parameter(sides, 3, (shape: ShapePolygon) => shape.#sides, set),
      radius: parameter(kinds.nonNegative, 0, (shape: ShapePolygon) => shape.#radius, set),
      innerRadius: parameter(
        kinds.orNull(kinds.nonNegative),
        null,
        (shape: ShapePolygon) => shape.#innerRadius,
        set,
      ),
    });
  }

  constructor(options?: ShapePolygonOptions) {
    super();
    this.#reshape(NO_BATCH);
    assignOptions(this, options);
  }

  /** @internal */
  override get _follows(): string {
    return 'a ShapePolygon follows its sides, radius and innerRadius';
  }

  /** @internal */
  override _outlineAfter(batch: Batch): Outline {
    const innerRadius = batch.get('innerRadius', this.#innerRadius);
    return star(batch.get('sides', this.#sides), batch.get('radius', this.#radius), innerRadius);
  }

  #reshape(batch: Batch): void {
    this.#sides = batch.get('sides', this.#sides);
    this.#radius = batch.get('radius', this.#radius);
    this.#innerRadius = batch.get('innerRadius', this.#innerRadius);
    this._setOutline(this._outlineAfter(NO_BATCH));
  }
}
