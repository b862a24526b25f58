import { ShapeRect, V, type Bounds, type Shape, type Vector } from '../../index.js';
import { apply, between, cornersOf, invert, multiply, subtract, toWindowOf } from '../affine.js';
import { segmentsOf, splitSegment, subpathsOf } from '../anchors.js';

const STEPS_PER_CURVE = 8;
/** A group of more shapes than this counts as its box. */
const MOST_PARTS = 32;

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
      lines: linesOf(part).map((line) => line.map((point) => subtract(apply(toConnector, point), middle))),
    };
  });
  return {
    bounds,
    exit(direction) {
      const length = Math.hypot(direction.x, direction.y) || 1;
      const unit = V(direction.x / length, direction.y / length);
      let farthest = 0;
      for (const { lines, margin } of outlines) {
        for (const line of lines) farthest = Math.max(farthest, lastCrossing(line, unit) + margin);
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

/** A shape's outline as lists of points. */
function linesOf(shape: Shape): Vector[][] {
  const { min, max } = shape.bounds;
  if (shape.kind === 'group' && shape.width !== null && shape.radius) {
    return linesOf(new ShapeRect({ width: max.x, height: max.y, radius: shape.radius }));
  }
  if (shape.kind !== 'path') return [[...cornersOf({ min, max }), min]];
  return subpathsOf(shape).map((subpath) => [
    subpath.anchors[0],
    ...segmentsOf(subpath).flatMap(([from, to]) => {
      const steps = from.after || to.before ? STEPS_PER_CURVE : 1;
      return Array.from({ length: steps }, (_, step) => splitSegment(from, to, (step + 1) / steps)[1]);
    }),
  ]);
}

/** How far from the origin a ray last crosses a line. -Infinity if it never does. */
function lastCrossing(line: readonly Vector[], ray: Vector): number {
  let farthest = -Infinity;
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    const [fromSide, toSide] = [ray.x * from.y - ray.y * from.x, ray.x * to.y - ray.y * to.x];
    if (fromSide * toSide > 0 || fromSide === toSide) continue;
    const { x, y } = between(from, to, fromSide / (fromSide - toSide));
    farthest = Math.max(farthest, x * ray.x + y * ray.y);
  }
  return farthest;
}
