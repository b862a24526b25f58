import {
  box,
  hasArea,
  heightOf,
  intersection,
  padded,
  roundedOut,
  widthOf,
  type Box,
} from '../geometry/box.js';
import {
  apply,
  invert,
  matrix,
  maxScale,
  minScale,
  moved,
  multiply,
  transformBox,
  type Matrix,
} from '../geometry/matrix.js';
import { acrossStripes } from '../geometry/stripes.js';
import { mix } from '../properties/kinds.js';
import { createContext, type Context2D } from './canvas-factory.js';
import type { Solid } from './color.js';
import type { CanvasStyle, ResolvedGradient } from './resolved-paint.js';

// Canvas 2D's gradients have no matrix and do not repeat. This builds both out of what they do have.

/** Past this many stops, the repeats are finer than the pixels. */
const MOST_STOPS = 8192;
/** A canvas works in 32-bit floats, and WebKit throws for what does not fit. */
const FARTHEST = 1e15;

/** A gradient as a style of a context, for a shape whose box is `bounds` and which `m` takes to the context's units. */
export function gradientStyle(
  context: Context2D,
  gradient: ResolvedGradient,
  bounds: Box,
  m: Matrix,
): CanvasStyle {
  const { width, height } = context.canvas;
  const toPixels = context.getTransform();
  const shapeToPixels = multiply(toPixels, m);
  const area = intersection(
    roundedOut(padded(transformBox(shapeToPixels, bounds), 2)),
    box(0, 0, width, height),
  );
  const placed = multiply(m, gradient.matrix);
  const gradientToPixels = multiply(toPixels, placed);
  const [fromPixels, toUnits] = [invert(gradientToPixels), invert(toPixels)];
  if (!fromPixels || !toUnits || !hasArea(area)) return 'transparent';
  const seen = transformBox(fromPixels, area);
  if (gradient.type === 'linear' || keepsShape(gradient, placed))
    return nativeGradient(context, gradient, placed, seen);

  // A squashed circle needs the context's transform, which a stroke or a text needs for itself. So it is drawn apart.
  const apart = createContext(widthOf(area), heightOf(area));
  const toApart = moved(gradientToPixels, -area.minX, -area.minY);
  const corner = apply(fromPixels, area.minX, area.minY);
  apart.setTransform(toApart.a, toApart.b, toApart.c, toApart.d, 0, 0);
  const nearby = matrix(1, 0, 0, 1, -corner.x, -corner.y);
  const cover = padded(transformBox(nearby, seen), 1 / minScale(toApart));
  apart.fillStyle = nativeGradient(apart, gradient, nearby, seen);
  apart.fillRect(cover.minX, cover.minY, widthOf(cover), heightOf(cover));
  const pattern = context.createPattern(apart.canvas, 'no-repeat');
  pattern?.setTransform(multiply(toUnits, matrix(1, 0, 0, 1, area.minX, area.minY)));
  context.imageSmoothingEnabled = false;
  return pattern ?? 'transparent';
}

function keepsShape({ type }: ResolvedGradient, m: Matrix): boolean {
  const mirrors = m.a * m.d < m.b * m.c;
  return minScale(m) > maxScale(m) * (1 - 1e-9) && !(type === 'conic' && mirrors);
}

/** `m` leads from the gradient's coordinates to the context's, and `seen` is the part of the former that matters. */
function nativeGradient(context: Context2D, gradient: ResolvedGradient, m: Matrix, seen: Box): CanvasStyle {
  const { type, from, to, fromRadius, toRadius, spread, stops } = gradient;
  const [start, end] = spread === 'pad' && type !== 'conic' ? [0, 1] : offsetsIn(gradient, seen);
  if (!(start < end)) return 'transparent';
  if (spread !== 'pad' && (end - start) * stops.length > MOST_STOPS) return meanColor(gradient);

  const [first, last] = [start, end].map((t) => apply(m, mix(from.x, to.x, t), mix(from.y, to.y, t)));
  const radii = [start, end].map((t) => Math.max(0, mix(fromRadius, toRadius, t) * maxScale(m)));
  const target =
    type === 'linear'
      ? acrossStripes(first, last, apply({ ...m, e: 0, f: 0 }, from.y - to.y, to.x - from.x))
      : last;
  const numbers = [first.x, first.y, radii[0], target.x, target.y, radii[1]];
  const shrink = Math.min(1, FARTHEST / Math.max(...numbers.map(Math.abs)));
  const [x0, y0, r0, x1, y1, r1] = numbers.map((value) => value * shrink || 0);
  const native =
    type === 'linear'
      ? context.createLinearGradient(x0, y0, x1, y1)
      : type === 'radial'
        ? context.createRadialGradient(x0, y0, r0, x1, y1, r1)
        : context.createConicGradient((gradient.startAngle + Math.atan2(m.b, m.a)) % (2 * Math.PI), x0, y0);
  addStops(native, gradient, start, end);
  return native;
}

