import { LineCap, polygon, type Outline } from '../geometry/outline.js';
import { list, oneOf, same, vector, withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import type { Vector } from '../geometry/vector.js';
import { solid, type Color, type Solid } from '../paint/color.js';

/** A point of a path. */
export interface Point extends Vector {
  /** Blends into the colours of its neighbours. Without one, the point has the path's `fill` or `stroke`. */
  readonly color?: Color;
  /** How a stroke ends or turns here. Without one, `lineCap` and `lineJoin` rule. */
  readonly cap?: LineCap;
}

/** Makes a {@link Point}. */
export function P(x: number, y: number, color?: Color, cap?: LineCap): Point {
  if (cap === undefined) return color === undefined ? { x, y } : { x, y, color };
  return color === undefined ? { x, y, cap } : { x, y, color, cap };
}

/** Null when no point has a colour, one colour when all have that one, else one entry for each point. */
export type PointColors = Solid | (Solid | undefined)[] | null;

/** Checked points in flat form. */
export interface PointList {
  outline: Outline;
  colors: PointColors;
}

const CAPS = Object.values(LineCap);
/** Scenes repeat small figures, and comparing them is cheap. */
const MOST_COORDS_TO_SHARE = 256;
let lastOutline = polygon([]);

/** Checks and copies points that are to follow `before` others. The outline may be shared. */
export function readPoints(points: readonly Point[], before = 0): PointList {
  const count = list('points', points).length;
  withinLimit('points', before + count, LIMITS.points, 'points');
  const coords: number[] = new Array(2 * count);
  let caps: Outline['caps'] = null;
  let colors: PointColors = null;
  for (let i = 0; i < count; i++) {
    const point = points[i];
    if (!Number.isFinite(point?.x) || !Number.isFinite(point.y)) vector(`points[${before + i}]`, point);
    const { x, y, color, cap } = point;
    coords[2 * i] = x;
    coords[2 * i + 1] = y;
    if (cap !== undefined) (caps ??= new Array(count))[i] = oneOf(`points[${before + i}].cap`, cap, CAPS);
    if (color === undefined && !colors) continue;
    if (colors && !Array.isArray(colors) && colors.source === color) continue;
    const parsed = color === undefined ? color : solid(`points[${before + i}].color`, color);
    colors = joinColors(colors, i, parsed ?? null, 1);
  }
  if (!same(coords, lastOutline.coords) || !same(caps, lastOutline.caps)) {
    const outline = polygon(coords, caps);
    if (coords.length > MOST_COORDS_TO_SHARE) return { outline, colors };
    lastOutline = outline;
  }
  return { outline: lastOutline, colors };
}

/** The colours of `count` points followed by those of `added` more. An array in `first` is taken over. */
export function joinColors(
  first: PointColors,
  count: number,
  second: PointColors,
  added: number,
): PointColors {
  if (count === 0) return second;
  if (added === 0 || (!Array.isArray(first) && sameColors(first, second))) return first;
  const joined = Array.isArray(first) ? first : new Array<Solid | undefined>(count).fill(first ?? undefined);
  for (let i = 0; i < added; i++) joined[count + i] = colorAt(second, i);
  return joined;
}

function colorAt(colors: PointColors, index: number): Solid | undefined {
  return Array.isArray(colors) ? colors[index] : (colors ?? undefined);
}

export function sameColors(a: PointColors, b: PointColors): boolean {
  if (!Array.isArray(a) || !Array.isArray(b))
    return !Array.isArray(a) && !Array.isArray(b) && a?.source === b?.source;
  return a.length === b.length && a.every((color, i) => color?.source === b[i]?.source);
}

export function pointAt(
  { coords, caps }: Pick<Outline, 'coords' | 'caps'>,
  colors: PointColors,
  i: number,
): Point {
  return Object.freeze(P(coords[2 * i], coords[2 * i + 1], colorAt(colors, i)?.source, caps?.[i]));
}
