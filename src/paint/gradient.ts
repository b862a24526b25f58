import { UNMOVED } from '../geometry/matrix.js';
import { V, type Vector } from '../geometry/vector.js';
import {
  fail,
  finite,
  fraction,
  list,
  nonNegative,
  oneOf,
  vector,
  withinLimit,
} from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import { toTransform, transform, type Transform } from '../properties/matrix-kind.js';
import { gradientStyle } from './canvas-gradient.js';
import { solid, type Color } from './color.js';
import type { Paint } from './paint.js';
import type { ResolvedGradient } from './resolved-paint.js';

/** A colour at an offset from 0 to 1 along a gradient. */
export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** The options that every gradient takes. */
export interface GradientOptions {
  /** Bare colours are spread evenly. */
  stops: readonly (GradientStop | Color)[];
  spread?: 'pad' | 'repeat' | 'reflect';
  matrix?: Transform;
}

/** The options of a {@link LinearGradient}. */
export interface LinearGradientOptions extends GradientOptions {
  from?: Vector;
  to: Vector;
}

/** The options of a {@link RadialGradient}. */
export interface RadialGradientOptions extends GradientOptions {
  center?: Vector;
  radius: number;
  focus?: Vector;
  focusRadius?: number;
}

/** The options of a {@link ConicGradient}. */
export interface ConicGradientOptions extends GradientOptions {
  center?: Vector;
  startAngle?: number;
  endAngle?: number;
}

type Geometry = Pick<ResolvedGradient, 'type' | 'from' | 'to'> & Partial<ResolvedGradient>;

/** What all gradients have. They lie in the coordinates of the shape, and are values: to change one, assign another. */
abstract class Gradient {
  /** The colours, in order. */
  readonly stops: readonly GradientStop[];
  /** What lies beyond offsets 0 and 1: the colours of the ends, by default, or the stops again, or again by turns backwards. */
  readonly spread: 'pad' | 'repeat' | 'reflect';
  /** From the gradient's coordinates to the shape's. It makes an ellipse of a circle, for one. */
  readonly matrix: Transform;
  /** @internal */
  readonly _resolved: ResolvedGradient;

  /** @internal */
  constructor(options: GradientOptions, geometry: Geometry) {
    const stops = checkStops(options.stops);
    const matrix = options.matrix ? transform.check('matrix', options.matrix as never) : UNMOVED;
    this.stops = Object.freeze(
      stops.map(({ offset, color }) => Object.freeze({ offset, color: color.source })),
    );
    this.spread = oneOf('spread', options.spread ?? 'pad', ['pad', 'repeat', 'reflect']);
    this.matrix = toTransform(matrix);
    const resolved: ResolvedGradient = {
      source: this as Gradient as Paint,
      fromRadius: 0,
      toRadius: 0,
      startAngle: 0,
      sweep: 2 * Math.PI,
      ...geometry,
      stops,
      spread: this.spread,
      matrix,
      canvasStyle: (context, bounds, m) => gradientStyle(context, resolved, bounds, m),
    };
    this._resolved = resolved;
  }
}

/** Colours that blend along a line. */
export class LinearGradient extends Gradient {
  /** Where offset 0 lies. The origin by default. */
  readonly from: Vector;
  /** Where offset 1 lies. */
  readonly to: Vector;

  constructor(options: LinearGradientOptions) {
    const [from, to] = [point('from', options?.from ?? V(0, 0)), point('to', options?.to)];
    super(options, { type: 'linear', from, to });
    this.from = from;
    this.to = to;
    Object.freeze(this);
  }
}

/** Colours that blend out to a circle. */
export class RadialGradient extends Gradient {
  /** The centre of the circle where offset 1 lies. The origin by default. */
  readonly center: Vector;
  /** The radius of that circle. */
  readonly radius: number;
  /** The centre of the circle where offset 0 lies. `center` by default. */
  readonly focus: Vector;
  /** The radius of that circle. 0 by default. */
  readonly focusRadius: number;

  constructor(options: RadialGradientOptions) {
    const toRadius = nonNegative('radius', options?.radius);
    const fromRadius = nonNegative('focusRadius', options.focusRadius ?? 0);
    const to = point('center', options.center ?? V(0, 0));
    const from = point('focus', options.focus ?? to);
    super(options, { type: 'radial', from, to, fromRadius, toRadius });
    this.center = to;
    this.radius = toRadius;
    this.focus = from;
    this.focusRadius = fromRadius;
    Object.freeze(this);
  }
}

/** Colours that blend clockwise around a point. */
export class ConicGradient extends Gradient {
  /** The origin by default. */
  readonly center: Vector;
  /** Where offset 0 lies, in radians from three o'clock. 0 by default. */
  readonly startAngle: number;
  /** Where offset 1 lies. A whole turn later by default. */
  readonly endAngle: number;

  constructor(options: ConicGradientOptions) {
    const center = point('center', options?.center ?? V(0, 0));
    const startAngle = finite('startAngle', options?.startAngle ?? 0);
    const endAngle = finite('endAngle', options?.endAngle ?? startAngle + 2 * Math.PI);
    if (!(endAngle > startAngle)) fail('endAngle', endAngle, 'more than startAngle');
    super(options ?? {}, {
      type: 'conic',
      from: center,
      to: center,
      startAngle,
      sweep: endAngle - startAngle,
    });
    this.center = center;
    this.startAngle = startAngle;
    this.endAngle = endAngle;
    Object.freeze(this);
  }
}

function point(name: string, value: Vector): Vector {
  return Object.freeze(vector(name, value));
}

function checkStops(stops: GradientOptions['stops']): ResolvedGradient['stops'] {
  if (list('stops', stops).length === 0) fail('stops', stops, 'at least one colour');
  withinLimit('stops', stops.length, LIMITS.gradientStops, 'stops');
  return Array.from(stops, (stop, i) => {
    const { offset, color } =
      typeof stop === 'object' && stop ? stop : { offset: i / (stops.length - 1 || 1), color: stop };
    return { offset: fraction(`stops[${i}].offset`, offset), color: solid(`stops[${i}].color`, color) };
  }).sort((a, b) => a.offset - b.offset);
}