/** A range that holds the offsets of all points in an area. */
function offsetsIn(
  { type, from, to, fromRadius, toRadius, sweep }: ResolvedGradient,
  seen: Box,
): [number, number] {
  if (type === 'conic') return [0, (2 * Math.PI) / sweep];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const { minX, minY, maxX, maxY } = seen;
  if (type === 'linear') {
    const along = transformBox(
      matrix(dx, 0, dy, 0),
      box(minX - from.x, minY - from.y, maxX - from.x, maxY - from.y),
    );
    return [Math.floor(along.minX / (dx * dx + dy * dy)), Math.ceil(along.maxX / (dx * dx + dy * dy))];
  }
  const [growth, drift] = [toRadius - fromRadius, Math.hypot(dx, dy)];
  if (!(growth > 0)) return [0, 1];
  const nearest = Math.hypot(
    Math.max(0, minX - from.x, from.x - maxX),
    Math.max(0, minY - from.y, from.y - maxY),
  );
  const farthest = Math.hypot(Math.max(maxX - from.x, from.x - minX), Math.max(maxY - from.y, from.y - minY));
  const start =
    nearest > fromRadius ? Math.floor((nearest - fromRadius) / (growth + drift)) : -fromRadius / growth;
  // From a focus on the rim or outside it the rings never reach every point, so some hundreds will have to do.
  return [start, Math.ceil(Math.max(1, farthest / Math.max(growth - drift, growth / 256)))];
}

/** Adds the stops of the offsets from `start` to `end`, as the native gradient's 0 to 1. */
function addStops(
  native: CanvasGradient,
  { stops, spread }: ResolvedGradient,
  start: number,
  end: number,
): void {
  const fromEndToEnd = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }];
  const [firstTurn, turns] =
    spread === 'pad' ? [0, 1] : [Math.floor(start), Math.ceil(end) - Math.floor(start)];
  let before: { at: number; color: Solid } | undefined;
  for (let i = 0; i < turns; i++) {
    const turn = firstTurn + i;
    const backwards = spread === 'reflect' && turn % 2 !== 0;
    for (const { offset, color } of backwards ? [...fromEndToEnd].reverse() : fromEndToEnd) {
      const at = (turn + (backwards ? 1 - offset : offset) - start) / (end - start);
      for (const edge of [0, 1]) {
        if (!before || before.at >= edge || at <= edge) continue;
        const share = (edge - before.at) / (at - before.at);
        native.addColorStop(edge, weighted([before.color, color], [1 - share, share]));
      }
      if (at >= 0 && at <= 1) native.addColorStop(at, color.css);
      before = { at, color };
    }
  }
}

function meanColor({ stops }: ResolvedGradient): string {
  const offsetAt = (i: number) => stops[i]?.offset ?? (i < 0 ? -stops[0].offset : 2 - stops[i - 1].offset);
  return weighted(
    stops.map(({ color }) => color),
    stops.map((_, i) => (offsetAt(i + 1) - offsetAt(i - 1)) / 2),
  );
}

function weighted(colors: readonly Solid[], weights: readonly number[]): string {
  const sum = (channel: (color: Solid) => number) =>
    colors.reduce((total, color, i) => total + channel(color) * weights[i], 0);
  const channels = [16, 8, 0].map((shift) => Math.round(sum(({ rgb }) => (rgb >> shift) & 255)));
  return `rgba(${channels},${sum(({ alpha }) => alpha).toFixed(4)})`;
}
