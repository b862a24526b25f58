import type { Vector } from '../geometry/vector.js';
import type { Color } from '../paint/color.js';
import * as paints from '../paint/kinds.js';
import type { Paint } from '../paint/paint.js';
import { resolvePaint } from '../paint/resolved-paint.js';
import { checkFunction, fail } from '../properties/checks.js';
import * as basic from '../properties/kinds.js';
import { listOf, oneOf, orNull } from '../properties/kinds.js';
import type { Kind } from '../properties/property.js';
import { ShapeBase } from './shape-base.js';
import type { Shape } from './shape.js';

/** The common kinds of value, for the rows of `declareProperties`. */
export const kinds = {
  /** Any number but NaN and the infinities. */
  finite: basic.finite,
  /** A finite number, 0 or more. */
  nonNegative: basic.nonNegative,
  /** A finite number above 0. */
  positive: basic.positive,
  /** A number from 0 to 1. */
  fraction: basic.fraction,
  /** A whole number, 0 or more. */
  whole: basic.whole,
  /** True or false. */
  boolean: basic.boolean,
  /** A string. */
  text: basic.text,
  /** Whatever it is given. */
  anything: basic.anything,
  /** A finite `x` and `y`. */
  vector: basic.vector as Kind<Vector>,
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
