import { LinearGradient, RadialGradient, V, type Paint } from '../../index.js';
import { channelsOf, faded, formatColor, fromChannels, toLinear, toSrgb, type Rgba } from '../css/color.js';
import { usedColor } from '../css/properties.js';
import { parseFraction } from '../css/values.js';
import { hasArea, IDENTITY, invert, multiply, unitSquareTo } from '../geometry.js';
import type { SvgElement } from '../xml/tree.js';
import type { Part } from './part.js';
import { lengthOf, resourceScope, type Scope } from './scope.js';
import { inheritedAttributes, paintTransform, templatesOf } from './templates.js';
import { inUnitSquare } from './viewport.js';

export const GRADIENT_TAGS = ['linearGradient', 'radialGradient'];

/** So many stops cost as much to copy as an element. */
const STOPS_PER_COPY = 16;
/** A gradient in linear RGB gets this many stops for each of its own, up to so many in all. */
const LINEAR_STEPS = 12;
const MOST_LINEAR_STOPS = 256;

interface Stop {
  readonly offset: number;
  readonly color: Rgba;
}

/**
 * A gradient in the coordinates of the shape that it paints. Null if it paints nothing, and undefined if it does
 * not apply, so that the fallback does.
 */
export function readGradient(
  user: Scope,
  element: SvgElement,
  opacity: number,
  target: Omit<Part, 'shape'>,
): Paint | null | undefined {
  const scope = resourceScope(user, element);
  const chain = templatesOf(scope, GRADIENT_TAGS);
  const attributes = inheritedAttributes(chain);
  const relative = attributes.gradientUnits !== 'userSpaceOnUse';
  const box = relative ? target.box() : null;
  if (relative && !hasArea(box)) return undefined;

  const stops = readStops(scope, chain, opacity);
  const last = stops.at(-1)?.color ?? null;
  const matrix = multiply(
    invert(target.toUser) ?? IDENTITY,
    box ? unitSquareTo(box) : IDENTITY,
    paintTransform(scope, attributes.gradientTransform),
  );
  if (stops.length < 2) return last;
  if (!invert(matrix)) return null;

  const spread = (['repeat', 'reflect'] as const).find((word) => word === attributes.spreadMethod) ?? 'pad';
  const geometry = inheritedAttributes(chain.filter(({ tag }) => tag === element.tag));
  const units = relative ? inUnitSquare(scope) : scope;
  const read = (name: string, fallback: string) =>
    lengthOf(units, name, geometry[name]) ?? lengthOf(units, name, fallback) ?? 0;

  if (element.tag === 'linearGradient') {
    const [from, to] = [V(read('x1', '0'), read('y1', '0')), V(read('x2', '100%'), read('y2', '0'))];
    return from.x === to.x && from.y === to.y
      ? last
      : new LinearGradient({ from, to, stops, spread, matrix });
  }
  const center = V(read('cx', '50%'), read('cy', '50%'));
  const focus = V(read('fx', String(center.x)), read('fy', String(center.y)));
  const [radius, focusRadius] = [read('r', '50%'), Math.max(0, read('fr', '0'))];
  return radius > 0
    ? new RadialGradient({ center, radius, focus, focusRadius, stops, spread, matrix })
    : last;
}

function readStops({ reader, style }: Scope, chain: readonly SvgElement[], opacity: number) {
  const isStop = ({ tag }: SvgElement) => tag === 'stop';
  const elements = chain.find(({ children }) => children.some(isStop))?.children.filter(isStop) ?? [];
  let offset = 0;
  const stops = elements.map((stop, i) => {
    if ((i + 1) % STOPS_PER_COPY === 0) reader.countCopy(stop);
    const own = reader.cascade.styleOf(stop);
    offset = Math.max(offset, parseFraction(stop.attributes.offset) ?? 0);
    const color = faded(usedColor(own['stop-color'], own), own['stop-opacity'] * opacity);
    return { offset, color };
  });
  const mixed = style['color-interpolation'] === 'linearrgb' ? inLinearLight(stops) : stops;
  return mixed.map(({ offset, color }) => ({ offset, color: formatColor(color) }));
}

/** Adds stops between the given ones, so that mixing in sRGB comes close to mixing in linear RGB. */
function inLinearLight(stops: readonly Stop[]): Stop[] {
  const steps = Math.max(1, Math.min(LINEAR_STEPS, Math.floor(MOST_LINEAR_STOPS / stops.length)));
  return stops.flatMap((from, i) => {
    const to = stops.at(i + 1);
    if (!to || to.offset === from.offset) return from;
    const [start, end] = [from, to].map(({ color }) => channelsOf(color).map(toLinear));
    return Array.from({ length: steps }, (_, step) => {
      // The curve is steepest where a channel nears 0, which is at one end or the other.
      const share = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      const mix = (a: number, b: number) => a + (b - a) * share;
      const channels = start.map((channel, c) => toSrgb(mix(channel, end[c])));
      const color = fromChannels(channels, mix(from.color.alpha, to.color.alpha));
      return { offset: mix(from.offset, to.offset), color };
    });
  });
}
