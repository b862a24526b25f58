import { parseNumbers, type Size } from '../css/values.js';
import { encloses, hasArea, multiply, toRect, unitSquareTo, type Matrix, type Rect } from '../geometry.js';
import type { SvgElement } from '../xml/tree.js';
import { group, place, rectangle, type Part } from './part.js';
import { lengthOf, type Scope } from './scope.js';

const ALIGNMENTS = { Min: 0, Mid: 0.5, Max: 1 };

export interface AspectRatio {
  /** Null to stretch. */
  readonly fit: 'meet' | 'slice' | null;
  /** The share of the spare room that lies before the content, across and down. */
  readonly align: readonly number[];
}

export function parseAspectRatio(text = ''): AspectRatio {
  if (/^\s*(defer\s+)?none\b/.test(text)) return { fit: null, align: [0, 0] };
  const match = /^\s*(?:defer\s+)?x(Min|Mid|Max)Y(Min|Mid|Max)(?:\s+(meet|slice))?\s*$/.exec(text);
  const [, x = 'Mid', y = 'Mid', fit] = match ?? [];
  const align = [x, y].map((word) => ALIGNMENTS[word as keyof typeof ALIGNMENTS]);
  return { fit: fit === 'slice' ? 'slice' : 'meet', align };
}

/** Null if it is missing or not valid. One without area is valid, and shows nothing. */
export function parseViewBox(text: string | undefined): Rect | null {
  const [x, y, width, height, extra] = parseNumbers(text);
  return width >= 0 && height >= 0 && extra === undefined ? { x, y, width, height } : null;
}

/** The transform that shows `viewBox` in `viewport`. */
export function fitInto(viewport: Rect, viewBox: Rect, { fit, align }: AspectRatio): Matrix {
  let [scaleX, scaleY] = [viewport.width / viewBox.width, viewport.height / viewBox.height];
  if (fit) scaleX = scaleY = fit === 'meet' ? Math.min(scaleX, scaleY) : Math.max(scaleX, scaleY);
  const x = viewport.x + align[0] * (viewport.width - viewBox.width * scaleX) - viewBox.x * scaleX;
  const y = viewport.y + align[1] * (viewport.height - viewBox.height * scaleY) - viewBox.y * scaleY;
  return [scaleX, 0, 0, scaleY, x, y];
}

/** The coordinates inside an element that has a viewport. Null if it shows nothing. */
export function enterViewport(
  attributes: SvgElement['attributes'],
  viewport: Rect,
): { toOuter: Matrix; size: Size } | null {
  const viewBox = parseViewBox(attributes.viewBox) ?? { ...viewport, x: 0, y: 0 };
  if (!hasArea(viewport) || !hasArea(viewBox)) return null;
  return {
    toOuter: fitInto(viewport, viewBox, parseAspectRatio(attributes.preserveAspectRatio)),
    size: viewBox,
  };
}

export function clipsOverflow({ style }: Scope): boolean {
  return style.overflow !== 'visible' && style.overflow !== 'auto';
}

/** A group of what `build` makes. It gets a clip only if some of that reaches outside `area`. */
export function confine({ reader }: Scope, area: Rect | null, build: () => Part[]): ReturnType<typeof group> {
  const filtersBefore = reader.made.filters;
  const part = group(build());
  if (!area) return part;
  const mayBleed = reader.made.filters > filtersBefore;
  if (mayBleed || !encloses(area, toRect(part.shape.bounds))) part.shape.clip = clipRectangle(area);
  return part;
}

export function clipRectangle(area: Rect, toShape?: Matrix) {
  const { shape, toUser } = rectangle(area);
  place({ shape, toUser: toShape ? multiply(toShape, toUser) : toUser });
  return shape;
}

/** The scope in which lengths are shares of a bounding box. */
export function inUnitSquare(scope: Scope): Scope {
  return { ...scope, viewport: { width: 1, height: 1 } };
}

/** The area of a mask or a filter in user space. Null if it is relative to a box that has none. */
export function regionOf(scope: Scope, units: string | undefined, box: () => Rect | null): Rect | null {
  const relative = units !== 'userSpaceOnUse';
  const inner = relative ? inUnitSquare(scope) : scope;
  const read = (name: string, fallback: string) =>
    lengthOf(inner, name) ?? lengthOf(inner, name, fallback) ?? 0;
  const region = {
    x: read('x', '-10%'),
    y: read('y', '-10%'),
    width: read('width', '120%'),
    height: read('height', '120%'),
  };
  if (!relative) return hasArea(region) ? region : null;
  const bounding = box();
  if (!hasArea(bounding) || !hasArea(region)) return null;
  const [width, , , height, x, y] = multiply(unitSquareTo(bounding), unitSquareTo(region));
  return { x, y, width, height };
}
