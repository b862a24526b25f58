import {
  assignedValue,
  Shape,
  ShapeEllipse,
  ShapeGroup,
  ShapePolygon,
  ShapeRect,
  V,
  type Paint,
  type Transform,
  type Vector,
} from '../index.js';
import { apply, invert, multiply, scaling, subtract } from './affine.js';
import { mapAnchor, subpathData, subpathsOf } from './anchors.js';
import { Connector, placeOfEnd } from './connector/connector.js';

type Values = Record<string, unknown>;

/** Gives the values that stretch a shape's own geometry, and the stretch that they achieve. */
type Resizer = (x: number, y: number) => [values: Values, x: number, y: number];

/** Below this, a difference between two transforms is rounding noise. */
const NOISE = 1e-9;

/**
 * Remembers how a shape is now. The function that it returns applies a transform, in the parent's coordinates, to
 * that state: so a gesture adds up no errors. Whatever has a size changes that, and keeps its scale.
 */
export function grasp(shape: Shape): (transform: Transform) => void {
  const { x, y, matrix, rotation, scaleX, scaleY, skewX, skewY } = shape;
  const parts = { rotation, scaleX, scaleY, skewX, skewY };
  const moveEnds = shape instanceof Connector ? endMover(shape) : null;
  let resize: Resizer | undefined;

  return (transform) => {
    const [a, b, c, d, e, f] = transform;
    if (moveEnds) return moveEnds(transform);
    const isTurn = isNear(a, d) && isNear(b, -c) && isNear(Math.hypot(a, b), 1);
    if (!resize && isTurn && isNear(a, 1) && isNear(b, 0)) return void shape.set({ x: x + e, y: y + f });

    resize ??= resizerOf(shape);
    const moved = multiply(transform, matrix);
    const stretch = (column: number) =>
      tidy(
        Math.hypot(moved[column], moved[column + 1]) / Math.hypot(matrix[column], matrix[column + 1]) || 1,
        1,
      );
    const [values, across, down] = resize(stretch(0), stretch(2));
    const placed = multiply(moved, scaling(1 / across, 1 / down));
    // Where the old parts can say the same, they stay: taking the matrix apart might trade a mirror for a half turn.
    const [p, q, r, s] = multiply(invert(matrix), placed);
    const isStretch = isNear(q, 0) && isNear(r, 0) && p !== 0;
    const stretched = {
      ...parts,
      scaleX: scaleX * tidy(p, Math.sign(p)),
      scaleY: scaleY * tidy(s, Math.sign(s)),
    };
    const turned = { ...parts, rotation: rotation + Math.atan2(b, a) };
    shape.set({ ...values, matrix: placed, ...(isTurn ? turned : isStretch && stretched) });
  };
}

const isNear = (a: number, b: number) => Math.abs(a - b) < NOISE;
const tidy = (value: number, round: number) => (isNear(value, round) ? round : value);

/** A connector's attached ends follow their shapes, so only the loose ones move. */
function endMover(connector: Connector): (transform: Transform) => void {
  const { matrix } = connector;
  const loose = (['from', 'to'] as const).flatMap((side) => {
    const end = connector[side];
    const isAttached = end instanceof Shape && end.root === connector.root;
    return isAttached ? [] : [[side, end instanceof Shape ? placeOfEnd(connector, side) : end] as const];
  });
  return (transform) => {
    const local = multiply(invert(matrix), transform, matrix);
    for (const [side, end] of loose) connector[side] = apply(local, end);
  };
}

function resizerOf(shape: Shape): Resizer {
  const geometry = shape.clip || shape.mask ? null : geometryResizer(shape);
  if (!geometry) return () => [{}, 1, 1];
  const paints = ['fill', 'stroke', 'background'].map(
    (name) => [name, Reflect.get(shape, name) as Paint] as const,
  );
  const gradients = paints.filter(([, paint]) => typeof paint === 'object' && paint && 'stops' in paint);
  return (x, y) => {
    const [values, across, down] = geometry(x, y);
    for (const [name, gradient] of gradients) values[name] = stretchedGradient(gradient, across, down);
    return [values, across, down];
  };
}

function geometryResizer(shape: Shape): Resizer | null {
  if (shape instanceof ShapeEllipse) {
    const { radiusX, radiusY, innerRadius } = shape;
    return (x, y) => [{ radiusX: radiusX * x, radiusY: radiusY * y, innerRadius: innerRadius * x }, x, y];
  }
  if (shape instanceof ShapePolygon) {
    const { radius, innerRadius } = shape;
    return (x, y) => {
      const even = Math.sqrt(x * y);
      return [{ radius: radius * even, innerRadius: innerRadius && innerRadius * even }, even, even];
    };
  }
  if (shape.kind === 'path' && !(shape instanceof ShapeRect)) {
    const { points, data } = shape;
    const subpaths = data ? subpathsOf(shape) : [];
    return (x, y) => {
      const move = (point: Vector) => V(point.x * x, point.y * y);
      const stretched = subpaths.map((each) => ({
        ...each,
        anchors: each.anchors.map((anchor) => mapAnchor(anchor, move)),
      }));
      if (data) return [{ data: x === 1 && y === 1 ? data : subpathData(stretched) }, x, y];
      return [{ points: points.map((point) => ({ ...point, ...move(point) })) }, x, y];
    };
  }
  const isScaled = shape.kind === 'group' ? isPicture(shape) : shape.kind === 'raster';
  if (isScaled || (shape.kind === 'text' && shape.path)) return null;

  const { min, max } = shape.bounds;
  const size = shape instanceof ShapeRect ? V(shape.width, shape.height) : subtract(max, min);
  const [width, height] = [assignedValue(shape, 'width'), assignedValue(shape, 'height')];
  return (x, y) => {
    // A text's side that is left alone goes on following its words. An image's would follow the other side.
    const keeps = (stretch: number) => stretch === 1 && (shape.kind === 'text' || x === y);
    return [{ width: keeps(x) ? width : size.x * x, height: keeps(y) ? height : size.y * y }, x, y];
  };
}

/** A loose group, or a panel that only frames its children, as an imported SVG does: another size would crop it. */
function isPicture(group: ShapeGroup): boolean {
  const isFrame = group.constructor === ShapeGroup && group.background === null && group.childCount > 0;
  return isFrame || group.width === null || group.height === null;
}

/** A gradient's fields are also its options. */
function stretchedGradient(gradient: Paint, x: number, y: number): Paint {
  if (x === 1 && y === 1) return gradient;
  const options = gradient as { matrix: Transform };
  const create = options.constructor as new (options: object) => Paint;
  return new create({ ...options, matrix: multiply(scaling(x, y), options.matrix) });
}
