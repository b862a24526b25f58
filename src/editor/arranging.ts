import { clone, Shape, ShapeGroup, V, type Bounds, type Vector } from '../index.js';
import { boundsAround, middleOf, multiply, translation } from './affine.js';
import { Connector, placeOfEnd } from './connector/connector.js';
import { cornersInParent } from './frame.js';
import { grasp } from './reshape.js';

// Each function takes children of one group, bottom first.

/** What shapes can be lined up by. `'center'` is across, and `'middle'` is down. */
export type AlignEdge = 'left' | 'center' | 'right' | 'top' | 'middle' | 'bottom';

/** Where shapes go in the stack: to one end of it, or past one neighbour. */
export type Restacking = 'front' | 'forward' | 'backward' | 'back';

const LINES: Record<AlignEdge, (bounds: Bounds) => Partial<Vector>> = {
  left: ({ min }) => ({ x: min.x }),
  center: (bounds) => ({ x: middleOf(bounds).x }),
  right: ({ max }) => ({ x: max.x }),
  top: ({ min }) => ({ y: min.y }),
  middle: (bounds) => ({ y: middleOf(bounds).y }),
  bottom: ({ max }) => ({ y: max.y }),
};

export function moveBy(shape: Shape, delta: Vector): void {
  grasp(shape)(translation(delta));
}

/** Connectors follow their ends, so they are neither moved nor counted. */
function withBounds(shapes: readonly Shape[]): { shape: Shape; bounds: Bounds }[] {
  return shapes
    .filter((shape) => !(shape instanceof Connector))
    .map((shape) => ({ shape, bounds: boundsAround(cornersInParent(shape)) }));
}

export function align(shapes: readonly Shape[], alignment: AlignEdge): void {
  const placed = withBounds(shapes);
  const { x: toX = 0, y: toY = 0 } = LINES[alignment](
    boundsAround(placed.flatMap(({ bounds }) => [bounds.min, bounds.max])),
  );
  for (const { shape, bounds } of placed) {
    const { x = 0, y = 0 } = LINES[alignment](bounds);
    moveBy(shape, V(toX - x, toY - y));
  }
}

/** Makes the gaps equal, and leaves the two outermost shapes where they are. */
export function distribute(shapes: readonly Shape[], axis: 'x' | 'y'): void {
  const placed = withBounds(shapes).sort((a, b) => middleOf(a.bounds)[axis] - middleOf(b.bounds)[axis]);
  if (placed.length < 3) return;
  const sizeOf = ({ min, max }: Bounds) => max[axis] - min[axis];
  let next = placed[0].bounds.min[axis];
  const span = placed[placed.length - 1].bounds.max[axis] - next;
  const gap = (span - placed.reduce((sum, { bounds }) => sum + sizeOf(bounds), 0)) / (placed.length - 1);
  for (const { shape, bounds } of placed.slice(0, -1)) {
    moveBy(shape, { x: 0, y: 0, [axis]: next - bounds.min[axis] });
    next += sizeOf(bounds) + gap;
  }
}

export function restack(parent: ShapeGroup, shapes: readonly Shape[], where: Restacking): void {
  if (where === 'front') return shapes.forEach((shape) => parent.floatToTop(shape));
  if (where === 'back') return [...shapes].reverse().forEach((shape) => parent.sinkToBottom(shape));
  // The one nearest to the end goes first, and none passes another, so they keep their order.
  const step = where === 'forward' ? 1 : -1;
  let blocked = step > 0 ? parent.childCount : -1;
  for (const shape of step > 0 ? [...shapes].reverse() : shapes) {
    if (parent.indexOf(shape) + step !== blocked) parent[step > 0 ? 'float' : 'sink'](shape);
    blocked = parent.indexOf(shape);
  }
}

/** The new group takes the place of the topmost shape. */
export function group(parent: ShapeGroup, shapes: readonly Shape[]): ShapeGroup {
  const made = new ShapeGroup();
  parent.insert(parent.indexOf(shapes[shapes.length - 1]) + 1, made);
  for (const shape of shapes) made.push(shape);
  return made;
}

/** A panel, a class of its own or a group with an effect would look different without the group. */
export function canUngroup(shape: Shape): shape is ShapeGroup {
  const isPlain = shape.constructor === ShapeGroup && (shape as ShapeGroup).width === null;
  return isPlain && !shape.clip && !shape.mask && !shape.filter && shape.blendMode === 'normal';
}

/** Returns the children, which stay where they are on screen. */
export function ungroup(parent: ShapeGroup, shape: ShapeGroup): readonly Shape[] {
  const { children, matrix, opacity } = shape;
  const [a, b, c, d, x, y] = matrix;
  for (const child of children) {
    parent.insert(parent.indexOf(shape), child);
    child.opacity *= opacity;
    if (a === 1 && b === 0 && c === 0 && d === 1) child.set({ x: child.x + x, y: child.y + y });
    else child.matrix = multiply(matrix, child.matrix);
  }
  parent.lift(shape);
  return children;
}

/** Clones whose connectors join the clones. An end on a shape that is not among them is left loose, where it was. */
export function cloneTogether(shapes: readonly Shape[]): Shape[] {
  const copies = new Map<Shape, Shape>();
  const pair = (original: Shape, copy: Shape) => {
    copies.set(original, copy);
    if (original.kind !== 'group' || copy.kind !== 'group') return;
    if (original.childCount === copy.childCount)
      original.children.forEach((child, i) => pair(child, copy.children[i]));
  };
  for (const shape of shapes) pair(shape, clone(shape));
  for (const [original, copy] of copies) {
    if (!(original instanceof Connector && copy instanceof Connector)) continue;
    for (const side of ['from', 'to'] as const) {
      const end = original[side];
      if (end instanceof Shape) copy[side] = copies.get(end) ?? placeOfEnd(original, side);
    }
  }
  return shapes.map((shape) => copies.get(shape) as Shape);
}
