// The basic shapes and `path`.
import { P, ShapeEllipse, ShapePath, ShapeRect, type Paint, type PathStyleOptions } from '../../index.js';
import { parseNumber, parseNumbers } from '../css/values.js';
import { IDENTITY, toRect, translation, type Matrix, type Rect } from '../geometry.js';
import { buildMarkers, hasMarkers } from './markers.js';
import { paintLayers } from './paints.js';
import { lazy, type Part } from './part.js';
import { validPart } from './path-data.js';
import { describe, lengthOf, type Scope } from './scope.js';
import { strokeOptions } from './stroke.js';

/** The geometry of an element. */
export interface Outline {
  /** Makes a shape of it. */
  create(options?: PathStyleOptions): ShapePath;
  readonly toUser: Matrix;
  readonly box: () => Rect | null;
  /** As path data, if it can have markers. */
  readonly data?: () => string;
}

export const OUTLINE_TAGS = new Set(['rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon', 'path']);

/** Null if the element draws nothing. */
export function readOutline(scope: Scope): Outline | null {
  const { tag, attributes } = scope.element;
  const read = (name: string) => lengthOf(scope, name) ?? 0;
  if (tag === 'path') return pathOutline(scope, attributes.d?.trim() ?? '');
  if (tag === 'line') return polyline(['x1', 'y1', 'x2', 'y2'].map(read), true);
  if (tag === 'polyline' || tag === 'polygon')
    return polyline(parseNumbers(attributes.points), tag === 'polyline');
  if (tag === 'rect') {
    return roundedRectangle(
      { x: read('x'), y: read('y'), width: read('width'), height: read('height') },
      radii(scope),
    );
  }
  const [radiusX, radiusY] = tag === 'circle' ? [read('r'), read('r')] : radii(scope);
  return ellipse(read('cx'), read('cy'), radiusX, radiusY);
}

export function buildOutline(scope: Scope): Part | null {
  const outline = readOutline(scope);
  if (!outline) return null;
  const { style, element, clipping } = scope;
  const create = (fill: Paint | null, stroke: Paint | null) => {
    const options: PathStyleOptions = stroke
      ? { stroke, ...strokeOptions(scope, dashScale(scope, outline)) }
      : {};
    const fillRule = style[clipping ? 'clip-rule' : 'fill-rule'];
    if (fillRule !== 'nonzero') options.fillRule = fillRule;
    const hitInside = /^(all|fill|visible|visiblefill|bounding-box)$/.test(style['pointer-events']);
    // A line has no inside. A path without a stroke is black unless it has a fill.
    if (fill && !(stroke && element.tag === 'line')) options.fill = fill;
    else if (!stroke || hitInside) options.fill = 'transparent';
    if (!fill && !stroke && !hitInside) options.interactive = false;
    return outline.create(options);
  };
  const markers = outline.data && hasMarkers(scope) ? buildMarkers(scope, outline.data()) : [];
  return paintLayers(scope, { toUser: outline.toUser, box: outline.box }, create, markers);
}

/** How long the element's `pathLength` makes one unit along it. */
export function dashScale({ element }: Scope, outline: Outline): number {
  const declared = parseNumber(element.attributes.pathLength) ?? 0;
  return declared > 0 ? outline.create().length / declared : 1;
}

/** `rx` and `ry`, either of which stands in for the other. */
function radii(scope: Scope): number[] {
  const [x, y] = ['rx', 'ry'].map((name) => lengthOf(scope, name) ?? -1);
  return [x < 0 ? y : x, y < 0 ? x : y].map((radius) => Math.max(radius, 0));
}

export function ellipse(x: number, y: number, radiusX: number, radiusY: number): Outline | null {
  if (radiusX <= 0 || radiusY <= 0) return null;
  return {
    create: (options) => new ShapeEllipse({ radiusX, radiusY, ...options }),
    toUser: translation(x, y),
    box: () => ({ x: x - radiusX, y: y - radiusY, width: 2 * radiusX, height: 2 * radiusY }),
  };
}

export function roundedRectangle(rect: Rect, [radiusX, radiusY]: number[]): Outline | null {
  const { width, height } = rect;
  if (width <= 0 || height <= 0) return null;
  const [rx, ry] = [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2)];
  const create = (options?: PathStyleOptions) => {
    if (rx === ry || rx * ry === 0)
      return new ShapeRect({ width, height, radius: Math.min(rx, ry), ...options });
    const corner = `A${rx} ${ry} 0 0 1`;
    const right = `H${width - rx}${corner} ${width} ${ry}V${height - ry}${corner} ${width - rx} ${height}`;
    const left = `H${rx}${corner} 0 ${height - ry}V${ry}${corner} ${rx} 0`;
    return new ShapePath({ data: `M${rx} 0${right}${left}Z`, ...options });
  };
  return { create, toUser: translation(rect.x, rect.y), box: () => rect };
}

export function polyline(coordinates: number[], open: boolean): Outline | null {
  const points = Array.from({ length: coordinates.length / 2 }, (_, i) =>
    P(coordinates[2 * i], coordinates[2 * i + 1]),
  );
  if (points.length === 0) return null;
  return {
    create: (options) => new ShapePath({ points, open, ...options }),
    toUser: IDENTITY,
    box: lazy(() => toRect(new ShapePath({ points }).bounds)),
    data: () => `M${points.map(({ x, y }) => `${x} ${y}`).join(' ')}${open ? '' : 'Z'}`,
  };
}

export function pathOutline(scope: Scope, given: string): Outline | null {
  if (!given || given === 'none') return null;
  let data = given;
  // Nearly all data is valid, and is read only once, by the path.
  const create = (options?: PathStyleOptions): ShapePath => {
    try {
      return new ShapePath({ data, ...options });
    } catch (error) {
      if (!(error instanceof SyntaxError) || data !== given) throw error;
      const valid = validPart(data);
      if (!valid.complete) scope.reader.warn(`${describe(scope.element)} ends at a fault: ${error.message}`);
      data = valid.data;
      return new ShapePath({ data, ...options });
    }
  };
  const box = lazy(() => {
    const path = create();
    return data ? toRect(path.bounds) : null;
  });
  return { create, toUser: IDENTITY, box, data: () => data };
}
