import type { PathStyleOptions } from '../../index.js';
import { diagonal, resolveLength } from '../css/values.js';
import { largestScale } from '../geometry.js';
import type { Scope } from './scope.js';

export function strokeWidth({ style, viewport }: Scope): number {
  return Math.max(0, resolveLength(style['stroke-width'], diagonal(viewport)));
}

/** The width of a stroke in user units, also if it is given in pixels. */
export function strokeWidthInUserSpace(scope: Scope): number {
  const scales = scope.style['vector-effect'] === 'none';
  return strokeWidth(scope) / ((!scales && largestScale(scope.toCanvas)) || 1);
}

/** All of a path's stroke but its paint. `dashScale` is what the element's `pathLength` makes of one unit. */
export function strokeOptions(scope: Scope, dashScale: number): PathStyleOptions {
  const { style, viewport } = scope;
  const options: PathStyleOptions = { thickness: strokeWidth(scope) };
  if (style['stroke-linecap'] !== 'butt') options.lineCap = style['stroke-linecap'];
  if (style['stroke-linejoin'] !== 'miter') options.lineJoin = style['stroke-linejoin'];
  else options.miterLimit = style['stroke-miterlimit'];
  if (style['vector-effect'] !== 'none') options.strokeScales = false;
  const dash = style['stroke-dasharray'].map(
    (length) => dashScale * resolveLength(length, diagonal(viewport)),
  );
  if (dash.some((length) => length > 0)) {
    options.dash = dash;
    options.dashOffset = dashScale * resolveLength(style['stroke-dashoffset'], diagonal(viewport));
  }
  return options;
}
