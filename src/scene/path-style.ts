import type { Arrow } from '../geometry/arrows.js';
import { roughLength, type Outline } from '../geometry/outline.js';
import type { FillRule } from '../geometry/point-tests.js';
import { isDashed, type StrokeStyle } from '../geometry/stroke.js';
import { withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import type { CastShadow } from '../paint/shadow.js';

/** All of a path's look but its fill. Never changed, so that paths can share one. */
export interface PathStyle extends StrokeStyle {
  readonly stroke: ResolvedPaint | null;
  readonly fillRule: FillRule;
  readonly shadow: CastShadow | null;
  readonly hitMargin: number;
  readonly smooth: boolean;
  readonly strokeScales: boolean;
  readonly strokeAlign: 'center' | 'inside' | 'outside';
  readonly startArrow: Arrow | null;
  readonly endArrow: Arrow | null;
}

export const PLAIN: PathStyle = {
  thickness: 0,
  open: false,
  lineCap: 'butt',
  lineJoin: 'miter',
  miterLimit: 10,
  dash: Object.freeze([]),
  dashOffset: 0,
  stroke: null,
  fillRule: 'nonzero',
  shadow: null,
  hitMargin: 0,
  smooth: false,
  strokeScales: true,
  strokeAlign: 'center',
  startArrow: null,
  endArrow: null,
};

const lastChange: Partial<Record<keyof PathStyle, { from: PathStyle; to: PathStyle }>> = {};

/** Paths that are set up alike, one after another, end up with one style object. */
export function restyled<Key extends keyof PathStyle>(
  from: PathStyle,
  key: Key,
  value: PathStyle[Key],
): PathStyle {
  const last = lastChange[key];
  if (last?.from === from && last.to[key] === value) return last.to;
  const to = { ...from, [key]: value };
  // A texture may lead to a raster, and so to a whole window, which must not be kept alive from here.
  if (from.stroke?.type !== 'texture' && to.stroke?.type !== 'texture') lastChange[key] = { from, to };
  return to;
}

const lengths = new WeakMap<Outline, number>();

/** Throws when the stroke would have too many dashes. `added` holds points that are about to be pushed. */
export function checkDashCount(name: string, outline: Outline, style: StrokeStyle, added?: Outline): number {
  if (!isDashed(style)) return NaN;
  let length = lengths.get(outline) ?? roughLength(outline);
  if (added) length += roughLength({ ...added, coords: [...outline.coords.slice(-2), ...added.coords] });
  // The line that closes an outline is no longer than the rest.
  const stroked = style.open ? length : 2 * length;
  const dashesPerUnit = style.dash.length / 2 / style.dash.reduce((sum, entry) => sum + entry);
  withinLimit(name, Math.ceil(stroked * dashesPerUnit || 0), LIMITS.dashes, 'dashes');
  return length;
}

/** Spares the next check of a growing line from walking all of it. */
export function rememberLength(outline: Outline, length: number): void {
  if (!Number.isNaN(length)) lengths.set(outline, length);
}
