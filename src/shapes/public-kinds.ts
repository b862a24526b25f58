import type { Vector } from '../geometry/vector.js';
import type { Color } from '../paint/color.js';
import * as paints from '../paint/kinds.js';
import type { Paint } from '../paint/paint.js';
import { resolvePaint } from '../paint/resolved-paint.js';
import { checkFunction, fail } from '../properties/checks.js';
import {
  anything,
  boolean,
  finite,
  fraction,
  listOf,
  nonNegative,
  oneOf,
  orNull,
  positive,
  text,
  vector,
  whole,
} from '../properties/kinds.js';
import type { Kind } from '../properties/property.js';
import { ShapeBase } from './shape-base.js';
import type { Shape } from './shape.js';

/** The common kinds of value, for the rows of `declareProperties`. */
export const kinds = {
  /** Any number but NaN and the infinities. */
  finite,
  /** A finite number, 0 or more. */
  nonNegative,
  /** A finite number above 0. */
  positive,
  /** A number from 0 to 1. */
  fraction,
  /** A whole number, 0 or more. */
  whole,
  /** True or false. */
  boolean,
  /** A string. */
  text,
  /** Whatever it is given. */
  anything,
  /** A finite `x` and `y`. */
  vector: vector as Kind<Vector>,
  /** A CSS colour or `0xRRGGBB`. */
  color: paints.color as Kind<Color>,
  /** A colour, a gradient, a texture or null. */
  paint: {
    ...paints.paint,
    check: (name, value) => resolvePaint(name, value)?.source ?? null,
  } as Kind<Paint | null>,
  /** A function. */
  callback: { name: 'callback', check: checkFunction } as Kind<(...args: never[]) => unknown>,
  /** Any shape. */
  shape: {
    name: 'shape',
    check: (name, value: unknown) =>
      value instanceof ShapeBase ? (value as Shape) : fail(name, value, 'a shape'),
  } as Kind<Shape>,
  /** One of some strings. */
  oneOf,
  /** A kind, or null. */
  orNull,
  /** An array of a kind. It is copied. */
  listOf,
};
