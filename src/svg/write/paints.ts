import { ConicGradient, ImageTexture, LinearGradient, type Paint } from '../../index.js';
import { BLACK, parseColor } from '../css/color.js';
import type { Rect } from '../geometry.js';
import { markup, type Attributes } from '../xml/markup.js';
import { writeConic } from './approximations.js';
import { writeTexture } from './images.js';
import { colorAttributes, formatTransform, type Writer } from './writer.js';

/** The attributes for a fill or a stroke. `box` is what the paint covers. */
export function paintAttributes(
  writer: Writer,
  role: 'fill' | 'stroke',
  paint: Paint | null,
  box: () => Rect,
): Attributes {
  if (paint === null) return { [role]: 'none' };
  if (typeof paint !== 'object') return colorAttributes(role, parseColor(paint) ?? BLACK);
  if (paint instanceof ImageTexture) return { [role]: writeTexture(writer, paint, box()) };
  if (paint instanceof ConicGradient) return { [role]: writeConic(writer, paint, box()) };

  const common = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: formatTransform(paint.matrix),
    spreadMethod: paint.spread === 'pad' ? undefined : paint.spread,
  };
  const stops = paint.stops.map(({ offset, color }) =>
    markup('stop', { offset, ...colorAttributes('stop-color', parseColor(color) ?? BLACK) }),
  );
  // SVG fills with the last colour where a gradient has no length, and a canvas with nothing.
  if (paint instanceof LinearGradient) {
    const { from, to } = paint;
    if (from.x === to.x && from.y === to.y) return { [role]: 'none' };
    const line = { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
    return { [role]: writer.link(markup('linearGradient', { ...common, ...line }, stops), paint) };
  }
  const { center, radius, focus, focusRadius } = paint;
  if (radius === 0) return { [role]: 'none' };
  const circles = {
    cx: center.x,
    cy: center.y,
    r: radius,
    fx: focus.x,
    fy: focus.y,
    fr: focusRadius || undefined,
  };
  return { [role]: writer.link(markup('radialGradient', { ...common, ...circles }, stops), paint) };
}
