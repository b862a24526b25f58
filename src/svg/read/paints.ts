import type { Paint } from '../../index.js';
import { faded, formatColor } from '../css/color.js';
import { usedColor, type PaintValue } from '../css/properties.js';
import { GRADIENT_TAGS, readGradient } from './gradients.js';
import { merge, type Part } from './part.js';
import { Pattern } from './patterns.js';
import { findResource, type Scope } from './scope.js';
import { strokeWidth } from './stroke.js';

type Role = 'fill' | 'stroke';

/** What an element's fill or stroke says, with the context's in place of `context-fill` and `context-stroke`. */
function valueOf({ style, context }: Scope, role: Role): PaintValue {
  const value = style[role];
  if (value === 'context-fill') return context?.fill ?? 'none';
  if (value === 'context-stroke') return context?.stroke ?? 'none';
  return value === 'currentcolor' ? style.color : value;
}

/** The paints that an element hands to its markers, or a `use` to its copy. */
export function contextOf(scope: Scope): Scope['context'] {
  return { fill: valueOf(scope, 'fill'), stroke: valueOf(scope, 'stroke') };
}

export function readPaint(scope: Scope, role: Role, target: Omit<Part, 'shape'>): Paint | Pattern | null {
  if (scope.clipping) return role === 'fill' ? 'black' : null;
  const opacity = scope.style[role === 'fill' ? 'fill-opacity' : 'stroke-opacity'];
  let value = valueOf(scope, role);
  if (value === 'none' || (role === 'stroke' && strokeWidth(scope) === 0)) return null;
  if (typeof value === 'object' && 'url' in value) {
    const server = findResource(scope, value.url, [...GRADIENT_TAGS, 'pattern']);
    let paint;
    if (server?.tag === 'pattern') paint = Pattern.read(scope, server, opacity, target.box());
    else if (server) paint = readGradient(scope, server, opacity, target);
    if (paint !== undefined) return paint;
    value = value.fallback;
  }
  if (typeof value === 'string' && value !== 'currentcolor') return null;
  return formatColor(faded(usedColor(value, scope.style), opacity));
}

/**
 * Paints an outline or some text. `create` makes a shape of it. One is enough, unless a pattern or `paint-order` parts
 * the fill from the stroke.
 */
export function paintLayers(
  scope: Scope,
  target: Omit<Part, 'shape'>,
  create: (fill: Paint | null, stroke: Paint | null) => Part['shape'],
  markers: Part[] = [],
): Part {
  const [fill, stroke] = [readPaint(scope, 'fill', target), readPaint(scope, 'stroke', target)];
  const layer = (fill: Paint | null, stroke: Paint | null): Part => ({
    ...target,
    shape: create(fill, stroke),
  });
  const order = scope.style['paint-order'].filter((name) => ({ fill, stroke, markers: markers[0] })[name]);
  const parted = !!fill && !!stroke && order.indexOf('stroke') !== order.indexOf('fill') + 1;
  if (!parted && !(fill instanceof Pattern) && !(stroke instanceof Pattern)) {
    const body = layer(fill, stroke);
    return merge(order[0] === 'markers' ? [...markers, body] : [body, ...markers]);
  }
  return merge(
    order.flatMap((name) => {
      if (name === 'markers') return markers;
      const paint = name === 'fill' ? fill : stroke;
      const alone = (paint: Paint | null) => (name === 'fill' ? layer(paint, null) : layer(null, paint));
      return paint instanceof Pattern ? paint.apply(name, alone) : alone(paint);
    }),
  );
}
