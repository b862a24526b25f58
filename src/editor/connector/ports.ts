import {
  ShapeRect,
  toPathData,
  V,
  type Bounds,
  type Shape,
  type ShapePath,
  type Transform,
  type Vector,
} from '../../index.js';
import { between, cornersOf, invert, multiply, toWindowOf, translation } from '../affine.js';
import { segmentsOf, splitSegment, subpathsOf } from '../anchors.js';

const STEPS_PER_CURVE = 8;
/** A group of more shapes than this counts as its box. */
const MOST_PARTS = 32;
/** How many flattened outlines are kept, and how long the path data of one may be. */
const MOST_KNOWN = 1024;
const LONGEST_KEY = 4096;

type Lines = readonly (readonly Vector[])[];

/** What one end of a connector is attached to, in the connector's coordinates. */
export interface Port {
  readonly bounds: Bounds;
  /** Where the ray from the middle of `bounds` in some direction last leaves the outline. */
  exit(direction: Vector): Vector;
}

export function portAt(point: Vector): Port {
  return { bounds: { min: point, max: point }, exit: () => point };
}

export function portOn(shape: Shape, connector: Shape): Port {
  const bounds = shape.boundsIn(connector);
  const middle = between(bounds.min, bounds.max);
  const fromWindow = invert(toWindowOf(connector));
  const outlines = partsOf(shape).map((part) => {
    const toConnector = multiply(fromWindow, toWindowOf(part));
    const margin = strokeMargin(part) * Math.hypot(toConnector[0], toConnector[1]);
    return {
      margin,
      lines: linesOf(part),
      toMiddle: multiply(translation(V(-middle.x, -middle.y)), toConnector),
    };
  });
  return {
    bounds,
    exit(direction) {
      const length = Math.hypot(direction.x, direction.y) || 1;
      const unit = V(direction.x / length, direction.y / length);
      let farthest = 0;
      for (const { lines, margin, toMiddle } of outlines) {
        const toRay = multiply([unit.x, -unit.y, unit.y, unit.x, 0, 0], toMiddle);
        for (const line of lines) farthest = Math.max(farthest, lastCrossing(line, toRay) + margin);
      }
      return V(middle.x + unit.x * farthest, middle.y + unit.y * farthest);
    },
  };
}

/** A group that paints nothing of its own shows only as what it holds. */
function partsOf(shape: Shape): Shape[] {
  if (shape.kind !== 'group' || (shape.width !== null && shape.background !== null)) return [shape];
  const parts = shape.findAll(isOutlined);
  const isFigure = shape.width === null || parts.some((part) => part.kind === 'path');
  return isFigure && parts.length <= MOST_PARTS ? parts : [shape];
}

function isOutlined(shape: Shape): boolean {
  return shape.visible && (shape.kind !== 'group' || shape.width !== null);
}

function strokeMargin(shape: Shape): number {
  if (shape.kind !== 'path' || !shape.strokeScales) return 0;
  return shape.thickness * { inside: 0, center: 0.5, outside: 1 }[shape.strokeAlign];
}

/** A shape's outline as lists of points, in its own coordinates. */
function linesOf(shape: Shape): Lines {
  if (shape instanceof ShapeRect) return rectangleLines(shape.width, shape.height, shape.radius);
  if (shape.kind === 'path') return remembered(toPathData(shape), () => shape);
  const { bounds } = shape;
  if (shape.kind === 'group' && shape.width !== null && shape.radius)
    return rectangleLines(bounds.max.x, bounds.max.y, shape.radius);
  return [[...cornersOf(bounds), bounds.min]];
}

function rectangleLines(width: number, height: number, radius: ShapeRect['radius']): Lines {
  return remembered(`${width} ${height} ${radius}`, () => new ShapeRect({ width, height, radius }));
}

const known = new Map<string, Lines>();

/** The nodes of a diagram repeat a few outlines, and a move changes none. */
function remembered(key: string, path: () => ShapePath): Lines {
  const lines = known.get(key) ?? flattened(path());
  if (known.size >= MOST_KNOWN) known.clear();
  if (key.length <= LONGEST_KEY) known.set(key, lines);
  return lines;
}

function flattened(path: ShapePath): Lines {
  return subpathsOf(path).map((subpath) =>
    [
      subpath.anchors[0],
      ...segmentsOf(subpath).flatMap(([from, to]) => {
        const steps = from.after || to.before ? STEPS_PER_CURVE : 1;
        return Array.from({ length: steps }, (_, step) => splitSegment(from, to, (step + 1) / steps)[1]);
      }),
    ].map(({ x, y }) => V(x, y)),
  );
}

/** The greatest x at which a line crosses the x axis, once transformed. -Infinity if it never does. */
function lastCrossing(line: readonly Vector[], [a, b, c, d, e, f]: Transform): number {
  let farthest = -Infinity;
  for (let i = 1; i < line.length; i++) {
    const from = line[i - 1];
    const to = line[i];
    const fromSide = b * from.x + d * from.y + f;
    const toSide = b * to.x + d * to.y + f;
    if (fromSide * toSide > 0 || fromSide === toSide) continue;
    const { x, y } = between(from, to, fromSide / (fromSide - toSide));
    farthest = Math.max(farthest, a * x + c * y + e);
  }
  return farthest;
}
