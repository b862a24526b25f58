import {
  Shape,
  ShapePath,
  ShapeRect,
  toPathData,
  V,
  type Bounds,
  type Transform,
  type Vector,
} from '../index.js';
import {
  apply,
  boundsAround,
  cornersOf,
  invert,
  multiply,
  rotation,
  scaling,
  translation,
} from './affine.js';
import { Connector } from './connector/connector.js';

/** The box that the handles sit on, in the coordinates of the selection's parent. */
export interface SelectionBox {
  /** Where its top left corner is. */
  readonly x: number;
  /** Where its top left corner is. */
  readonly y: number;
  /** Negative once a resize has flipped it. */
  readonly width: number;
  /** Negative once a resize has flipped it. */
  readonly height: number;
  /** In radians, about the top left corner. */
  readonly rotation: number;
}

/** A box, and the directions of its sides before its rotation: a skewed or mirrored shape gives it those. */
export interface Frame {
  readonly box: SelectionBox;
  readonly axes: Transform;
}

/** Around one shape, its own box. Around several, an upright one. */
export function frameAround(shapes: readonly Shape[]): Frame {
  if (shapes.length === 1) return frameOf(outlineBounds(shapes[0]), shapes[0].matrix, shapes[0].rotation);
  const moving = shapes.flatMap(movingCorners);
  return frameOf(
    boundsAround(moving.length > 0 ? moving : shapes.flatMap(cornersInParent)),
    scaling(1, 1),
    0,
  );
}

/** A connector's attached end stays with its shape, so a box around it would not follow the handles. */
function movingCorners(shape: Shape): Vector[] {
  if (!(shape instanceof Connector)) return cornersInParent(shape);
  return [shape.from, shape.to].flatMap((end) => (end instanceof Shape ? [] : apply(shape.matrix, end)));
}

function frameOf({ min, max }: Bounds, matrix: Transform, angle: number): Frame {
  const [a, b, c, d] = multiply(rotation(-angle), matrix);
  const [across, down] = [Math.hypot(a, b), Math.hypot(c, d)];
  const axes: Transform = across && down ? [a / across, b / across, c / down, d / down, 0, 0] : scaling(1, 1);
  const [width, height] = [(max.x - min.x) * across, (max.y - min.y) * down];
  return { box: { ...apply(matrix, min), width, height, rotation: angle }, axes };
}

/** A shape's box without its stroke, which keeps its thickness when the shape is resized. */
function outlineBounds(shape: Shape): Bounds {
  if (shape instanceof ShapeRect) return { min: V(0, 0), max: V(shape.width, shape.height) };
  if (shape.kind !== 'path') return shape.bounds;
  if (shape.points.length > 0) return boundsAround(shape.points);
  return shape.thickness > 0 ? new ShapePath({ data: toPathData(shape) }).bounds : shape.bounds;
}

export function cornersInParent(shape: Shape): Vector[] {
  const { matrix } = shape;
  return cornersOf(outlineBounds(shape)).map((corner) => apply(matrix, corner));
}

/** From lengths along the sides of the box to the parent's coordinates. */
export function frameMatrix({ box, axes }: Frame): Transform {
  return multiply(translation(box), rotation(box.rotation), axes);
}

/** A place on the box: (0, 0) is its top left corner and (1, 1) its bottom right. */
export function pointOn(frame: Frame, { x, y }: Vector): Vector {
  return apply(frameMatrix(frame), V(x * frame.box.width, y * frame.box.height));
}

export function frameCorners(frame: Frame): Vector[] {
  return cornersOf({ min: V(0, 0), max: V(1, 1) }).map((corner) => pointOn(frame, corner));
}

/** The transform that takes what is in a frame to another box. */
export function transformTo(frame: Frame, box: SelectionBox): Transform {
  const ratio = (side: 'width' | 'height') => (frame.box[side] ? box[side] / frame.box[side] : 1);
  const stretch = scaling(ratio('width'), ratio('height'));
  return multiply(frameMatrix({ ...frame, box }), stretch, invert(frameMatrix(frame)));
}

/** The box scaled about a place on it. */
export function scaledBox(frame: Frame, about: Vector, x: number, y: number): SelectionBox {
  const { width, height } = frame.box;
  const corner = pointOn(frame, V(about.x * (1 - x), about.y * (1 - y)));
  return { ...frame.box, ...corner, width: width * x, height: height * y };
}

/** The box turned about its middle. */
export function rotatedBox(frame: Frame, angle: number): SelectionBox {
  const middle = pointOn(frame, V(0.5, 0.5));
  const turn = multiply(translation(middle), rotation(angle), translation(V(-middle.x, -middle.y)));
  return { ...frame.box, ...apply(turn, frame.box), rotation: frame.box.rotation + angle };
}
