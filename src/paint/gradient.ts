import { V, type Vector } from '../geometry/vector.js';
import { fail, fraction, list, nonNegative, vector, withinLimit } from '../properties/checks.js';
import { LIMITS } from '../properties/limits.js';
import { solid, type Color } from './color.js';
import type { ResolvedGradient } from './resolved-paint.js';

/** A colour at an offset from 0 to 1 along a gradient. */
export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** The options of a {@link LinearGradient}. */
export interface LinearGradientOptions {
  from?: Vector;
  to: Vector;
  /** Bare colours are spread evenly. */
  stops: readonly (GradientStop | Color)[];
}

/** The options of a {@link RadialGradient}. */
export interface RadialGradientOptions {
  center?: Vector;
  radius: number;
  focus?: Vector;
  /** Bare colours are spread evenly. */
  stops: readonly (GradientStop | Color)[];
}

function checkStops(stops: readonly (GradientStop | Color)[]): ResolvedGradient['stops'] {
  if (list('stops', stops).length === 0) fail('stops', stops, 'at least one colour');
  withinLimit('stops', stops.length, LIMITS.gradientStops, 'stops');
  return Array.from(stops, (stop, i) => {
    const { offset, color } =
      typeof stop === 'object' && stop ? stop : { offset: i / (stops.length - 1 || 1), color: stop };
    return { offset: fraction(`stops[${i}].offset`, offset), color: solid(`stops[${i}].color`, color) };
  }).sort((a, b) => a.offset - b.offset);
}

function listStops({ stops }: ResolvedGradient): readonly GradientStop[] {
  return Object.freeze(stops.map(({ offset, color }) => Object.freeze({ offset, color: color.source })));
}

/** Colours that blend along a line, in the coordinates of the shape. A value: to change it, assign a new one. */
export class LinearGradient {
  /** Where offset 0 lies. The origin by default. */
  readonly from: Vector;
  /** Where offset 1 lies. */
  readonly to: Vector;
  /** The colours, in order. */
  readonly stops: readonly GradientStop[];
  /** @internal */
  readonly _resolved: ResolvedGradient;

  constructor(options: LinearGradientOptions) {
    const from = (this.from = Object.freeze(vector('from', options?.from ?? V(0, 0))));
    const to = (this.to = Object.freeze(vector('to', options?.to)));
    const stops = checkStops(options.stops);
    this._resolved = { type: 'linear', source: this, from, to, fromRadius: 0, toRadius: 0, stops };
    this.stops = listStops(this._resolved);
    Object.freeze(this);
  }
}

/** Colours that blend out to a circle, in the coordinates of the shape. A value: to change it, assign a new one. */
export class RadialGradient {
  /** The centre of the circle where offset 1 lies. The origin by default. */
  readonly center: Vector;
  /** The radius of that circle. */
  readonly radius: number;
  /** Where offset 0 lies. The centre by default. */
  readonly focus: Vector;
  /** The colours, in order. */
  readonly stops: readonly GradientStop[];
  /** @internal */
  readonly _resolved: ResolvedGradient;

  constructor(options: RadialGradientOptions) {
    const toRadius = (this.radius = nonNegative('radius', options?.radius));
    const to = (this.center = Object.freeze(vector('center', options.center ?? V(0, 0))));
    const from = (this.focus = Object.freeze(vector('focus', options.focus ?? to)));
    const stops = checkStops(options.stops);
    this._resolved = { type: 'radial', source: this, from, to, fromRadius: 0, toRadius, stops };
    this.stops = listStops(this._resolved);
    Object.freeze(this);
  }
}
