import { ellipse, rectangle, type Radius } from '../geometry/figures.js';
import { assign } from './assign.js';
import { cornerRadius, nonNegative, same } from '../properties/checks.js';
import { ShapePath, type PathStyleOptions } from './path.js';

/** The options of a {@link ShapeRect}. */
export interface ShapeRectOptions extends PathStyleOptions {
  width?: number;
  height?: number;
  radius?: Radius;
}

/** A rectangle with its top left corner at the origin. */
export class ShapeRect extends ShapePath {
  #width = 0;
  #height = 0;
  #radius: Radius = 0;

  constructor(options?: ShapeRectOptions) {
    super();
    const { width = 0, height = 0, radius = 0 } = options ?? {};
    this.#reshape('width', nonNegative('width', width), nonNegative('height', height), cornerRadius(radius));
    assign(this, options, new.target !== ShapeRect);
  }

  /** How far it reaches to the right. */
  get width(): number {
    return this.#width;
  }
  set width(width: number) {
    if (width !== this.#width)
      this.#reshape('width', nonNegative('width', width), this.#height, this.#radius);
  }

  /** How far it reaches down. */
  get height(): number {
    return this.#height;
  }
  set height(height: number) {
    if (height !== this.#height)
      this.#reshape('height', this.#width, nonNegative('height', height), this.#radius);
  }

  /** Rounds the corners. Radii that do not fit shrink together, as in CSS. */
  get radius(): Radius {
    return this.#radius;
  }
  set radius(radius: Radius) {
    if (!same(radius, this.#radius)) this.#reshape('radius', this.#width, this.#height, cornerRadius(radius));
  }

  /** @internal */
  override _mayEdit(name: string): void {
    throw new TypeError(`${name} does not apply: a ShapeRect follows its width, height and radius.`);
  }

  #reshape(name: string, width: number, height: number, radius: Radius): void {
    this._setOutline(name, rectangle(width, height, radius));
    this.#width = width;
    this.#height = height;
    this.#radius = radius;
  }
}

/** The options of a {@link ShapeEllipse}. */
export interface ShapeEllipseOptions extends PathStyleOptions {
  radiusX?: number;
  radiusY?: number;
}

/** An ellipse with its centre at the origin. */
export class ShapeEllipse extends ShapePath {
  #radiusX = 0;
  #radiusY = 0;

  constructor(options?: ShapeEllipseOptions) {
    super();
    const { radiusX = 0, radiusY = 0 } = options ?? {};
    this.#reshape('radiusX', nonNegative('radiusX', radiusX), nonNegative('radiusY', radiusY));
    assign(this, options, new.target !== ShapeEllipse);
  }

  /** Half its width. */
  get radiusX(): number {
    return this.#radiusX;
  }
  set radiusX(radius: number) {
    if (radius !== this.#radiusX) this.#reshape('radiusX', nonNegative('radiusX', radius), this.#radiusY);
  }

  /** Half its height. */
  get radiusY(): number {
    return this.#radiusY;
  }
  set radiusY(radius: number) {
    if (radius !== this.#radiusY) this.#reshape('radiusY', this.#radiusX, nonNegative('radiusY', radius));
  }

  /** @internal */
  override _mayEdit(name: string): void {
    throw new TypeError(`${name} does not apply: a ShapeEllipse follows its radiusX and radiusY.`);
  }

  #reshape(name: string, radiusX: number, radiusY: number): void {
    this._setOutline(name, ellipse(radiusX, radiusY));
    this.#radiusX = radiusX;
    this.#radiusY = radiusY;
  }
}
